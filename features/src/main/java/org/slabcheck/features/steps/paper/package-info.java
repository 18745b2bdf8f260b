/** The steps that only the audit of the paper needs: its equation, manufactured solution and plane source. */
@NullMarked
package org.slabcheck.features.steps.paper;

import org.jspecify.annotations.NullMarked;
