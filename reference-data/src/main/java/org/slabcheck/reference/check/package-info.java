/** Judges one table by another on other points, in other units or with noise. Start at {@link org.slabcheck.reference.check.Check}. */
@NullMarked
package org.slabcheck.reference.check;

import org.jspecify.annotations.NullMarked;
