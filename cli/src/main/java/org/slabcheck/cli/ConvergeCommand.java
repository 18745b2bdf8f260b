package org.slabcheck.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Stack;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.cases.Resolution;
import org.slabcheck.cli.console.Exit;
import org.slabcheck.cli.console.Output;
import org.slabcheck.features.results.Convergence;
import org.slabcheck.features.results.ExactErrors;
import org.slabcheck.features.results.Limit;
import org.slabcheck.features.results.Refinement;
import org.slabcheck.features.results.Results;
import org.slabcheck.features.results.Study;
import org.slabcheck.features.results.ValueSeries;
import org.slabcheck.files.AtomicFiles;
import org.slabcheck.files.InputException;
import org.slabcheck.outside.Abilities;
import org.slabcheck.outside.OutsideSolver;
import org.slabcheck.reference.Reading;
import org.slabcheck.reference.Table;
import org.slabcheck.reference.Values;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "converge",
        description = {
            "Measure errors and orders over a series of grids.",
            "The errors are against exact.psi, or else the model's computed exact solution, or else the next finer grid."
                    + " Without a CASE, --values 6.063,5.972,5.863 is a list of values whose limit is wanted."
        },
        preprocessor = ConvergeCommand.OptionalCase.class)
final class ConvergeCommand implements Callable<Integer> {
    @Mixin
    private CaseOptions options = new CaseOptions();

    @Mixin
    private Output output = new Output();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private SeriesOptions list = new SeriesOptions();

    @Parameters(
            index = "1..*",
            paramLabel = "RESULT",
            description = "Results of the case that were computed elsewhere, one for each grid.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--cells", split = ",", paramLabel = "N", description = "The grids to solve on, as in 40,80,160.")
    private List<Integer> cells = new ArrayList<>();

    @Option(
            names = "--expect-order",
            paramLabel = "P",
            description = "Fail unless the L1 order on the finest pair of grids is at least P - 0.1.")
    private @Nullable Double expected;

    @Option(
            names = "--solver",
            paramLabel = "CMD",
            description = "Solve with this command, as in 'python3 mine.py {case} {out}'.")
    private @Nullable String solver;

