/** From a problem's data to cell averages and moments. */
@NullMarked
package org.slabcheck.solver.projection;

import org.jspecify.annotations.NullMarked;
