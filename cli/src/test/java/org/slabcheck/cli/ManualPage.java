package org.slabcheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a page of the manual tells its reader to do, in order. docs/ci.md has the conventions. */
final class ManualPage {
    private static final Pattern BLOCK = Pattern.compile("(?ms)(?:`([^`\\s]+)`:\n\n)?^```(\\w*)\n(.*?)^```");
    private static final Pattern STATUS = Pattern.compile("#.*exits with (\\d)");
    private static final Pattern SLOW = Pattern.compile("#.*\\btakes\\b");
    private static final Pattern ELSEWHERE = Pattern.compile("#.*\\bneeds\\b");

    private ManualPage() {}

    sealed interface Step {}

    record Save(String name, String text) implements Step {}

    record Command(String line, List<String> shown) implements Step {
        int status() {
            Matcher status = STATUS.matcher(line);
            return status.find() ? Integer.parseInt(status.group(1)) : 0;
        }

        boolean runs() {
            return !ELSEWHERE.matcher(line).find()
                    && (Boolean.getBoolean("slabcheck.slow")
                            || !SLOW.matcher(line).find());
        }
    }

    static List<Step> read(Path page) throws IOException {
        List<Step> steps = new ArrayList<>();
        String all = Files.readString(page);
        Matcher block = BLOCK.matcher(all);
        int lastCommandsEnd = -1;
        while (block.find()) {
            String text = block.group(3);
            switch (block.group(2)) {
                case "" -> throw new AssertionError(page + " has a block without a language, which would go untested");
                case "sh", "console" -> {
                    boolean prompts = block.group(2).equals("console");
                    for (String line : text.split("(?<!\\\\)\n", -1)) {
                        if (prompts && !line.startsWith("$ ")) {
                            last(steps).shown().add(line);
                        } else if (!line.isBlank()) {
                            steps.add(new Command(line.substring(prompts ? 2 : 0), new ArrayList<>()));
                        }
                    }
                    lastCommandsEnd = block.end();
                }
                default -> {
                    if (block.group(1) != null) {
                        steps.add(new Save(block.group(1), text));
                    } else if (block.group(2).equals("text")
                            && lastCommandsEnd >= 0
                            && all.substring(lastCommandsEnd, block.start()).isBlank()) {
                        last(steps).shown().addAll(text.lines().toList());
                    }
                }
            }
        }
        return steps;
    }

    private static Command last(List<Step> steps) {
        return (Command) steps.get(steps.size() - 1);
    }
}
