/** Turns a file of any known format into columns of numbers. Start at {@link org.slabcheck.reference.formats.Formats}. */
@NullMarked
package org.slabcheck.reference.formats;

import org.jspecify.annotations.NullMarked;
