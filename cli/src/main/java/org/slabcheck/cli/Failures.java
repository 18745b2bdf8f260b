package org.slabcheck.cli;

import java.io.PrintWriter;
import org.slabcheck.cli.console.Exit;
import org.slabcheck.files.InputException;
import org.slabcheck.files.Spelling;
import org.slabcheck.solver.ComputationException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into a message and an exit status. */
final class Failures {
    private Failures() {}

    static int report(Throwable failure, boolean debug, PrintWriter err) {
        int status = Exit.UNFINISHED;
        String message;
        if (failure instanceof InputException || failure instanceof IllegalArgumentException) {
            status = Exit.BAD_INPUT;
            message = failure.getMessage();
        } else if (failure instanceof ComputationException) {
            message = "the computation could not finish: " + failure.getMessage();
        } else if (failure instanceof OutOfMemoryError) {
            message = "out of memory. Use fewer cells, or give Java more, as with JAVA_OPTS=-Xmx8g.";
        } else {
            message = "unexpected failure: " + failure + (debug ? "" : ". --debug shows where.");
        }
        err.println("slabcheck: " + message);
        if (debug) {
            failure.printStackTrace(err);
        }
        err.flush();
        return status;
    }

    static int usage(ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        PrintWriter err = command.getErr();
        if (failure instanceof UnmatchedArgumentException unmatched
                && command.getParent() == null
                && !unmatched.isUnknownOption()) {
            String word = unmatched.getUnmatched().get(0);
            err.println("slabcheck: there is no command '" + word + "'."
                    + Spelling.suggestion(word, command.getSubcommands().keySet()));
        } else {
            err.println("slabcheck: " + failure.getMessage());
            UnmatchedArgumentException.printSuggestions(failure, err);
        }
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        err.flush();
        return Exit.BAD_INPUT;
    }
}
