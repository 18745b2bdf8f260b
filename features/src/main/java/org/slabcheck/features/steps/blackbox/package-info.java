/** Steps that see nothing of a solver but its result table, and say what kind of bug a failure suggests. */
@NullMarked
package org.slabcheck.features.steps.blackbox;

import org.jspecify.annotations.NullMarked;
