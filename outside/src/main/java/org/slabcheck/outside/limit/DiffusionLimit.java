package org.slabcheck.outside.limit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.cases.seeded.SeededProblem.Unavailable;
import org.slabcheck.cases.seeded.Trait;
import org.slabcheck.exact.request.Model;
import org.slabcheck.outside.Abilities;
import org.slabcheck.outside.Abilities.Values;
import org.slabcheck.outside.Needs;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;

/**
 * A solver's error on one grid as σs·Δx grows. The time, the absorption and the source are scaled so that the solution
 * tends to that of one diffusion equation. An asymptotic-preserving scheme keeps its error; any other loses the profile
 * to its own diffusion.
 *
 * @param errors the mean error of the density, as a share of the exact one's mean distance from its average
 */
public record DiffusionLimit(String model, List<Double> thicknesses, List<Double> errors) {
    private static final int CELLS = 20;
    /** A first-order scheme errs by some per cent on this grid, and one that has lost the profile by all of it. */
    private static final double KEPT = 0.25;

    static DiffusionLimit measure(
            Abilities abilities, Function<CaseFile, Table> solver, String model, double[] thicknesses) {
        if (abilities.order() == 0) {
            throw new Unavailable("the solver has no grid error");
        }
        return new DiffusionLimit(
                model,
                DoubleStream.of(thicknesses).boxed().toList(),
                DoubleStream.of(thicknesses)
                        .mapToObj(
                                thickness -> error(abilities, solver, problem(abilities.supports(), model, thickness)))
                        .toList());
    }

    public boolean isAsymptoticPreserving() {
        return errors.get(errors.size() - 1) < KEPT;
    }

    public String finding() {
        return (isAsymptoticPreserving() ? "" : "not ") + "asymptotic-preserving: the error is "
                + String.join(", ", errors.stream().map(Words::percent).toList()) + " for scattering * dx = "
                + String.join(", ", thicknesses.stream().map(Numbers::text).toList());
    }

    /** For the {@link Summary}. */
    public static Map<String, Object> note(String model, String result) {
        return Map.of("kind", "finding", "finding", "diffusion limit", "model", model, "result", result);
    }

    private static double error(Abilities abilities, Function<CaseFile, Table> solver, CaseFile problem) {
        Profile result = Profile.of(solver.apply(problem), 1, "");
        Profile exact = Answers.exact(problem, Values.AVERAGES, 1, 1e-4).values();
        double average = Arrays.stream(exact.column(0)).average().orElseThrow();
        return (abilities.values() == Values.EDGES ? result.betweenEdges() : result)
                        .plus(-1, exact)
                        .mean()
                / exact.tabulate(CELLS, (k, i) -> exact.at(k, i) - average).mean();
    }

    /** The first that the solver supports: a wave that decays, a source with a profile, or a slab that leaks. */
    private static CaseFile problem(Set<Trait> supports, String model, double thickness) {
        double rate = thickness * CELLS;
        String ends = supports.contains(Trait.PERIODIC)
                ? "boundary.periodic=true"
                : "boundary.left=mirror;boundary.right=mirror";
        String steady = "time.final=steady;medium.absorption=10/" + rate + ";medium.source=10/" + rate;
        CaseFile base = CaseFile.parse("", "diffusion-limit")
                .withModel(model)
                .withCells(CELLS)
                .withAll(List.of("domain.left=0", "domain.right=1", "medium.scattering=" + rate));
        Model parsed = Model.parse(model);
        return Stream.of(
                        ends + ";time.final=" + rate / 50 + ";initial.psi=1+cos(2*pi*x)/2",
                        ends + ";" + steady + "*(1+cos(2*pi*x)/2)",
                        ends + ";" + steady + "*(1+step(x-0.5))",
                        "boundary.left=0;boundary.right=0;" + steady)
                .map(changes -> base.withAll(List.of(changes.split(";", -1))))
                .filter(file -> supports.contains(Trait.STIFF) && supports.containsAll(Needs.of(file.description())))
                .filter(file ->
                        !Abilities.hasMoments(parsed) || !file.description().isOpen())
                .findFirst()
                .orElseThrow(() -> new Unavailable("the diffusion limit needs stiff, isotropic scattering"));
    }
}
