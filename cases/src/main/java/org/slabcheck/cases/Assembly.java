package org.slabcheck.cases;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.slabcheck.files.InputException;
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
        Problem problem = problem();
        Closure closure = closure();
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
        if (settings.isSteady()) {
            throw obstacle(new Description(settings).problem()).orElseThrow();
        }
        double end = settings.number(Key.FINAL);
        double cfl = settings.number(Key.CFL);
        Timing.Steps steps = Timing.Steps.valueOf(constantName(Key.STEPS));
        return settings.get(end < 0 ? Key.FINAL : Key.CFL).blame(() -> new Timing(end, cfl, steps));
    }

    Closure closure() {
        ClosureOptions options = options();
        Setting model = settings.get(Key.MODEL);
        if (hasKineticModel()) {
            throw model.error(
                    "the scheme solves moment models, such as M3 or P7. 'slabcheck exact --model' takes this one");
        }
        return model.blame(() -> Closure.of(model.text(), options));
    }

    boolean hasKineticModel() {
        return settings.has(Key.MODEL) && settings.get(Key.MODEL).text().matches("(?i)kinetic|D?S[0-9]+");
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
        SlabProblem slab = new Description(settings).problem();
        obstacle(slab).ifPresent(refusal -> {
            throw refusal;
        });
        return new Problem(
                grid,
                new Medium(collision(slab.collision()), slab.absorption(), slab.scattering(), slab.source()),
                new Initial(
                        slab.initial(), slab.pulse().position(), slab.pulse().weight()),
                boundary(slab.leftEnd()),
                boundary(slab.rightEnd()));
    }

    /** What the case has that the paper's scheme does not solve. */
    Optional<InputException> obstacle(SlabProblem slab) {
        String mend = ". 'slabcheck exact' solves this case";
        if (slab.isSteady()) {
            return Optional.of(settings.get(Key.FINAL).error("the scheme steps in time, so it needs a number" + mend));
        }
        if (!slab.multiplication().isConstant() || slab.multiplication().at(0, 0, 0) != 0) {
            return Optional.of(settings.whole(Key.MULTIPLICATION).error("the scheme has no multiplication" + mend));
        }
        if (slab.source().isConstant() && slab.source().at(0, 0, 0) < 0) {
            return Optional.of(settings.whole(Key.SOURCE).error("it must not be negative"));
        }
        return Stream.of(Key.LEFT_BEAM, Key.RIGHT_BEAM)
                .filter(settings::has)
                .findFirst()
                .map(beam -> settings.get(beam)
                        .error("the scheme's ends take no beam of one direction; write a narrow Gaussian in mu"
                                + mend));
    }

    Collision collision(CollisionLaw law) {
        if (law instanceof CollisionLaw.Kernel given) {
            return settings.get(Key.KERNEL).blame(() -> Collision.kernelOf(given.kernel()));
        }
        if (law instanceof CollisionLaw.Series series && series.beta().size() > 1) {
            return settings.get(settings.has(Key.G) ? Key.G : Key.LEGENDRE).blame(() -> Collision.kernel(series::at));
        }
        return law instanceof CollisionLaw.Series ? Collision.isotropic() : Collision.laplaceBeltrami();
    }

    private static Boundary boundary(SlabProblem.End end) {
        if (end instanceof SlabProblem.Inflow inflow) {
            return new Boundary.Inflow(inflow.psi());
        }
        return end instanceof SlabProblem.Mirror ? new Boundary.Mirror() : new Boundary.Periodic();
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
