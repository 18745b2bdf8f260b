package org.slabcheck.reference.formats;

import org.slabcheck.files.InputException;

/** A line of a table's file. The text of a comment comes without its mark. */
record Line(String file, int number, String text, boolean comment) {
    InputException error(String message) {
        return new InputException(file + ", line " + number + ": " + message);
    }
}
