package org.slabcheck.cli;

/** The exit statuses that scripts rely on. */
final class Exit {
    static final int OK = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int UNFINISHED = 3;

    private Exit() {}
}
