/** Selects and runs scenarios, and records what they found. Internal. */
@NullMarked
package org.slabcheck.runner;

import org.jspecify.annotations.NullMarked;
