package org.slabcheck.exact.request;

import java.util.function.Consumer;
import org.slabcheck.files.InputException;

/**
 * What is wanted of an exact solution.
 *
 * @param moments how many: u0 to u(moments − 1)
 * @param tolerance relative to the largest density
 * @param progress is told of each refinement, in a line for the user
 */
public record Request(Model model, Places places, int moments, double tolerance, Consumer<String> progress) {
    public static final double DEFAULT_TOLERANCE = 1e-6;
    public static final int MOST_MOMENTS = 201;
    public static final long MOST_VALUES = 2_000_000;

    public Request {
        if (moments < 1 || moments > MOST_MOMENTS) {
            throw new InputException("the number of moments is " + moments + "; it must be 1 to " + MOST_MOMENTS + ".");
        }
        if (!(tolerance > 0 && tolerance < 1)) {
            throw new InputException("the tolerance is " + tolerance + "; it is relative, so it must lie in (0, 1).");
        }
        if ((long) places.size() * moments > MOST_VALUES) {
            throw new InputException(places.size() + " rows of " + moments + " moments are past the limit of "
                    + MOST_VALUES + " values.");
        }
    }

    /** Without word of progress. */
    public static Request of(Model model, Places places, int moments, double tolerance) {
        return new Request(model, places, moments, tolerance, line -> {});
    }
}
