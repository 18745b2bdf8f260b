package org.slabcheck.cases;

import java.util.Map;
import org.slabcheck.cases.formula.Compiled;
import org.slabcheck.files.InputException;

/** Arithmetic in t, x and mu, as a thread-safe field. It can compute a number and nothing else. */
public final class Expression extends Compiled {
    private Expression(String text, Map<String, Double> constants, String... variables) {
        super(text, constants, variables);
    }

    /**
     * Reads an expression.
     *
     * @param variables those of t, x and mu that it may use; or mu and nu, for K(mu, nu) = {@code at(0, nu, mu)}
     * @throws InputException for bad syntax, an unknown name, or a constant part that is not finite
     */
    public static Expression parse(String text, Map<String, Double> constants, String... variables) {
        return new Expression(text, constants, variables);
    }

    /** The value of an expression without variables, which is always finite. */
    public static double number(String text, Map<String, Double> constants) {
        return parse(text, constants).at(0, 0, 0);
    }
}
