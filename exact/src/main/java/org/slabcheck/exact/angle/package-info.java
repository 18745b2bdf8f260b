/** Discrete directions, and the collision operator and the data on them. */
@NullMarked
package org.slabcheck.exact.angle;

import org.jspecify.annotations.NullMarked;
