/** The commands that run scenarios or report on them. */
@NullMarked
package org.slabcheck.cli.suite;

import org.jspecify.annotations.NullMarked;
