package org.slabcheck.reports.page;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.qameta.allure.core.LaunchResults;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.slabcheck.reports.archive.Trend;
import org.slabcheck.reports.ledger.Paper;
import org.slabcheck.reports.run.Attachment;
import org.slabcheck.reports.run.ScenarioResult;

/** What the template of the report's first page asks for. */
public final class FrontPage {
    private final Trend trend;
    private final Map<String, String> scenarioIds = new HashMap<>();
    private final Map<String, String> sources = new HashMap<>();

    /** A figure. {@code image} and {@code data} are keys into the files that Allure embeds. */
    public record Figure(String anchor, String title, String image, String data, ScenarioResult scenario) {}

    FrontPage(Trend trend, LaunchResults allure) {
        this.trend = trend;
        allure.getAllResults().forEach(result -> scenarioIds.put(result.getFullName(), result.getUid()));
        allure.getAttachments()
                .forEach((file, attachment) ->
                        sources.put(String.valueOf(file.getFileName()), "data/attachments/" + attachment.getSource()));
    }

    public Trend trend() {
        return trend;
    }

    public String link(ScenarioResult scenario) {
        return "#testresult/" + Objects.requireNonNull(scenarioIds.get(scenario.id()), scenario.id());
    }

    public String heading(String section) {
        return trend.now().plan().paper().heading(section);
    }

    /** The features under each of the report's headings. */
    public Map<String, List<JunitXml.Feature>> groups() {
        Map<String, List<JunitXml.Feature>> groups = new TreeMap<>(Paper.ORDER);
        trend.now().scenarios().stream()
                .collect(groupingBy(ScenarioResult::group, toList()))
                .forEach((group, scenarios) -> groups.put(group, JunitXml.features(scenarios)));
        return groups;
    }

    /** Each figure once, though several scenarios may have drawn it. Its data, if any, is the attachment after it. */
    public List<Figure> figures(List<ScenarioResult> scenarios) {
        List<Figure> figures = new ArrayList<>();
        for (ScenarioResult scenario : scenarios) {
            List<Attachment> attachments = scenario.attachments();
            for (int i = 0; i < attachments.size(); i++) {
                Attachment image = attachments.get(i);
                String anchor =
                        "figure-" + image.file().substring(0, image.file().indexOf('-'));
                if (image.isFigure()
                        && figures.stream().noneMatch(figure -> figure.anchor().equals(anchor))) {
                    String data = i + 1 < attachments.size()
                                    && attachments.get(i + 1).title().equals(image.title() + " (data)")
                            ? source(attachments.get(i + 1))
                            : "";
                    figures.add(new Figure(anchor, image.title(), source(image), data, scenario));
                }
            }
        }
        return figures;
    }

    public String number(double value) {
        return Trend.text(value);
    }

    /** The points of a line through {@code values} in a box of 100 by 20. */
    public String sparkline(List<Double> values) {
        double[] shown = values.stream()
                .mapToDouble(value -> Double.parseDouble(Trend.text(value)))
                .filter(Double::isFinite)
                .toArray();
        var range = Arrays.stream(shown).summaryStatistics();
        StringBuilder points = new StringBuilder();
        for (int i = 0; i < shown.length; i++) {
            double span = range.getMax() - range.getMin();
            double height = span > 0 ? (shown[i] - range.getMin()) / span : 0.5;
            points.append(100 * i / Math.max(1, shown.length - 1))
                    .append(',')
                    .append(Math.round(18 - 16 * height))
                    .append(' ');
        }
        return points.toString().strip();
    }

    private String source(Attachment attachment) {
        return Objects.requireNonNull(sources.get(attachment.file()), attachment.file());
    }
}
