/** The collision operators, and their implicit steps in one cell. */
@NullMarked
package org.slabcheck.solver.collision;

import org.jspecify.annotations.NullMarked;
