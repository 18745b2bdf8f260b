/** Named quantities, their measured values, and the assertions on them. */
@NullMarked
package org.slabcheck.features.steps.measure;

import org.jspecify.annotations.NullMarked;
