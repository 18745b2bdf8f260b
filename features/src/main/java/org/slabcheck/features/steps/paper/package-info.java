/** Quantities and figures of the paper's experiments: frames, distances, and the equations that a run should solve. */
@NullMarked
package org.slabcheck.features.steps.paper;

import org.jspecify.annotations.NullMarked;
