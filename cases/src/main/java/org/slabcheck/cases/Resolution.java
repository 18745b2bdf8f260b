package org.slabcheck.cases;

import static org.slabcheck.solver.Distribution.Variable.MU;
import static org.slabcheck.solver.Distribution.Variable.T;
import static org.slabcheck.solver.Distribution.Variable.X;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.slabcheck.solver.Box;
import org.slabcheck.solver.Distribution.Variable;
import org.slabcheck.solver.Grid;
import org.slabcheck.solver.Simulation;

/**
 * Says which data of a case the grid, the step or the closure's nodes do not resolve. The solver integrates jumps and
 * narrow features rightly; these are the ones for which the right mean is not yet the right answer.
 */
public final class Resolution {
    /** What each warning's line starts with. */
    public static final String PREFIX = "warning: ";

    /** Of a kernel's rates. Errors of the grid are seldom smaller. */
    private static final double KERNEL_TOLERANCE = 1e-4;
    /** As for the solver's choice between a datum's values and its means. */
    private static final int STEPS_IN_A_PIECE = 3;

    private final CaseFile file;
    private final Simulation simulation;
    private final Grid grid;
    private final Box whole;
    private final int steps;
    private final List<String> warnings = new ArrayList<>();

    private Resolution(CaseFile file, Simulation simulation) {
        this.file = file;
        this.simulation = simulation;
        grid = simulation.problem().grid();
        whole = new Box(0, simulation.timing().end(), grid.left(), grid.right(), -1, 1);
        steps = simulation.timing().count(grid);
    }

    /**
     * One line for each finding, which starts with {@link #PREFIX} and names the key and the mend. It takes no step, and
     * is empty for smooth, resolved data and for lone jumps.
     *
     * @throws org.slabcheck.files.InputException if the scheme cannot run the case
     */
    public static List<String> warnings(CaseFile file) {
        return warnings(file, file.simulation());
    }

    /** The same for a caller who has the case's simulation already. */
    public static List<String> warnings(CaseFile file, Simulation simulation) {
        try {
            return new Resolution(file, simulation).all();
        } catch (IllegalArgumentException e) {
            throw file.locate(e);
        }
    }

    private List<String> all() {
        SlabProblem slab = file.description();
        coefficient("the absorption", slab.absorption());
        coefficient("the scattering", slab.scattering());
        distribution("the source", slab.source(), whole, true);
        distribution("the initial state", slab.initial(), whole, true);
        if (slab.leftEnd() instanceof SlabProblem.Inflow end) {
            distribution("the left boundary data", end.psi(), whole, true);
        }
        if (slab.rightEnd() instanceof SlabProblem.Inflow end) {
            distribution("the right boundary data", end.psi(), whole, true);
        }
        if (file.exact().orElse(null) instanceof Expression psi) {
            distribution("the distribution", psi, whole.with(T, whole.tTo()), false);
        }
        double error = simulation.problem().medium().collision().quadratureError(simulation.closure());
        if (error > KERNEL_TOLERANCE) {
            warn(
                    "the kernel is too narrow for the closure's nodes, so that its rates are off by about "
                            + percent(error)
                            + ". Raise closure.nodes, or take medium.collision = \"laplace-beltrami\", the limit of peaked kernels");
        }
        return List.copyOf(warnings);
    }

    /** The effect of σa and σs is not linear in them, so a layer inside a cell is more than its mean. */
    private void coefficient(String subject, Expression datum) {
        narrow(datum, X, whole, grid.cells(), grid.cells())
                .ifPresent(x -> warn(subject + " has a feature narrower than a cell near x = " + shown(x)
                        + ", which the scheme sees only as a cell's mean. Raise domain.cells"));
        inTime(subject, datum, whole);
    }

    private void distribution(String subject, Expression datum, Box box, boolean closed) {
        if (datum.varies(MU) && datum.moves(X) && datum.moves(MU)) {
            narrow(datum, X, box, grid.cells(), grid.cells())
                    .ifPresent(x -> warn(subject + " has a feature narrower than a cell near x = " + shown(x)
                            + " that may move with mu, so its mean may be inexact. Raise domain.cells"));
        } else {
            datum.pole(X, box, grid.cells())
                    .ifPresent(x -> warn(subject + " has no bound near x = " + shown(x)
                            + ", so its mean is inexact. Cut it off with min"));
        }
        datum.pole(MU, box, 2)
                .ifPresent(mu -> warn(subject + " has no bound for mu " + (mu < 0 ? "<=" : ">=")
                        + " 0, so its moments are inexact. Cut it off with min"));
        inTime(subject, datum, box);
        double error = closed && steps > 0 ? new NodeCheck(file, simulation.closure()).error(datum, box) : 0;
        if (error > NodeCheck.TOLERANCE) {
            warn(subject + " is too narrow in mu for the closure's nodes, so that its fluxes are off by about "
                    + percent(error) + " of its density. Raise closure.nodes");
        }
    }

    private void inTime(String subject, Expression datum, Box box) {
        if (steps > 0) {
            narrow(datum, T, box, (steps + STEPS_IN_A_PIECE - 1) / STEPS_IN_A_PIECE, steps)
                    .ifPresent(t -> warn(subject + " changes faster than the steps of " + shown(whole.tTo() / steps)
                            + " follow near t = " + shown(t)
                            + ", so each step takes its mean" + (datum.moves(T) ? ", which may be inexact" : "")
                            + ". Lower time.cfl, or raise domain.cells"));
        }
    }

    private static OptionalDouble narrow(Expression datum, Variable along, Box box, int smoothPieces, int jumpPieces) {
        OptionalDouble smooth = datum.narrow(along, box, smoothPieces);
        return smooth.isPresent() ? smooth : datum.closeJumps(along, box, jumpPieces);
    }

    private void warn(String message) {
        String located = file.locate(new IllegalArgumentException(message)).getMessage();
        warnings.add(PREFIX + String.valueOf(located).replaceAll("\\s+", " "));
    }

    private static String shown(double value) {
        return new BigDecimal(value)
                .round(new MathContext(4))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.2g %%", 100 * share);
    }
}
