/** The phrases of release 0.1.0 that the manual no longer lists, each said in today's words. Add none. */
@NullMarked
package org.slabcheck.features.steps.released;

import org.jspecify.annotations.NullMarked;
