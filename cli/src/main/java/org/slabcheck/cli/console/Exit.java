package org.slabcheck.cli.console;

/** The exit statuses that scripts rely on. */
public final class Exit {
    public static final int OK = 0;
    public static final int CHECK_FAILED = 1;
    public static final int BAD_INPUT = 2;
    public static final int UNFINISHED = 3;

    private Exit() {}
}
