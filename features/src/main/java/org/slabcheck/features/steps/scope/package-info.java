/** Joins the steps to whoever runs them: slabcheck itself, Maven or an IDE. */
@NullMarked
package org.slabcheck.features.steps.scope;

import org.jspecify.annotations.NullMarked;
