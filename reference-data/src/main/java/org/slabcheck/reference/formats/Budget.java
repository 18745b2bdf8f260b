package org.slabcheck.reference.formats;

import org.slabcheck.files.InputException;

/** Counts the numbers that are taken from one file, before memory is set aside for them. */
final class Budget {
    /** As doubles, half of a heap of 256 MB. */
    static final int MAX_NUMBERS = 16_000_000;

    private final String file;
    private long taken;

    Budget(String file) {
        this.file = file;
    }

    void take(long numbers) {
        if (numbers < 0 || numbers > MAX_NUMBERS - taken) {
            throw new InputException(
                    file + ": once unpacked, it is larger than the limit of " + MAX_NUMBERS + " numbers.");
        }
        taken += numbers;
    }
}
