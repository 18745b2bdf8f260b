/** Plots and heat maps as SVG, which needs no fonts on the machine that draws it, each with its data as CSV. */
@NullMarked
package org.slabcheck.reports.figures;

import org.jspecify.annotations.NullMarked;
