package org.slabcheck.reference.formats;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabcheck.files.InputException;

/** Reads the numbers of one file, and refuses them if its commas or points could be thousands separators. */
final class Decimals {
    /** Fortran writes D or Q for E, and drops the letter when the exponent has three digits. */
    private static final Pattern NUMBER = Pattern.compile(
            "([-+]?(?:\\d++[.,]?\\d*+|[.,]\\d++))(?:[eEdDqQ]([-+]?\\d++)|(?<=[.,]\\d{0,40})([-+]\\d{3}))?");

    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(?:nan(?:\\(\\w*\\))?|inf(?:inity)?)");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final String file;
    private final Delimiter delimiter;
    private char separator;
    private String firstUse = "";
    private boolean onlyGrouped = true;

    Decimals(String file, Delimiter delimiter) {
        this.file = file;
        this.delimiter = delimiter;
    }

    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches() || NOT_FINITE.matcher(cell).matches();
    }

    /** The cell with all its digits, spelled as Java reads it. */
    String read(String cell, int line, String column) {
        Matcher number = NUMBER.matcher(cell);
        if (!number.matches()) {
            if (NOT_FINITE.matcher(cell).matches()) {
                boolean nan = cell.toLowerCase(Locale.ROOT).contains("nan");
                return nan ? "NaN" : cell.startsWith("-") ? "-Infinity" : "Infinity";
            }
            throw new InputException(file + ", line " + line + ", " + column + ": " + complaint(cell));
        }
        char used = cell.indexOf(',') >= 0 ? ',' : '.';
        if (cell.indexOf(used) >= 0) {
            if (firstUse.isEmpty()) {
                separator = used;
                firstUse = "'" + cell + "' on line " + line;
            } else if (used != separator) {
                throw new InputException(file + ", line " + line + ", " + column + ": '" + cell + "' and " + firstUse
                        + " mix commas and points. Use one decimal mark and no thousands separators.");
            }
            onlyGrouped = onlyGrouped && GROUPED.matcher(cell).matches();
        }
        String exponent = number.group(2) != null ? number.group(2) : number.group(3);
        return number.group(1).replace(',', '.') + (exponent == null ? "" : "e" + exponent);
    }

    /** Whether a further number with a point would tell nothing new about the file. */
    boolean expectsPoints() {
        return separator == '.' && (!onlyGrouped || delimiter != Delimiter.SEMICOLON);
    }

    /** Semicolons go with decimal commas, the other delimiters with points. The other mark must prove itself. */
    void finish() {
        boolean usual = (separator == ',') == (delimiter == Delimiter.SEMICOLON);
        if (!firstUse.isEmpty() && onlyGrouped && !usual) {
            throw new InputException(file + ": " + firstUse + " may have a decimal mark or a thousands separator."
                    + " Save the table with commas between cells, decimal points and no thousands separators.");
        }
    }

    private static String complaint(String cell) {
        if (cell.isEmpty()) {
            return "the cell is empty; a number is needed.";
        }
        String shown = "'" + (cell.length() > 40 ? cell.substring(0, 40) + "..." : cell) + "' is not a number";
        if (cell.matches("\\*+")) {
            return shown + ". Fortran prints stars when a value is too wide for its format.";
        }
        if (Words.isWrapped(cell)) {
            return shown + ". The program wrote its type too; print the plain value, as with float(v) in Python.";
        }
        return shown + " such as -1.5, 2e-3 or 1.0D-03. Leave out units and thousands separators.";
    }
}
