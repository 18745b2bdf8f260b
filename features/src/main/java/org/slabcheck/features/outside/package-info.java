/** Runs somebody else's solver as a command, and checks the table that it writes. */
@NullMarked
package org.slabcheck.features.outside;

import org.jspecify.annotations.NullMarked;
