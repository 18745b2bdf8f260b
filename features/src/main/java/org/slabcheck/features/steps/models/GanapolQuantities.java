package org.slabcheck.features.steps.models;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.results.GanapolPulse;
import org.slabcheck.features.results.GridError;
import org.slabcheck.features.steps.measure.Measured;
import org.slabcheck.features.steps.measure.Quantity;
import org.slabcheck.features.steps.measure.Sample;
import org.slabcheck.features.steps.measure.Subject;
import org.slabcheck.features.steps.runs.Run;
import org.slabcheck.features.steps.runs.Runs;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.solver.Distribution.Variable;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.Initial;
import org.slabcheck.solver.Medium;

/** Ganapol's formula for a plane pulse, with the coefficients and the final time of the case. */
public record GanapolQuantities(Runs runs, RunContext context) {

    @Quantity(
            name = "density of Ganapol's pulse",
            meaning = "The cell averages of Ganapol's formula, on the run's grid.")
    public double[] averages(Run run) {
        return exact(run);
    }

    @Quantity(
            name = "density of Ganapol's pulse at x = {0, 0.5}",
            meaning = "Point values of Ganapol's formula. It needs no run.",
            columns = "u0")
    public Measured density(double[] places) {
        return Measured.of(runs.planned().stream()
                .flatMap(run -> points(pulse(run), mass(run), places).samples().stream())
                .toList());
    }

    @Quantity(
            name = "L1 distance to Ganapol's density",
            meaning = "Of each run, from the formula's cell averages; in a table, the column l1.",
            columns = "l1")
    public double distance(Run run) {
        return GridError.between(
                        run.column("u0"), exact(run), run.problem().grid().width())
                .l1();
    }

    @Quantity(
            name = "gap to Ganapol's mass left of each edge",
            meaning = "Compares running sums of the density, which spikes and fronts disturb less.")
    public Sample runningSums(Run run) {
        Grid grid = run.problem().grid();
        double[] exact = exact(run);
        double[] density = run.column("u0");
        double[] gaps = new double[exact.length];
        double excess = 0;
        for (int cell = 0; cell < gaps.length; cell++) {
            excess += grid.width() * (density[cell] - exact[cell]);
            gaps[cell] = Math.abs(excess);
        }
        return Sample.field(run, gaps, cell -> "right of cell " + (cell + 1));
    }

    public static Measured points(GanapolPulse pulse, double mass, double[] places) {
        return Measured.each(
                Arrays.stream(places).boxed().toList(),
                x -> Sample.of(new Subject.Named("x = " + Numbers.text(x), Map.of("x", x)), mass * pulse.density(x)));
    }

    private double[] exact(Run run) {
        GanapolPulse pulse = pulse(run);
        Grid grid = run.problem().grid();
        double mass = mass(run);
        return Arrays.stream(context.memo(List.of(pulse, grid), double[].class, () -> pulse.averages(grid)))
                .map(density -> mass * density)
                .toArray();
    }

    private static double mass(Run run) {
        Initial start = run.problem().problem().initial();
        if (start.weight() == 0 || start.position() != 0) {
            throw new InputException("Ganapol's solution is for a pulse at x = 0, and " + run + " has none.");
        }
        return 2 * start.weight();
    }

    private static GanapolPulse pulse(Run run) {
        Medium medium = run.problem().problem().medium();
        return new GanapolPulse(
                constant("absorption", medium.absorption()),
                constant("scattering", medium.scattering()),
                run.problem().timing().end());
    }

    private static double constant(String name, Field field) {
        if (field.varies(Variable.T) || field.varies(Variable.X)) {
            throw new InputException("Ganapol's solution needs a constant " + name + ".");
        }
        return field.at(0, 0, 0);
    }
}
