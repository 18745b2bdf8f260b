/** The steps that check, record or draw any named quantity, and the list of those quantities. */
@NullMarked
package org.slabcheck.features.steps.checks;

import org.jspecify.annotations.NullMarked;
