/** Runs feature files, and offers their steps a context and a place for evidence. Internal. */
@NullMarked
package org.slabcheck.features.suite;

import org.jspecify.annotations.NullMarked;
