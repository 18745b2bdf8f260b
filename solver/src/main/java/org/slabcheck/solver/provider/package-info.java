/** What the factories of the public types hand out. */
@NullMarked
package org.slabcheck.solver.provider;

import org.jspecify.annotations.NullMarked;
