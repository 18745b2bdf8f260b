/** Runs somebody else's solver as a command, and checks the table that it writes. */
@NullMarked
package org.slabcheck.outside;

import org.jspecify.annotations.NullMarked;
