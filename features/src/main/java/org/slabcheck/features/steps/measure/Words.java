package org.slabcheck.features.steps.measure;

import static org.slabcheck.features.steps.numbers.Numbers.LIST;
import static org.slabcheck.features.steps.numbers.Numbers.NUMBER;

import io.cucumber.java.ParameterType;
import java.util.Locale;

/** The parts of the phrases that check a quantity. */
public final class Words {
    /** It ends at the verb. The first words that it excludes belong to other phrases. */
    public static final String QUANTITY =
            "(?!solver's |L1 distances to Ganapol's density match |(?:result|density) matches |table \")"
                    + "(?:\"[^\"]*\"|(?! is | are | match(?:es)? | does not | do not | rounds? to |, because )[^\"]){1,400}";

    @ParameterType(QUANTITY)
    public String quantity(String words) {
        return words;
    }

    @ParameterType("\\(" + LIST + "\\)|" + LIST + "|\"[^\"]*\"|'[^']*'")
    public Expected values(String text) {
        return new Expected(text);
    }

    @ParameterType("within " + NUMBER + "(?: of the largest density)?|to a relative " + NUMBER + "(?: plus " + NUMBER
            + ")?|to \\d+ digits")
    public Allowance tolerance(String text) {
        return Allowance.of(text);
    }

    @ParameterType("at most|at least|below|above")
    public Bound bound(String words) {
        return Bound.valueOf(words.toUpperCase(Locale.ROOT).replace(' ', '_'));
    }

    /** An optional reason. */
    @ParameterType("(?:, because .*)?")
    public String reason(String text) {
        return text.replaceFirst("^, because ", "");
    }

    /** An optional value of the paper's. */
    @ParameterType("(?:, where the paper has (?:\"(?:[^\"\\\\]|\\\\.)*\"|'[^']*'))?")
    public String paper(String text) {
        return text.replaceFirst("^, where the paper has .(.*).$", "$1").replace("\\\"", "\"");
    }

    /** An optional "does not". */
    @ParameterType("(?:does not |do not )?")
    public boolean negation(String words) {
        return !words.isEmpty();
    }
}
