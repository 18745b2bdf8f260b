package org.slabcheck.reference.check;

/**
 * A familiar way in which two tables differ.
 *
 * @param cause as a clause
 * @param options what to add to the command, ready for a shell
 * @param passes whether the comparison passes with them; if not, it comes much closer
 */
public record Hint(String cause, String options, boolean passes) {
    @Override
    public String toString() {
        return cause + ". With " + options
                + (passes ? " the comparison passes" : " the tables come closer, but still fail");
    }
}
