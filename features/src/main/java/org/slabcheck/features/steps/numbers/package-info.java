/** How steps read numbers. */
@NullMarked
package org.slabcheck.features.steps.numbers;

import org.jspecify.annotations.NullMarked;
