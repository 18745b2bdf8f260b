package org.slabcheck.outside;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.slabcheck.cases.CollisionLaw;
import org.slabcheck.cases.Expression;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.cases.seeded.Trait;
import org.slabcheck.solver.Distribution.Variable;

/** The words that a solver must support to be given a problem. The initial state may vary in x for any solver. */
public final class Needs {
    private static final int SAMPLES = 500;
    /** Collisions or absorptions on the way across the slab. */
    private static final double STIFF = 60;

    private Needs() {}

    public static Set<Trait> of(SlabProblem slab) {
        Set<Trait> needs =
                EnumSet.of(slab.isSteady() ? Trait.STEADY : Trait.TRANSIENT, of(slab.leftEnd()), of(slab.rightEnd()));
        CollisionLaw law = slab.collision();
        Trait operator = law instanceof CollisionLaw.LaplaceBeltrami ? Trait.LAPLACE_BELTRAMI : Trait.KERNEL;
        add(needs, law.equals(CollisionLaw.ISOTROPIC) ? Trait.ISOTROPIC : operator, acts(slab.scattering()));
        add(needs, Trait.ABSORPTION, acts(slab.absorption()));
        add(needs, Trait.MULTIPLICATION, acts(slab.multiplication()));
        add(needs, Trait.SOURCE, acts(slab.source()));
        add(needs, Trait.INITIAL, acts(slab.initial()) && !slab.isSteady());
        add(needs, Trait.PULSE, slab.pulse().weight() > 0);
        add(needs, Trait.ANISOTROPIC, slab.initial().varies(Variable.MU));
        for (SlabProblem.End end : List.of(slab.leftEnd(), slab.rightEnd())) {
            if (end instanceof SlabProblem.Inflow inflow) {
                variation(needs, inflow.psi(), slab);
            }
        }
        for (Expression datum : List.of(slab.absorption(), slab.scattering(), slab.multiplication(), slab.source())) {
            variation(needs, datum, slab);
        }
        double[] absorption = samples(slab.absorption(), slab);
        double[] scattering = samples(slab.scattering(), slab);
        for (int i = 0; i < SAMPLES; i++) {
            double total = (absorption[i] + scattering[i]) * (slab.right() - slab.left());
            add(needs, Trait.VOID, total == 0);
            add(needs, Trait.STIFF, total > STIFF);
        }
        return needs;
    }

    static Trait of(SlabProblem.End end) {
        if (end instanceof SlabProblem.Inflow inflow) {
            return acts(inflow.psi()) ? Trait.INFLOW : Trait.VACUUM;
        }
        return end instanceof SlabProblem.Beam
                ? Trait.BEAM
                : end instanceof SlabProblem.Mirror ? Trait.MIRROR : Trait.PERIODIC;
    }

    private static void variation(Set<Trait> needs, Expression datum, SlabProblem slab) {
        add(needs, Trait.TIME_DEPENDENT, datum.varies(Variable.T));
        add(needs, Trait.ANISOTROPIC, datum.varies(Variable.MU));
        int jumps = datum.breaks(Variable.X, slab.left(), slab.right(), time(slab), 0, 0.5).length;
        boolean smooth = Arrays.stream(samples(datum, slab)).distinct().count() > jumps + 1;
        add(needs, smooth ? Trait.SMOOTH : Trait.LAYERS, smooth || jumps > 0);
    }

    private static double[] samples(Expression datum, SlabProblem slab) {
        return IntStream.range(0, SAMPLES)
                .mapToDouble(i ->
                        datum.at(time(slab), slab.left() + (i + 0.5) / SAMPLES * (slab.right() - slab.left()), 0.5))
                .toArray();
    }

    private static double time(SlabProblem slab) {
        return slab.isSteady() ? 0 : slab.finalTime();
    }

    private static boolean acts(Expression datum) {
        return Arrays.stream(Variable.values()).anyMatch(datum::varies) || datum.at(0, 0, 0) != 0;
    }

    private static void add(Set<Trait> needs, Trait trait, boolean needed) {
        if (needed) {
            needs.add(trait);
        }
    }
}
