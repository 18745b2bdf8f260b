/** Steps about the models themselves: their error against an exact solution, their cost, and mixed moments. */
@NullMarked
package org.slabcheck.features.steps.models;

import org.jspecify.annotations.NullMarked;
