/** Case files: their keys, their expressions, and the simulation that they describe. */
@NullMarked
package org.slabcheck.cases;

import org.jspecify.annotations.NullMarked;
