/** The steps that weigh a scheme's error against its cost. */
@NullMarked
package org.slabcheck.features.steps.cost;

import org.jspecify.annotations.NullMarked;
