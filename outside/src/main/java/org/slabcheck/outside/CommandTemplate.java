package org.slabcheck.outside;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabcheck.files.InputException;

/**
 * The words of a solver's command. Placeholders are filled after splitting, so a value can never become syntax.
 *
 * @param origin the option or key that gave it, for messages
 */
record CommandTemplate(List<String> words, String origin) {
    private static final String EXAMPLE = "'python3 mine.py {case} {out}'";
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z]+)}");
    private static final String SHELL_SYNTAX = "|&;<>";

    /** Splits at white space outside single or double quotes. A backslash is an ordinary character, as Windows needs. */
    static CommandTemplate parse(String command, String origin) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean inWord = false;
        char quote = 0;
        for (char c : (command + " ").toCharArray()) {
            if (quote != 0 && c != quote) {
                word.append(c);
            } else if (c == '\'' || c == '"') {
                quote = quote == 0 ? c : 0;
                inWord = true;
            } else if (SHELL_SYNTAX.indexOf(c) >= 0) {
                throw refusal(
                        origin,
                        command,
                        "no shell runs it, so '" + c + "' would not work. Put such commands in a script, or quote the"
                                + " character to pass it on");
            } else if (!Character.isWhitespace(c)) {
                word.append(c);
                inWord = true;
            } else if (inWord) {
                words.add(word.toString());
                word.setLength(0);
                inWord = false;
            }
        }
        if (quote != 0) {
            throw refusal(origin, command, "the quote " + quote + " is never closed");
        }
        if (words.stream().noneMatch(text -> text.contains("{out}"))) {
            throw refusal(origin, command, "it needs {out}, the file to write the result to, as in " + EXAMPLE);
        }
        return new CommandTemplate(List.copyOf(words), origin);
    }

    boolean has(String placeholder) {
        return words.stream().anyMatch(word -> word.contains("{" + placeholder + "}"));
    }

    boolean takesAnyProblem() {
        return has("case") || has("json");
    }

    /** Braces around any other name stay as they are, for the sake of inline scripts. */
    List<String> fill(Map<String, String> values) {
        return words.stream()
                .map(word -> PLACEHOLDER
                        .matcher(word)
                        .replaceAll(
                                match -> Matcher.quoteReplacement(values.getOrDefault(match.group(1), match.group()))))
                .toList();
    }

    private static InputException refusal(String origin, String command, String reason) {
        return new InputException(origin + " '" + command + "': " + reason + ".");
    }
}
