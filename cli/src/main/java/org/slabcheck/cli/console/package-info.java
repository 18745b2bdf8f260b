/** What all commands share: their streams and exit statuses. */
@NullMarked
package org.slabcheck.cli.console;

import org.jspecify.annotations.NullMarked;
