package org.slabcheck.features.steps.vectors;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.slabcheck.features.steps.measure.Quantity;
import org.slabcheck.files.InputException;
import org.slabcheck.reports.figures.Axis;
import org.slabcheck.reports.figures.Figure;
import org.slabcheck.solver.Basis;

/** Draws the reduced equation in the plane of (φ₁, φ₂), like the paper's Figure 1. */
public record VectorFigures(CurrentVectors current) {
    /** As in the paper. */
    private static final double ARROW_SCALE = 0.03;

    private static final double[] GAP = {Double.NaN, Double.NaN};

    @Quantity(
            name = "vector field with Euler steps of size {0.2}",
            meaning =
                    "The reduced equation of order 2, trajectories from the boundary, and an explicit and an implicit step from the moments.")
    public Figure plot(BigDecimal size) {
        Scattering.Bound operator = current.operator();
        double[] rates = operator.operator().decayRates().orElse(new double[0]);
        if (current.fullBasis().order() != 2
                || rates.length == 0
                || current.all().size() > 1) {
            throw new InputException("This plot needs one vector of full moments of order 2, and a diagonal operator.");
        }
        Figure figure = new Figure(
                "The vector field of " + current.model() + ", with steps of size " + size,
                Axis.linear("φ₁").between(-1.1, 1.1),
                Axis.linear("φ₂").between(-0.05, 1.05));
        drawField(figure, operator);
        drawTrajectories(figure, rates);
        MomentVector from = current.all().get(0);
        BigFraction step = CollisionSteps.step(size);
        drawStep(figure, "explicit step", from, operator.explicitStep(ExplicitMethod.EULER, from, step));
        drawStep(figure, "implicit step", from, operator.implicitStep(from, step));
        figure.points("isotropic state", new double[] {0}, new double[] {1.0 / 3});
        return figure;
    }

    private void drawField(Figure figure, Scattering.Bound operator) {
        Basis basis = current.basis();
        List<double[]> tails = new ArrayList<>();
        List<double[]> arrows = new ArrayList<>();
        for (int i = -8; i <= 8; i++) {
            for (int j = (i * i + 7) / 8; j <= 8; j++) {
                double[] u = basis.fromStandard(1, i / 8.0, j / 8.0);
                tails.add(normalised(u, 1));
                arrows.add(normalised(operator.field().apply(u), 1 / ARROW_SCALE));
            }
        }
        figure.arrows(
                "field × " + ARROW_SCALE, column(tails, 0), column(tails, 1), column(arrows, 0), column(arrows, 1));
        List<double[]> boundary = new ArrayList<>();
        for (int i = -50; i <= 50; i++) {
            boundary.add(normalised(basis.at(i / 50.0), 1));
        }
        boundary.add(boundary.get(0));
        figure.guide("boundary", column(boundary, 0), column(boundary, 1));
    }

    private void drawTrajectories(Figure figure, double[] rates) {
        Basis basis = current.basis();
        List<double[]> starts = new ArrayList<>();
        for (int i = -4; i <= 4; i++) {
            starts.add(basis.at(i / 4.0));
        }
        for (double phi : new double[] {-0.5, 0, 0.5}) {
            starts.add(basis.fromStandard(1, phi, 1));
        }
        List<double[]> curves = new ArrayList<>();
        for (double[] start : starts) {
            for (int left = 40; left > 0; left--) {
                // Equal steps in exp(−κ₁t) spread the points evenly along a curve that ends at t = ∞.
                double time = -StrictMath.log(left / 40.0) / rates[1];
                curves.add(normalised(CollisionSteps.decayed(start, rates, time), 1));
            }
            curves.add(GAP);
        }
        figure.line("trajectories", column(curves, 0), column(curves, 1));
        List<double[]> marks = starts.stream().map(u -> normalised(u, 1)).toList();
        figure.points("trajectories", column(marks, 0), column(marks, 1));
    }

    private void drawStep(Figure figure, String name, MomentVector from, MomentVector to) {
        List<double[]> ends = List.of(normalised(from.values, from.values[0]), normalised(to.values, to.values[0]));
        figure.markedLine(name, column(ends, 0), column(ends, 1));
    }

    private double[] normalised(double[] values, double density) {
        return View.NORMALISED.write(current.basis(), values, density);
    }

    private static double[] column(List<double[]> points, int index) {
        return points.stream().mapToDouble(point -> point[index]).toArray();
    }
}
