package org.slabcheck.runner;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabcheck.reports.page.ConsoleReport;

/** Puts the Gherkin parser's first complaint into a user's words. */
final class SyntaxError {
    private static final Pattern COMPLAINT = Pattern.compile("\\((\\d+):\\d+\\): (.*)");

    private SyntaxError() {}

    static String describe(FeatureFile file, String message) {
        Matcher complaint = COMPLAINT.matcher(message);
        if (!complaint.find()) {
            return file.shown() + ": this is not Gherkin: " + message;
        }
        String cause = complaint.group(2);
        int got = cause.indexOf(", got '");
        if (got >= 0) {
            cause = cause.substring(got + ", got ".length())
                    + (cause.contains("#FeatureLine")
                            ? " stands before 'Feature:'. Begin the file with that word, and a comment with #"
                            : " is not understood here. A line begins with Given, When, Then, And, 'Scenario:',"
                                    + " 'Scenario Outline:' or 'Examples:' (capitals matter), or with |, @ or #");
        }
        return file.place(Long.parseLong(complaint.group(1))) + ": " + ConsoleReport.printable(cause) + ".";
    }
}
