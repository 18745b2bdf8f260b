package org.slabcheck.reference;

import java.util.Locale;

/** Where reference numbers came from, which decides what agreement with them shows. */
public enum Origin {
    /** Printed in a paper or kept in another project. */
    PUBLISHED,
    /** Values of a closed-form solution. */
    EXACT,
    /** Computed by a separate implementation. */
    INDEPENDENT,
    /** Our own earlier output: it shows that nothing changed, not that anything is right. */
    RECORDED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
