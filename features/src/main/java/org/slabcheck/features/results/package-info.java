/** Result tables and their errors, whichever solver they came from. */
@NullMarked
package org.slabcheck.features.results;

import org.jspecify.annotations.NullMarked;
