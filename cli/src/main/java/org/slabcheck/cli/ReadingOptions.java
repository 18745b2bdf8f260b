package org.slabcheck.cli;

import java.util.ArrayList;
import java.util.List;
import org.slabcheck.reference.Reading;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that reads a table. They are handed on as words, which {@link Reading} checks. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReadingOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--map",
            paramLabel = "OLD=NEW",
            description = "Rename a column, or choose an array or slice, as in phi=u0 or 'flux/mean[4,:]=u0'.")
    List<String> maps;

    @Option(names = "--columns", paramLabel = "NAMES", description = "Use only these, as in x,u0.")
    List<String> columns;

    @Option(names = "--where", paramLabel = "NAME=V", description = "Keep only these rows, as in t=1 or 'x<0.9'.")
    List<String> filters;

    @Option(
            names = "--grid",
            paramLabel = "LEFT:RIGHT",
            description = "Give x to a table without one: equal cells between these ends.")
    String grid;

    @Option(
            names = "--values",
            paramLabel = "KIND",
            description = "What the numbers are: averages, or point values at the centres or edges.")
    String values;

    @Option(
            names = "--scale",
            paramLabel = "[NAME=]F",
            description = "Multiply a column, or all values, as in u0=2 or 1/(4pi).")
    List<String> scales;

    @Option(names = "--shift", paramLabel = "NAME=D", description = "Add to a column, as in x=0.005.")
    List<String> shifts;

    @Option(names = "--reverse", description = "Mirror the table about the middle of its slab.")
    boolean reverse;

    @Option(names = "--basis", paramLabel = "BASIS", description = "Of the moments: monomial (default) or legendre.")
    String basis;

    Reading get() {
        Reading reading = Reading.PLAIN;
        for (org.slabcheck.reference.Option option : given(Reading.OPTIONS)) {
            reading = reading.with(option.name(), option.value());
        }
        return reading;
    }

    boolean isEmpty() {
        return given(Reading.OPTIONS).isEmpty();
    }

    /** Those of the command's options that have these names, as they were typed. */
    List<org.slabcheck.reference.Option> given(List<String> names) {
        List<org.slabcheck.reference.Option> given = new ArrayList<>();
        for (String name : names) {
            OptionSpec option = spec.findOption(name);
            for (String value : option.stringValues()) {
                if (!option.typeInfo().isBoolean() || Boolean.TRUE.equals(option.getValue())) {
                    given.add(new org.slabcheck.reference.Option(
                            name, option.typeInfo().isBoolean() ? "" : value));
                }
            }
        }
        return given;
    }
}
