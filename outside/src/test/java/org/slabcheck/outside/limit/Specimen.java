package org.slabcheck.outside.limit;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.cases.seeded.Trait;
import org.slabcheck.exact.request.Model;
import org.slabcheck.outside.Abilities;
import org.slabcheck.outside.Abilities.Values;
import org.slabcheck.outside.limit.Marching.Flux;
import org.slabcheck.reference.Table;
import org.slabcheck.solver.State;

/** Right solvers of many kinds, which can be given a wrong factor in any term. */
enum Specimen {
    UPWIND(1, new Marching(Flux.UPWIND, 0.9, true), false),
    /** Its steps do not halve from grid to grid, and the last is short. */
    UPWIND_SAMPLED_AT_CFL_0_37(1, new Marching(Flux.UPWIND, 0.37, false), true),
    RUSANOV(1, new Marching(Flux.RUSANOV, 0.45, true), false),
    LAX_FRIEDRICHS_AT_CFL_0_3(1, new Marching(Flux.LAX_FRIEDRICHS, 0.3, true), true),
    LAX_WENDROFF(2, new Marching(Flux.LAX_WENDROFF, 0.83, true), true),
    MINMOD(2, new Marching(Flux.MINMOD, 0.8, true), false),
    STEADY_UPWIND(1, Sweeping.STEP, Values.AVERAGES),
    DIAMOND_AT_EDGES(2, Sweeping.DIAMOND, Values.EDGES),
    STEP_CHARACTERISTIC(2, Sweeping.CHARACTERISTIC, Values.AVERAGES),
    MONTE_CARLO(
            new Abilities(
                    List.of(Model.KINETIC),
                    0,
                    1e-8,
                    EnumSet.of(
                            Trait.STEADY,
                            Trait.VACUUM,
                            Trait.MIRROR,
                            Trait.ISOTROPIC,
                            Trait.ABSORPTION,
                            Trait.SOURCE,
                            Trait.LAYERS,
                            Trait.VOID),
                    1,
                    Values.AVERAGES),
            (problem, bugs) -> Particles.solve(problem, new Ordinates(problem.withModel("S2"), false, bugs), 200_000)),
    /** The paper's scheme, for moment models. It takes no wrong factor. */
    OURS(Abilities.undeclared(1), (problem, bugs) -> table(problem.simulation().run()));

    private interface Solver {
        Table solve(CaseFile problem, Map<String, Double> bugs);
    }

    @SuppressWarnings("ImmutableEnumChecker")
    final Abilities abilities;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Solver solver;

    Specimen(Abilities abilities, Solver solver) {
        this.abilities = abilities;
        this.solver = solver;
    }

    Specimen(int order, Marching scheme, boolean sampled) {
        this(ordinates(order, Trait.STEADY, sampled ? Values.CENTRES : Values.AVERAGES), (problem, bugs) -> {
            Ordinates p = new Ordinates(problem, sampled, bugs);
            return p.table(scheme.solve(p));
        });
    }

    Specimen(int order, Sweeping scheme, Values values) {
        this(ordinates(order, Trait.TRANSIENT, values), (problem, bugs) -> {
            Ordinates p = new Ordinates(problem, false, bugs);
            return p.table(scheme.solve(p, values == Values.EDGES));
        });
    }

    private static Abilities ordinates(int order, Trait lacking, Values values) {
        Set<Trait> supports = EnumSet.copyOf(Trait.SUPPORTABLE);
        supports.removeAll(List.of(lacking, Trait.BEAM));
        if (lacking == Trait.TRANSIENT) {
            supports.removeAll(List.of(Trait.LAPLACE_BELTRAMI, Trait.STIFF));
        }
        return new Abilities(List.of(Model.parse("DS8")), order, 1e-8, supports, Ordinates.MOMENTS, values);
    }

    static Table table(State state) {
        return Table.of(
                Table.resultColumns(state.closure().basis().order()),
                IntStream.range(0, state.grid().cells())
                        .mapToObj(cell -> DoubleStream.concat(
                                        DoubleStream.of(state.grid().centre(cell)),
                                        Arrays.stream(state.monomialMoments(cell)))
                                .toArray())
                        .toList());
    }

    Function<CaseFile, Table> with(Map<String, Double> bugs) {
        return problem -> solver.solve(problem, bugs);
    }

    Examiner examined(long seed, Map<String, Double> bugs) {
        return new Examiner(abilities, with(bugs), seed, true);
    }
}
