package org.slabcheck.reference.formats;

import java.util.List;
import java.util.regex.Pattern;

/** Tells remarks and units from numbers that were damaged on their way into the file. */
final class Words {
    private static final Pattern REMARKS_NAME =
            Pattern.compile("(?:remark|comment|note|label|name|description|status|material|region)s?");

    private static final Pattern RESULT_NAME = Pattern.compile("[tx]|u_?\\d+|.*_sigma|error");

    /** As in np.float64(0.5), tensor([2.]) and Decimal('1'). */
    private static final Pattern WRAPPED =
            Pattern.compile("(?i)[a-z][\\w.:{}]*+[(\\[{][(\\[{'\" ]*+[-+]?(?:\\.?\\d|nan|inf).*");

    /** A number with a mark or one word before it, as in b'0.5', O.5, e-05, flux=2 and approx 0.5. */
    private static final Pattern PREFIXED = Pattern.compile(
            "(?i)(?:[\\p{L}_.]++ ?[=:~<>'\"]++ ?[-+]?\\d|[\\p{L}_]++\\.? ?[-+]?\\d*+[.,]\\d|e[-+]\\d|\\p{L}++[.,]\\d)\\S*+");

    private static final Pattern MISSING = Pattern.compile(
            "(?i)n/?a|n\\.a\\.|none|null|nil|nothing|missing|masked|undef(?:ined)?|indeterminate|(?:over|under)flow"
                    + "|err(?:or)?(?::.*)?|[qs]?nan\\w?|nat|(?:complex)?inf\\w*\\W*");

    private static final Pattern UNIT = Pattern.compile("(?i)[(\\[].*[)\\]]|-*+|1|%|a\\.u\\.|arb.*|dimensionless"
            + "|(?:1/)?(?:[(]?(?:[kcmnpµμu]?(?:m|s|g|j|w|ev)|sec|sr|k|erg|gj|mfp|n|particles|neutrons|photons|src)"
            + "(?:(?:\\^|\\*\\*)?[(]?-?\\d[)]?|[⁻¹²³]++)?+[)]?(?:[/*·. ]++|$))++");

    private Words() {}

    static boolean isResultName(String column) {
        return RESULT_NAME.matcher(column).matches();
    }

    static boolean isRemarksName(String column) {
        return REMARKS_NAME.matcher(column).matches();
    }

    /** A cell that is no number, but stands where one was meant to be. */
    static boolean isDamaged(String cell) {
        return isWrapped(cell)
                || PREFIXED.matcher(cell).matches()
                || MISSING.matcher(cell).matches();
    }

    static boolean isWrapped(String cell) {
        return WRAPPED.matcher(cell).matches();
    }

    /** Words only. A column of a result never counts, nor one of broken numbers such as #N/A, **** or None. */
    static boolean areRemarks(String column, List<String> cells) {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        if (isResultName(column) || filled.stream().anyMatch(Decimals::isNumber)) {
            return false;
        }
        if (isRemarksName(column)) {
            return filled.stream().noneMatch(Words::isWrapped);
        }
        return filled.stream().allMatch(cell -> Character.isLetter(cell.charAt(0)))
                && 2 * filled.stream().filter(Words::isDamaged).count() < filled.size();
    }

    static boolean areUnits(List<String> cells) {
        return cells.stream()
                        .allMatch(
                                cell -> cell.length() < 40 && UNIT.matcher(cell).matches())
                && cells.stream().anyMatch(cell -> cell.matches(".*[\\p{L}%].*|[(\\[].?[)\\]]"));
    }
}
