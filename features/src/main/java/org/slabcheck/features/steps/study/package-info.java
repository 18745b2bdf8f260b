/** The search for settings that give the numbers of the paper which do not reproduce. */
@NullMarked
package org.slabcheck.features.steps.study;

import org.jspecify.annotations.NullMarked;
