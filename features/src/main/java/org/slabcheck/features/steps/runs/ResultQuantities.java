package org.slabcheck.features.steps.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabcheck.features.steps.measure.Measured;
import org.slabcheck.features.steps.measure.Quantity;
import org.slabcheck.features.steps.measure.Sample;
import org.slabcheck.features.steps.measure.Subject;
import org.slabcheck.files.InputException;
import org.slabcheck.reference.Numbers;
import org.slabcheck.reference.Table;
import org.slabcheck.solver.Basis;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.Realizability;

/** What the final moments show, from any solver. */
public record ResultQuantities(Runs runs) {

    @Quantity(name = "density", meaning = "The final u0 in each cell.", ledger = true)
    public Sample density(Run run) {
        return moment(run, 0);
    }

    @Quantity(name = "u{1}", meaning = "Any final moment <mu^k psi> in each cell.")
    public Sample moment(Run run, int k) {
        return profile(run, run.values("u" + k));
    }

    @Quantity(name = "phi{1}", meaning = "Any final normalised moment uk/u0 in each cell.")
    public Sample normalised(Run run, int k) {
        return profile(run, phi(run, k));
    }

    private static double[] phi(Run run, int k) {
        double[] density = run.values("u0");
        double[] u = run.values("u" + k);
        return IntStream.range(0, u.length)
                .mapToDouble(cell -> u[cell] / density[cell])
                .toArray();
    }

    @Quantity(name = "mean normalised moments", meaning = "The means over the cells of u1/u0 to uN/u0.")
    public double[] means(Run run) {
        return meansOf(run);
    }

    public static double[] meansOf(Run run) {
        return IntStream.range(1, run.moments())
                .mapToDouble(k -> Arrays.stream(phi(run, k)).average().orElseThrow())
                .toArray();
    }

    @Quantity(
            name = "density at x = {0.5}",
            meaning = "The final u0 at one place or a list, linear between the cell centres.")
    public Measured densityAt(double[] x) {
        return momentAt(0, x);
    }

    @Quantity(
            name = "u{1} at x = {0.5}",
            meaning = "Any final moment at one place or a list, linear between the cell centres.")
    public Measured momentAt(int k, double[] places) {
        List<Sample> samples = new ArrayList<>();
        for (Run run : runs.all()) {
            Grid grid = run.problem().grid();
            // An exact solution has values of its own between the centres.
            Table exact = run.exactly == null
                    ? null
                    : runs.exact(
                                    run.recipe,
                                    run.changes,
                                    run.exactly.withMoments(k + 1).at(places))
                            .table();
            for (int i = 0; i < places.length; i++) {
                double x = places[i];
                if (x < grid.left() || x > grid.right()) {
                    throw new InputException(
                            "x = " + x + " lies outside the slab [" + grid.left() + ", " + grid.right() + "].");
                }
                double value = exact == null ? between(run.column("u" + k), grid, x) : exact.get(i, "u" + k);
                Map<String, Double> keys = run.keys();
                keys.put("x", x);
                samples.add(Sample.of(
                        new Subject.Named(run + (places.length > 1 ? " at x = " + Numbers.text(x) : ""), keys), value));
            }
        }
        return Measured.of(samples).inColumns("u" + k);
    }

    @Quantity(
            name = "{L1} norm of the density",
            meaning = "The L1, L2 or maximum norm; the first two are weighted by the cell width.")
    public double norm(Run run, Norm norm) {
        return norm.of(run.column("u0"), run.problem().grid().width());
    }

    @Quantity(
            name = "density's norms",
            meaning = "The L1, L2 and maximum norm of the density; in a table, the columns l1, l2 and linf.",
            columns = {"l1", "l2", "linf"})
    public double[] norms(Run run) {
        return Stream.of(Norm.values()).mapToDouble(norm -> norm(run, norm)).toArray();
    }

    @Quantity(name = "mass", meaning = "The integral of u0.", advice = "that no step makes or loses mass")
    public double mass(Run run) {
        return integral(run, "u0", x -> 1);
    }

    @Quantity(name = "total flux", meaning = "The integral of u1.", advice = "the collision step")
    public double flux(Run run) {
        return integral(run, "u1", x -> 1);
    }

    @Quantity(name = "centre of mass", meaning = "The mean of x, weighted by u0.")
    public double centre(Run run) {
        return integral(run, "u0", x -> x) / mass(run);
    }

    @Quantity(name = "mean square position", meaning = "The mean of x^2, weighted by u0.")
    public double spread(Run run) {
        return integral(run, "u0", x -> x * x) / mass(run);
    }

    @Quantity(
            name = "asymmetry",
            meaning = "The most that reversing x and mu changes any moment, as a share of the largest density.",
            ledger = true,
            advice = "for an index that is off by one, or a cell updated before its neighbour has read it")
    public Sample asymmetry(Run run) {
        int cells = run.column("u0").length;
        double scale = norm(run, Norm.MAXIMUM);
        double[] gaps = new double[cells * run.moments()];
        Arrays.setAll(gaps, i -> {
            double mirrored = run.table().get(cells - 1 - i % cells, "u" + i / cells);
            return Math.abs(run.table().get(i % cells, "u" + i / cells) - (i / cells % 2 == 0 ? mirrored : -mirrored))
                    / scale;
        });
        return Sample.field(run, gaps, i -> "u" + i / cells + " " + place(run, i % cells))
                .extreme(1);
    }

    @Quantity(
            name = "realizability defect",
            meaning =
                    "The isotropic share that each cell lacks to be realizable. For P_N, which promises nothing, it is 0 if finite.",
            advice = "the flux's viscosity, the limiter and the time step")
    public Sample defect(Run run) {
        Basis basis = Basis.of(Basis.Kind.FULL, Math.max(1, run.moments() - 1));
        Realizability set = Realizability.of(basis);
        boolean promised = !run.problem().model().startsWith("P");
        double[] defects = new double[run.table().rowCount()];
        Arrays.setAll(defects, row -> {
            double[] u = new double[basis.size()];
            Arrays.setAll(u, k -> k < run.moments() ? run.table().get(row, "u" + k) : 0);
            if (!Arrays.stream(u).allMatch(Double::isFinite)) {
                return Double.NaN;
            }
            return !promised || set.holds(basis.fromStandard(u)) ? 0 : -set.margin(basis.fromStandard(u));
        });
        return profile(run, defects);
    }

    private static double between(double[] u, Grid grid, double x) {
        double place = Math.max(0, (x - grid.centre(0)) / grid.width());
        int left = (int) place;
        return u[left] + (place - left) * (u[Math.min(left + 1, u.length - 1)] - u[left]);
    }

    private static Sample profile(Run run, double[] values) {
        return Sample.field(run, values, cell -> place(run, cell));
    }

    private static String place(Run run, int cell) {
        return "at x = " + Numbers.text(run.table().get(cell, "x"), 6);
    }

    private static double integral(Run run, String column, DoubleUnaryOperator weight) {
        double[] values = run.column(column);
        Grid grid = run.problem().grid();
        return grid.width()
                * IntStream.range(0, values.length)
                        .mapToDouble(cell -> weight.applyAsDouble(grid.centre(cell)) * values[cell])
                        .sum();
    }
}
