package org.slabcheck.reports.ledger;

/**
 * A claim of the paper, as the catalogue records it.
 *
 * @param section the number of the paper's section, or "abstract"
 * @param where the theorem, table or figure within it, or empty
 * @param verdict what its scenarios demonstrate when all of them pass
 * @param paper the number that the paper prints, or empty
 * @param explanation the condition, the counterexample or what was tried
 */
public record Claim(
        String id, String section, String where, String statement, Verdict verdict, String paper, String explanation) {}
