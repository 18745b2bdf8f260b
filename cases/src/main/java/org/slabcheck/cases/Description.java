package org.slabcheck.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.slabcheck.solver.Distribution.Variable;
import org.slabcheck.solver.Grid;

/** Builds the {@link SlabProblem} from settings, so that each complaint names the key that caused it. */
record Description(Settings settings) {
    /** Beyond it the series has more than 4,800 terms. */
    private static final double LARGEST_G = 0.99;

    SlabProblem problem() {
        double left = settings.number(Key.LEFT);
        double right = settings.number(Key.RIGHT);
        settings.get(Key.RIGHT).blame(() -> new Grid(left, right, 1));
        settings.layers().edges();
        return new SlabProblem(
                left,
                right,
                finalTime(),
                collision(),
                field(Key.ABSORPTION),
                field(Key.SCATTERING),
                field(Key.MULTIPLICATION),
                field(Key.SOURCE),
                field(Key.INITIAL),
                pulse(left, right),
                end(Key.LEFT_END, Key.LEFT_BEAM, Key.LEFT_CURRENT),
                end(Key.RIGHT_END, Key.RIGHT_BEAM, Key.RIGHT_CURRENT));
    }

    private double finalTime() {
        if (settings.isSteady()) {
            return Double.POSITIVE_INFINITY;
        }
        double time = settings.number(Key.FINAL);
        if (time < 0) {
            throw settings.get(Key.FINAL).error("the final time must not be negative");
        }
        return time;
    }

    private Expression field(Key key) {
        Expression field = settings.field(key);
        if (settings.isSteady() && field.varies(Variable.T)) {
            throw settings.whole(key).error("a steady problem has no t; remove it, or give time.final a number");
        }
        return field;
    }

    private SlabProblem.Pulse pulse(double left, double right) {
        if (!settings.has(Key.PULSE_X) && !settings.has(Key.PULSE_WEIGHT)) {
            return new SlabProblem.Pulse(left, 0);
        }
        double position = settings.number(Key.PULSE_X);
        double weight = settings.number(Key.PULSE_WEIGHT);
        if (weight < 0) {
            throw settings.get(Key.PULSE_WEIGHT).error("the weight of the pulse must not be negative");
        }
        if (weight > 0 && (position < left || position > right)) {
            throw settings.get(Key.PULSE_X)
                    .error("the pulse at x = " + position + " lies outside [" + left + ", " + right + "]");
        }
        return new SlabProblem.Pulse(position, weight);
    }

    CollisionLaw collision() {
        String name = settings.choice(Key.COLLISION);
        List<Key> kernels =
                Stream.of(Key.KERNEL, Key.LEGENDRE, Key.G).filter(settings::has).toList();
        if (kernels.size() > 1) {
            throw settings.get(kernels.get(1)).error(kernels.get(0).path + " gives the kernel already; keep one");
        }
        if (!name.equals("kernel")) {
            if (!kernels.isEmpty()) {
                throw settings.get(kernels.get(0))
                        .error("it would be ignored; set medium.collision = \"kernel\" to use it");
            }
            return name.equals("isotropic") ? CollisionLaw.ISOTROPIC : new CollisionLaw.LaplaceBeltrami();
        }
        if (settings.has(Key.G)) {
            double g = settings.number(Key.G);
            if (Math.abs(g) > LARGEST_G) {
                throw settings.get(Key.G).error("the mean cosine must lie between -" + LARGEST_G + " and " + LARGEST_G);
            }
            return CollisionLaw.Series.henyeyGreenstein(g);
        }
        return settings.has(Key.LEGENDRE) ? series() : new CollisionLaw.Kernel(settings.field(Key.KERNEL));
    }

    private CollisionLaw series() {
        List<Double> beta = new ArrayList<>(settings.numbers(Key.LEGENDRE));
        if (Math.abs(beta.get(0) - 1) > 1e-6) {
            throw settings.get(Key.LEGENDRE)
                    .error("the list starts with the coefficient of degree 0, which must be 1 to conserve particles");
        }
        beta.set(0, 1.0);
        for (int l = 1; l < beta.size(); l++) {
            if (Math.abs(beta.get(l)) > 2 * l + 1) {
                throw settings.get(Key.LEGENDRE)
                        .error("the coefficient of degree " + l + " is " + beta.get(l) + ", but no kernel that is"
                                + " non-negative has one above 2l + 1 = " + (2 * l + 1) + " in size");
            }
        }
        return new CollisionLaw.Series(List.copyOf(beta));
    }

    private SlabProblem.End end(Key end, Key beam, Key current) {
        List<Key> present = Stream.of(end, beam, current).filter(settings::has).toList();
        if (settings.choice(Key.PERIODIC).equals("true")) {
            if (!present.isEmpty()) {
                throw settings.get(present.get(0))
                        .error("a periodic slab has no ends; remove this key or boundary.periodic");
            }
            return new SlabProblem.Periodic();
        }
        if (present.isEmpty() || present.contains(end)) {
            return settings.isMirror(end) ? new SlabProblem.Mirror() : new SlabProblem.Inflow(field(end));
        }
        double direction = settings.number(beam);
        if (direction == 0 || Math.abs(direction) > 1 || (direction < 0 && end == Key.LEFT_END)) {
            throw settings.get(beam).error("give the cosine of the beam's angle with the inward normal, in (0, 1]");
        }
        double strength = settings.has(current) ? settings.number(current) : 1;
        if (strength < 0) {
            throw settings.get(current).error("it must not be negative");
        }
        return new SlabProblem.Beam(Math.abs(direction), strength);
    }
}
