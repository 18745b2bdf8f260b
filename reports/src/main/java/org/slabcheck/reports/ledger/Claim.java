package org.slabcheck.reports.ledger;

/**
 * A claim of the paper, as the catalogue records it.
 *
 * @param section the number or name of the paper's section, or empty
 * @param where the theorem, table or figure within it, or empty
 * @param verdict what its scenarios demonstrate when all of them pass
 * @param paper the number that the paper prints, or empty
 * @param explanation the condition, the counterexample or what was tried
 * @param fault the seeded fault that turns one of its scenarios red, or empty
 * @param control what takes the fault's place where no solver takes part
 */
public record Claim(
        String id,
        String section,
        String where,
        String statement,
        Verdict verdict,
        String paper,
        String explanation,
        String fault,
        Control control) {

    /** A change to the text of the claim's scenarios under which one of them must fail. */
    public record Control(String replace, String with) {
        public static final Control NONE = new Control("", "");

        public boolean isEmpty() {
            return replace.isEmpty();
        }

        @Override
        public String toString() {
            return isEmpty() ? "" : "'" + with + "' in place of '" + replace + "'";
        }
    }

    /** The sentence that says how its scenarios could fail, or empty. */
    public String teeth() {
        String seeded = fault.isEmpty() ? "" : "the seeded fault " + fault;
        String both = seeded + (fault.isEmpty() || control.isEmpty() ? "" : ", and with ") + control;
        return both.isEmpty() ? "" : "Turns red with " + both + ".";
    }
}
