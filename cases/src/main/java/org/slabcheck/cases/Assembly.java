package org.slabcheck.cases;

import java.util.Locale;
import org.slabcheck.solver.Boundary;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.ClosureOptions;
import org.slabcheck.solver.Collision;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.Initial;
import org.slabcheck.solver.Medium;
import org.slabcheck.solver.Problem;
import org.slabcheck.solver.Reconstruction;
import org.slabcheck.solver.Scheme;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.Timing;

/** Builds the solver's objects from settings, so that each complaint names the key that caused it. */
record Assembly(Settings settings) {
    /** Cells times moments. The solver needs about 150 bytes for each, so this is 3 GB. */
    private static final long MAX_VALUES = 20_000_000;

    /** Cells times steps: ten thousand times the paper's largest run. */
    private static final long MAX_WORK = 1_000_000_000_000L;

    Simulation simulation() {
        Closure closure = closure();
        Problem problem = problem();
        Timing timing = timing();
        Reconstruction reconstruction = Reconstruction.valueOf(constantName(Key.RECONSTRUCTION));
        if (settings.has(Key.EXACT)) {
            settings.field(Key.EXACT);
        }
        long cells = problem.grid().cells();
        // The values that a reconstruction keeps at four nodes take about the memory of one moment.
        int perCell = closure.basis().size() + (reconstruction == Reconstruction.NONE ? 0 : nodes(closure) / 4);
        if (cells * perCell > MAX_VALUES) {
            throw settings.get(Key.CELLS).error("for this model the limit is " + MAX_VALUES / perCell + " cells");
        }
        int steps = settings.get(Key.FINAL).blame(() -> timing.count(problem.grid()));
        if (cells * steps > MAX_WORK) {
            throw settings.get(Key.CELLS)
                    .error("that takes " + steps + " steps; the limit on cells times steps is 1e12");
        }
        return Simulation.of(problem, closure, timing).withScheme(scheme()).withReconstruction(reconstruction);
    }

    Grid grid() {
        double left = settings.number(Key.LEFT);
        double right = settings.number(Key.RIGHT);
        int cells = settings.count(Key.CELLS, Grid.MAX_CELLS);
        return settings.get(Key.RIGHT).blame(() -> new Grid(left, right, cells));
    }

    Timing timing() {
        double end = settings.number(Key.FINAL);
        double cfl = settings.number(Key.CFL);
        Timing.Steps steps = Timing.Steps.valueOf(constantName(Key.STEPS));
        return settings.get(end < 0 ? Key.FINAL : Key.CFL).blame(() -> new Timing(end, cfl, steps));
    }

    Closure closure() {
        ClosureOptions options = options();
        Setting model = settings.get(Key.MODEL);
        return model.blame(() -> Closure.of(model.text(), options));
    }

    int nodes(Closure closure) {
        return options().nodesFor(closure.basis().order());
    }

    private ClosureOptions options() {
        double tolerance = settings.number(Key.TOLERANCE);
        int nodes = settings.has(Key.NODES) ? settings.count(Key.NODES, ClosureOptions.MAX_NODES) : 0;
        int iterations = settings.count(Key.ITERATIONS, Integer.MAX_VALUE);
        return settings.get(tolerance > 0 ? Key.ITERATIONS : Key.TOLERANCE)
                .blame(() -> new ClosureOptions(tolerance, nodes, iterations));
    }

    Problem problem() {
        Grid grid = grid();
        Medium medium = new Medium(
                collision(),
                settings.field(Key.ABSORPTION),
                settings.field(Key.SCATTERING),
                settings.field(Key.SOURCE));
        Expression psi = settings.field(Key.INITIAL);
        Boundary left = boundary(Key.LEFT_END);
        Boundary right = boundary(Key.RIGHT_END);
        if (!settings.has(Key.PULSE_X) && !settings.has(Key.PULSE_WEIGHT)) {
            return new Problem(grid, medium, Initial.of(psi), left, right);
        }
        double position = settings.number(Key.PULSE_X);
        double weight = settings.number(Key.PULSE_WEIGHT);
        return settings.get(weight < 0 ? Key.PULSE_WEIGHT : Key.PULSE_X)
                .blame(() -> new Problem(grid, medium, new Initial(psi, position, weight), left, right));
    }

    private Collision collision() {
        String name = settings.choice(Key.COLLISION);
        if (name.equals("kernel")) {
            Expression kernel = settings.field(Key.KERNEL);
            return settings.get(Key.KERNEL).blame(() -> Collision.kernel((mu, nu) -> kernel.at(0, nu, mu)));
        }
        if (settings.has(Key.KERNEL)) {
            throw settings.get(Key.KERNEL).error("it would be ignored; set medium.collision = \"kernel\" to use it");
        }
        return name.equals("isotropic") ? Collision.isotropic() : Collision.laplaceBeltrami();
    }

    private Boundary boundary(Key end) {
        if (settings.choice(Key.PERIODIC).equals("false")) {
            return settings.isMirror(end) ? new Boundary.Mirror() : new Boundary.Inflow(settings.field(end));
        }
        if (settings.has(end)) {
            throw settings.get(end).error("a periodic slab has no ends; remove this key or boundary.periodic");
        }
        return new Boundary.Periodic();
    }

    private Scheme scheme() {
        boolean atStart = settings.choice(Key.COEFFICIENTS).equals("start");
        String name = settings.choice(Key.SCHEME);
        if (atStart && name.equals("strang")) {
            throw settings.get(Key.COEFFICIENTS)
                    .error("strang takes them at the middle of each half step; remove this key");
        }
        return switch (name) {
            case "explicit" -> Scheme.EXPLICIT;
            case "strang" -> Scheme.STRANG;
            default -> atStart ? Scheme.IMEX_LAGGED : Scheme.IMEX;
        };
    }

    private String constantName(Key key) {
        return settings.choice(key).toUpperCase(Locale.ROOT);
    }
}
