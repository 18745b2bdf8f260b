/** Problems drawn from a seed, with every term at work and nothing symmetric, and made only of what a solver supports. */
@NullMarked
package org.slabcheck.cases.seeded;

import org.jspecify.annotations.NullMarked;
