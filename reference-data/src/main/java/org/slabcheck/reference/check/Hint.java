package org.slabcheck.reference.check;

/**
 * A familiar way in which two tables differ.
 *
 * @param cause as a clause
 * @param options what to add to the command, ready for a shell
 * @param passes whether the comparison passes with them; if not, it comes much closer or can at least be made
 */
public record Hint(String cause, String options, boolean passes) {
    @Override
    public String toString() {
        return cause + ". With " + options
                + (passes ? " the comparison passes" : " that is mended, but the comparison still fails");
    }
}
