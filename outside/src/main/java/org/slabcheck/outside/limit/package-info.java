/**
 * The limit test: what a solver's results tend to as its grid is refined, against the exact solution, and which term
 * explains a miss. Start at {@link org.slabcheck.outside.limit.Examiner}.
 */
@NullMarked
package org.slabcheck.outside.limit;

import org.jspecify.annotations.NullMarked;
