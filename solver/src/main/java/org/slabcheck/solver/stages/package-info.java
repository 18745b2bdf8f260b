/** Transport and sources, cell by cell, as the paper writes them. Start at {@code PlainStages}. */
@NullMarked
package org.slabcheck.solver.stages;

import org.jspecify.annotations.NullMarked;