    @Option(
            names = "--solver-file",
            paramLabel = "FILE",
            description = "Solve with the solver of this file, and expect the order that it states.")
    private @Nullable Path solverFile;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "For each call of --solver. Default: 300.")
    private double timeout = OutsideSolver.DEFAULT_TIMEOUT.toSeconds();

    @Option(names = "--self", description = "Compute no exact solution: measure against the next finer grid.")
    private boolean self;

    @Option(names = "--out", paramLabel = "FILE.csv", description = "Write Richardson's limit of the density there.")
    private @Nullable Path out;

    private @Nullable OutsideSolver outside;

    /** A list of values needs no case, so it is given an empty one. */
    static final class OptionalCase implements IParameterPreprocessor {
        @Override
        public boolean preprocess(Stack<String> words, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            if (IntStream.range(0, words.size())
                    .anyMatch(i -> words.get(i).matches("--values=.*\\d.*")
                            || (i > 0
                                    && words.get(i).equals("--values")
                                    && words.get(i - 1).matches(".*\\d.*")))) {
                words.push("");
            }
            return false;
        }
    }

    @Override
    public Integer call() {
        if (Stream.of(solver != null, solverFile != null, !files.isEmpty())
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new InputException("give --solver, --solver-file or result files, not several.");
        }
        Duration limit = Duration.ofNanos((long) (timeout * 1e9));
        outside = solver != null
                ? OutsideSolver.of(solver, limit)
                : solverFile != null ? OutsideSolver.read(solverFile, limit) : null;
        if (expected == null
                && outside != null
                && solverFile != null
                && outside.abilities().order() > 0) {
            expected = outside.abilities().order();
        }
        if (expected != null && !(expected > Convergence.SLACK && Double.isFinite(expected))) {
            throw new InputException("--expect-order is " + expected + "; it must be finite and above 0.1.");
        }
        OptionalDouble order = expected == null ? OptionalDouble.empty() : OptionalDouble.of(expected);
        Optional<ValueSeries> values = listOfValues();
        if (values.isPresent()) {
            return SeriesOptions.report(values.get(), order, output);
        }
        CaseFile problem = problem();
        Stream.concat(Stream.of(Path.of(options.name)), files.stream())
                .forEach(input -> Destinations.require(input, out));
        Refinement series;
        try {
            series = files.isEmpty() ? solve(problem) : read(problem);
        } catch (OutsideSolver.Failure | OutsideSolver.Unsupported e) {
            output.err().println("slabcheck: " + e.getMessage());
            return e instanceof OutsideSolver.Failure ? Exit.CHECK_FAILED : Exit.UNFINISHED;
        }
        Study study = Study.of(
                series,
                self || problem.exact().isPresent()
                        ? new ExactErrors(List.of(), "No exact solution was used, as --self asks.")
                        : ExactErrors.of(series, line -> {}));
        List<String> unresolved = unresolved(series);
        if (outside != null || !files.isEmpty()) {
            unresolved.forEach(output.err()::println);
        }
        if (!unresolved.isEmpty()) {
            study = study.remarking(
                    "Some grids do not resolve the case's data, so the orders may be those of another problem; see the warnings.");
        }
        return report(study, order);
    }

    private static List<String> unresolved(Refinement series) {
        try {
            return series.cells().stream()
                    .flatMap(count -> Resolution.warnings(series.problem().withCells(count)).stream())
                    .distinct()
                    .toList();
        } catch (InputException notForOurScheme) {
            return List.of();
        }
    }

    private int report(Study study, OptionalDouble order) {
        List<String> objections = new ArrayList<>(study.objections(order));
        if (out != null) {
            Path file = out;
            study.limit()
                    .filter(Limit::exists)
                    .ifPresentOrElse(
                            limit -> AtomicFiles.write(file, limit.table().toCsv()),
                            () -> objections.add(
                                    file + " was not written, as a limit needs three grids that converge"));
        }
        Optional<String> hint = expected == null
                ? Optional.empty()
                : study.otherValues(expected).map(kind -> "--values " + kind);
        output.print(
                () -> study.summary()
                        + hint.map(option -> "\nHint: with " + option + " these results show the order.")
                                .orElse("")
                        + ConvergeSummary.verdict(objections, order),
                () -> ConvergeSummary.data(study, order, objections, hint));
        return objections.isEmpty() ? Exit.OK : Exit.CHECK_FAILED;
    }

    /** The numbers after --values, or a table that is given in place of the case. */
    private Optional<ValueSeries> listOfValues() {
        Optional<String> numbers = reading.given(List.of("--values")).stream()
                .map(option -> option.value())
                .filter(value -> value.matches(".*\\d.*"))
                .findFirst();
        boolean table = files.isEmpty()
                && cells.isEmpty()
                && !options.name.endsWith(".toml")
                && Files.isRegularFile(Path.of(options.name));
        if (numbers.isEmpty() && !table) {
            if (options.name.isEmpty() || list.isGiven()) {
                throw new InputException(
                        "give a CASE with its grids or results, or a list such as --values 6.063,5.972,5.863."
                                + " --widths and --dimensions are for a list only.");
            }
            return Optional.empty();
        }
        if (outside != null
                || out != null
                || (numbers.isPresent()
                        && (!files.isEmpty() || reading.given(Reading.OPTIONS).size() > 1))) {
            throw new InputException(
                    "a list of values goes with no case, no --solver, no --out and no option for reading a table.");
        }
        return Optional.of(
                numbers.isPresent() ? list.of(numbers.get(), cells) : list.of(Path.of(options.name), reading.get()));
    }

    /** A solver file's first model serves where the case's is not among its own. */
    private CaseFile problem() {
        CaseFile problem = options.read();
        if (outside == null) {
            return problem;
        }
        List<String> models =
                outside.abilities().models().stream().map(Object::toString).toList();
        if (!models.isEmpty()
                && reading.given(List.of("--model")).isEmpty()
                && models.stream().noneMatch(problem.model()::equalsIgnoreCase)) {
            output.err()
                    .println("warning: the solver does not have the case's model " + problem.model() + ", so "
                            + models.get(0) + " is solved.");
            problem = problem.withModel(models.get(0));
        }
        outside.objection(problem).ifPresent(objection -> {
            throw new InputException(solverFile + ": " + objection + ".");
        });
        return problem;
    }

    private Refinement solve(CaseFile problem) {
        if (cells.isEmpty()) {
            throw new InputException("give the grids, as in --cells 40,80,160, or result files.");
        }
        if (reading.given(Reading.OPTIONS).stream()
                .anyMatch(option -> solver == null || !option.name().equals("--values"))) {
            throw new InputException(
                    "--map, --scale and the like are for result files, and --values also for --solver.");
        }
        requireGrids(problem, cells);
        List<CaseFile> grids = cells.stream().sorted().map(problem::withCells).toList();
        if (outside != null) {
            Abilities abilities = outside.abilities();
            if (!abilities.isDeclared()) {
                grids.forEach(CaseFile::simulation);
            }
            Values values = reading.get()
                    .values()
                    .orElse(Values.parse(abilities.values().name()));
            return Refinement.of(problem, grids.stream().map(outside::solve).toList(), values)
                    .withAccuracy(abilities.isDeclared() ? abilities.accuracy() : 0);
        }
        grids.forEach(options::simulation);
        return Refinement.of(
                problem,
                grids.stream()
                        .map(grid -> Results.table(options.solve(grid, state -> {}, output)))
                        .toList(),
                Values.AVERAGES);
    }

    private Refinement read(CaseFile problem) {
        Reading how = reading.get();
        Values values = how.values().orElse(Values.AVERAGES);
        List<Table> tables = new ArrayList<>();
        for (Path file : files) {
            Table table = how.read(file).asResult();
            try {
                Refinement.require(problem, table, values);
            } catch (InputException e) {
                throw new InputException(file + ": " + e.getMessage(), e);
            }
            tables.add(table.without(how.fixed()));
        }
        Refinement series = Refinement.of(problem, tables, values);
        if (!cells.isEmpty() && !series.cells().equals(cells.stream().sorted().toList())) {
            throw new InputException("the files have " + series.cells() + " cells, but --cells gives " + cells + ".");
        }
        requireGrids(problem, series.cells());
        return series;
    }

    private void requireGrids(CaseFile problem, List<Integer> grids) {
        boolean exact = problem.exact().isPresent()
                || (!self && ExactErrors.refusal(problem).isEmpty());
        Convergence.requireGrids(grids, exact ? 2 : 3);
    }
}
