/** The machinery of expressions: parsing, evaluation, bounds and derivatives. */
@NullMarked
package org.slabcheck.cases.formula;

import org.jspecify.annotations.NullMarked;
