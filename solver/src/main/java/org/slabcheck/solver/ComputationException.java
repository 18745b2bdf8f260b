package org.slabcheck.solver;

import java.util.Arrays;

/** A computation could not go on. The message gives the values, and the cell and time where there are any. */
public final class ComputationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean unrealizable;

    public ComputationException(String message) {
        this(message, false);
    }

    private ComputationException(String message, boolean unrealizable) {
        super(message);
        this.unrealizable = unrealizable;
    }

    /** For a closure that has no ansatz for the moments. */
    public static ComputationException unrealizable(Basis basis, double[] moments) {
        String fault = Arrays.stream(moments).allMatch(Double::isFinite) ? "realizable" : "finite";
        return new ComputationException("the moments " + basis.describe(moments) + " are not " + fault, true);
    }

    /** Whether the cause is a moment vector outside the realizable set. */
    public boolean isUnrealizable() {
        return unrealizable;
    }

    /** The same failure, with its place added to the message. */
    public ComputationException in(String place) {
        ComputationException located = new ComputationException(getMessage() + " " + place, unrealizable);
        located.initCause(this);
        return located;
    }
}
