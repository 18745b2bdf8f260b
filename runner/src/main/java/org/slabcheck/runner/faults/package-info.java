/** Wrong solvers, composed from the library's public parts, and the run that shows which scenarios catch them. */
@NullMarked
package org.slabcheck.runner.faults;

import org.jspecify.annotations.NullMarked;
