package org.slabcheck.features.steps.measure;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a public method that measures something which scenarios can name.
 *
 * <p>If its first parameter is a run or a moment vector, it is called for each of the scenario's, and returns a {@code
 * double}, a {@code double[]}, a {@code long} count or a {@link Sample}. Otherwise it is called once, and returns one of
 * those numbers, a {@link Measured} or a figure.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Quantity {
    /**
     * The words after "the", with an example in braces for each further parameter: {@code density at x = {0.5}}. A
     * parameter may be a number, a list of them, a word, a quoted text, an enum, or a {@link Probe} of another quantity.
     */
    String name();

    /** A sentence for the manual, which stands alone. */
    String meaning();

    /** Whether a check of it goes into the ledger unasked. */
    boolean ledger() default false;

    /** What a wrong value points to in a solver under test. */
    String advice() default "";

    /** The columns that hold it in a reference table. By default the one of its name, or the only one that is no key. */
    String[] columns() default {};
}
