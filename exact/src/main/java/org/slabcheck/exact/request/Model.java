package org.slabcheck.exact.request;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabcheck.files.InputException;

/**
 * The equation that is solved with no grid error left.
 *
 * @param order the number of directions for S and DS, and N for a moment model
 */
public record Model(Family family, int order) {
    public static final Model KINETIC = new Model(Family.KINETIC, 0);

    private static final Pattern NAME = Pattern.compile("([A-Z]+)([0-9]{1,6})");

    public enum Family {
        KINETIC(0),
        /** The Gauss rule on [−1, 1]. */
        S(256),
        /** The Gauss rule on each half range. */
        DS(256),
        P(200),
        M(16),
        HM(8),
        MM(8),
        K(16),
        QMOM(15);

        private final int largestOrder;

        Family(int largestOrder) {
            this.largestOrder = largestOrder;
        }
    }

    public static Model parse(String text) {
        String word = text.strip().toUpperCase(Locale.ROOT);
        if (word.equals("KINETIC")) {
            return KINETIC;
        }
        Matcher name = NAME.matcher(word);
        Family family = Arrays.stream(Family.values())
                .filter(each ->
                        each != Family.KINETIC && name.matches() && each.name().equals(name.group(1)))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no model '" + text + "'. Give kinetic, discrete"
                        + " ordinates such as S8 or DS16, or a moment model: P, M, HM, MM, K or QMOM and its order."));
        int order = Integer.parseInt(name.group(2));
        if (order < 1 || order > family.largestOrder) {
            throw new InputException(word + ": an exact solution of " + family + " needs an order from 1 to "
                    + family.largestOrder + ".");
        }
        if ((family == Family.S || family == Family.DS) && order % 2 == 1) {
            throw new InputException(word + ": the number of directions must be even, half of them each way.");
        }
        if (family == Family.QMOM && order % 2 == 0) {
            throw new InputException(word + ": QMOM needs an odd order.");
        }
        return new Model(family, order);
    }

    public boolean isLinear() {
        return family.compareTo(Family.P) <= 0;
    }

    @Override
    public String toString() {
        return family == Family.KINETIC ? "kinetic" : family.name() + order;
    }
}
