package org.slabcheck.features.steps.runs;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.LongSummaryStatistics;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.steps.measure.Measured;
import org.slabcheck.features.steps.measure.Quantity;
import org.slabcheck.features.steps.measure.Sample;
import org.slabcheck.reference.Numbers;
import org.slabcheck.solver.Scheme;
import org.slabcheck.solver.State;

/** What happened during a run. An outside solver does not tell, so its scenario is skipped. */
public record RunQuantities(Runs runs, Evidence evidence) {

    @Quantity(
            name = "mass imbalance",
            meaning = "The share by which initial mass, inflow and emission miss final mass, outflow and absorption.")
    public Sample imbalance(Run run) {
        State.MassBalance mass = run.accounts().mass();
        return Sample.at(
                run,
                mass.defect(),
                "initial " + mass.initial() + " + inflow " + mass.inflow() + " + emitted " + mass.emitted()
                        + " should equal final " + mass.current() + " + outflow " + mass.outflow() + " + absorbed "
                        + mass.absorbed());
    }

    @Quantity(name = "number of steps", meaning = "The time steps that the run took.", ledger = true)
    public long steps(Run run) {
        return run.accounts().steps();
    }

    @Quantity(
            name = "number of regularisations",
            meaning = "How often the closure had to mix in an isotropic part.",
            advice = "closure.nodes, which may not resolve moments so close to the boundary, and closure.iterations")
    public long regularisations(Run run) {
        return run.accounts().effort().regularisations();
    }

    @Quantity(
            name = "first unrealizable step",
            meaning = "The step in which a cell first leaves the realizable set. The check fails if none does.")
    public Measured firstExit() {
        CaseFile problem = runs.all().get(0).problem();
        return Measured.each(runs.all(), run -> {
                    Audit.Exit exit = runs.audit(run).firstExit().orElseThrow(() -> {
                        run.table();
                        return new AssertionError(run + " never leaves the realizable set.");
                    });
                    evidence.text("The first state outside the set", exit.description());
                    return Sample.count(run, exit.step());
                })
                .about(runs.subject() + (problem.simulation().scheme().equals(Scheme.EXPLICIT) ? ", explicit" : "")
                        + ", CFL " + Numbers.text(problem.timing().cfl(), 5));
    }

    @Quantity(
            name = "number of warnings",
            meaning =
                    "About data that the grid, the step or the quadrature does not resolve. The report shows them in any case.")
    public long warnings(Run run) {
        run.accounts();
        return runs.warnings(run.recipe).size();
    }

    @Quantity(
            name = "number of cell updates",
            meaning = "Cells times transport stages: the cost, the same on every machine.")
    public long updates(Run run) {
        return steps(run)
                * run.problem().cells()
                * (run.problem().simulation().scheme().equals(Scheme.STRANG) ? 2 : 1);
    }

    @Quantity(
            name = "CPU time",
            meaning =
                    "In seconds, on one thread: the least of five more solves, or of fewer once they have taken 0.2 s.")
    public double seconds(Run run) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        LongSummaryStatistics times = new LongSummaryStatistics();
        while (times.getCount() < 5 && times.getSum() < 2e8) {
            long start = clock.getCurrentThreadCpuTime();
            runs.watch(run, simulation -> simulation.withThreads(1), state -> {});
            times.accept(clock.getCurrentThreadCpuTime() - start);
        }
        return times.getMin() / 1e9;
    }
}
