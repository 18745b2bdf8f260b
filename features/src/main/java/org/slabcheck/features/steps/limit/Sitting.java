package org.slabcheck.features.steps.limit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.opentest4j.TestAbortedException;
import org.slabcheck.cases.seeded.SeededProblem.Unavailable;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.files.InputException;
import org.slabcheck.outside.limit.Outcome;
import org.slabcheck.outside.limit.Summary;
import org.slabcheck.reports.figures.Axis;
import org.slabcheck.reports.figures.Figure;

/** One scenario's models: puts a question to the solver with each, and turns the outcomes into evidence and a status. */
public final class Sitting {
    private final RunContext context;
    private final Evidence evidence;
    /** Each list has alternatives, of which the first that the solver takes is used. */
    private List<List<String>> models = List.of();

    public Sitting(RunContext context, Evidence evidence) {
        this.context = context;
        this.evidence = evidence;
    }

    void use(List<List<String>> chosen) {
        models = chosen;
    }

    /** What {@code judge} makes of the answers comes before a decline, so that a decline hides no failure. */
    <T> void ask(Function<String, T> question, Consumer<List<T>> judge) {
        if (models.isEmpty()) {
            throw new InputException(
                    "No model is chosen. Put this step after one like: Given a solver that has a solver file");
        }
        if (!Candidate.takesAnyProblem(context)) {
            note(Summary.asked(""));
            throw Expect.notApplicable("The limit test needs a command that takes {case} or {json}.");
        }
        List<T> answers = new ArrayList<>();
        List<String> declines = new ArrayList<>();
        List<String> obstacles = new ArrayList<>();
        for (List<String> alternatives : models) {
            int answered = answers.size();
            String decline = "";
            for (int i = 0; i < alternatives.size() && answers.size() == answered; i++) {
                note(Summary.asked(alternatives.size() == 1 ? alternatives.get(i) : ""));
                try {
                    answers.add(question.apply(alternatives.get(i)));
                    evidence.gotResult();
                } catch (Expect.NotApplicable ruledOut) {
                    throw ruledOut;
                } catch (TestAbortedException declined) {
                    decline = decline.isEmpty() ? String.valueOf(declined.getMessage()) : decline;
                } catch (Unavailable none) {
                    obstacles.add(none.getMessage());
                }
            }
            if (answers.size() == answered && !decline.isEmpty()) {
                declines.add(decline);
            }
        }
        judge.accept(answers);
        if (!declines.isEmpty()) {
            throw Expect.skip(String.join("\n", declines));
        }
        if (answers.isEmpty()) {
            throw Expect.notApplicable("There is no such problem for this solver: " + obstacles.get(0) + ".");
        }
    }

    void judge(List<Outcome> outcomes) {
        outcomes.forEach(this::record);
        List<String> failures =
                outcomes.stream().filter(Outcome::failed).map(Outcome::message).toList();
        Expect.that(failures.isEmpty(), "%s", String.join("\n", failures));
        for (Outcome outcome : outcomes) {
            if (outcome.verdict() != Outcome.Verdict.PASSED) {
                throw Expect.inconclusive(outcome.message());
            }
        }
    }

    /** Only a run on a command opens its report with the notes. */
    void note(Map<String, Object> note) {
        if (Candidate.isCommand(context)) {
            evidence.note(note);
        }
    }

    private void record(Outcome outcome) {
        outcome.notes().forEach(this::note);
        List<List<Object>> caught = outcome.notes().stream()
                .filter(note -> note.containsKey("smallest"))
                .map(note -> List.<Object>of(String.valueOf(note.get("term")), String.valueOf(note.get("smallest"))))
                .toList();
        if (!caught.isEmpty()) {
            evidence.table(
                    "The smallest errors that would have been caught", List.of("term", "relative error"), caught);
        }
        evidence.text("What the limit test found", outcome.message());
        outcome.curves().ifPresent(this::plot);
        outcome.simplest().ifPresent(problem -> evidence.file("simplest-failing-problem.toml", problem.toToml()));
    }

    /** An error of 0.2 % is thinner than a line, so the difference has a figure of its own. */
    private void plot(Outcome.Curves curves) {
        double[] x = curves.table().column("x");
        double[] exact = curves.table().column("exact");
        double[] limit = curves.table().column("limit");
        double[] gap = IntStream.range(0, x.length)
                .mapToDouble(i -> limit[i] - exact[i])
                .toArray();
        for (Figure figure : List.of(
                new Figure("The solver's limit and the exact solution", Axis.linear("x"), Axis.linear(curves.moment()))
                        .line("exact", x, exact)
                        .points("limit", x, limit),
                new Figure("The limit less the exact solution", Axis.linear("x"), Axis.linear(curves.moment()))
                        .markedLine("", x, gap))) {
            evidence.figure(figure.title(), figure.svg(), figure.csv());
        }
    }
}
