package org.slabcheck.cases.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;
import org.slabcheck.solver.Distribution.Variable;

/**
 * Recursive descent over this grammar, in which −x^2 is −(x²) and 2^3^2 is 2⁹:
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom ["^" signed]
 * atom    = number | name | function "(" sum {"," sum} ")" | "(" sum ")"
 * </pre>
 */
final class Parser {
    static final int MAX_LENGTH = 200_000;
    static final int MAX_DEPTH = 100;
    static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*+");
    static final Map<String, Operation> FUNCTIONS = Operation.functions();
    private static final Pattern NUMBER = Pattern.compile("(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

    private final String text;
    private final Map<String, Double> constants;
    private final Map<String, Variable> variables;
    private final Program program;
    private int position;
    private int depth;

    Parser(String text, Map<String, Double> constants, Map<String, Variable> variables, Program program) {
        this.text = text;
        this.constants = constants;
        this.variables = variables;
        this.program = program;
    }

    /** Adds the whole text to the program and returns the register of its value. */
    int parse() {
        if (text.length() > MAX_LENGTH) {
            throw new InputException("the expression is longer than the limit of " + MAX_LENGTH + " characters.");
        }
        int result = sum();
        if (skipBlanks() < text.length()) {
            throw expected("one of + - * / ^");
        }
        return result;
    }

    private int sum() {
        int start = skipBlanks();
        int left = product();
        while (true) {
            if (take('+')) {
                left = apply(Operation.ADD, left, product(), start);
            } else if (take('-')) {
                left = apply(Operation.SUBTRACT, left, product(), start);
            } else {
                return left;
            }
        }
    }

    private int product() {
        int start = skipBlanks();
        int left = signed();
        while (true) {
            if (take('*')) {
                left = apply(Operation.MULTIPLY, left, signed(), start);
            } else if (take('/')) {
                left = apply(Operation.DIVIDE, left, signed(), start);
            } else {
                return left;
            }
        }
    }

    private int signed() {
        if (++depth > MAX_DEPTH) {
            throw new InputException("the expression is nested deeper than the limit of " + MAX_DEPTH + " levels.");
        }
        int start = skipBlanks();
        int result;
        if (take('-')) {
            int operand = signed();
            result = apply(Operation.NEGATE, operand, operand, start);
        } else if (take('+')) {
            result = signed();
        } else {
            int base = atom();
            result = take('^') ? apply(Operation.POWER, base, signed(), start) : base;
        }
        depth--;
        return result;
    }

    private int atom() {
        int start = skipBlanks();
        if (take('(')) {
            int inner = sum();
            require(')');
            return inner;
        }
        if (take(NUMBER)) {
            return finite(program.number(Double.parseDouble(text.substring(start, position))), start);
        }
        if (!take(NAME)) {
            throw expected("a number, a name or '('");
        }
        String name = text.substring(start, position);
        Operation function = FUNCTIONS.get(name);
        return function == null ? named(name) : call(function, start);
    }

    private int call(Operation function, int start) {
        require('(');
        int result = sum();
        if (function != Operation.MIN && function != Operation.MAX) {
            require(')');
            return apply(function, result, result, start);
        }
        require(',');
        do {
            result = apply(function, result, sum(), start);
        } while (take(','));
        require(')');
        return result;
    }

    private int named(String name) {
        Variable variable = variables.get(name);
        if (variable != null) {
            return Program.register(variable);
        }
        Double constant = name.equals("pi") ? Double.valueOf(Math.PI) : constants.get(name);
        if (constant != null) {
            return program.number(constant);
        }
        boolean called = take('(');
        List<String> known = new ArrayList<>(called ? FUNCTIONS.keySet() : variables.keySet());
        if (!called) {
            known.add("pi");
            known.addAll(constants.keySet());
        }
        throw new InputException("'" + name + "' is not known here; the " + (called ? "functions" : "names") + " are "
                + String.join(", ", known) + "." + Spelling.suggestion(name, known));
    }

    private int apply(Operation operation, int a, int b, int start) {
        return finite(program.apply(operation, a, b), start);
    }

    /** An overflow is caught where it happens: a later step may turn it into a harmless-looking 0. */
    private int finite(int register, int start) {
        double value = program.value(register);
        if (program.dependence(register) == 0 && !Double.isFinite(value)) {
            throw new InputException(text.substring(start, position).strip()
                    + (Double.isNaN(value) ? " is undefined (NaN)" : " overflows to " + value)
                    + "; every intermediate value must be finite, below 1.8e308 in size.");
        }
        return register;
    }

    private int skipBlanks() {
        while (position < text.length()
                && (Character.isWhitespace(text.charAt(position)) || text.charAt(position) == '\u00A0')) {
            position++;
        }
        return position;
    }

    private boolean take(char symbol) {
        boolean there = skipBlanks() < text.length() && text.charAt(position) == symbol;
        position += there ? 1 : 0;
        return there;
    }

    private boolean take(Pattern token) {
        Matcher matcher = token.matcher(text).region(position, text.length());
        boolean there = matcher.lookingAt();
        position = there ? matcher.end() : position;
        return there;
    }

    private void require(char symbol) {
        if (!take(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    private InputException expected(String what) {
        if (position == text.length()) {
            return new InputException("the expression ends where " + what + " is needed.");
        }
        int found = text.codePointAt(position);
        String hint = text.startsWith("**", position - 1)
                ? " Write a power as x^2."
                : found == ','
                        ? " The decimal mark is a point."
                        : found > 127 ? " Write in ASCII, as in -mu * pi." : "";
        return new InputException(what + " is needed at character " + (position + 1) + ", not '"
                + Character.toString(found) + "'." + hint);
    }
}
