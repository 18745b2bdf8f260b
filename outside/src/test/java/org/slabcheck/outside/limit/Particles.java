package org.slabcheck.outside.limit;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.reference.Table;

/** Analog Monte Carlo for a steady slab with isotropic data, with a track-length tally. */
final class Particles {
    private static final int BATCHES = 50;

    private Particles() {}

    static Table solve(CaseFile problem, Ordinates p, int histories) {
        p.at(0);
        SplittableRandom random = new SplittableRandom(problem.toToml().hashCode());
        double dx = p.grid.width();
        double[] births = IntStream.range(0, p.cells)
                .mapToDouble(j -> 2 * dx * p.source[j][0])
                .toArray();
        Arrays.parallelPrefix(births, Double::sum);
        double[] sum = new double[p.cells];
        double[] squares = new double[p.cells];
        for (int batch = 0; batch < BATCHES; batch++) {
            double[] track = new double[p.cells];
            for (int history = 0; history < histories / BATCHES; history++) {
                follow(p, -1 - Arrays.binarySearch(births, random.nextDouble() * births[p.cells - 1]), random, track);
            }
            for (int j = 0; j < p.cells; j++) {
                double density = track[j] * births[p.cells - 1] * BATCHES / histories / dx;
                sum[j] += density / BATCHES;
                squares[j] += density * density / BATCHES;
            }
        }
        return Table.of(
                List.of("x", "u0", "u0_sigma"),
                IntStream.range(0, p.cells)
                        .mapToObj(j -> new double[] {
                            p.grid.centre(j), sum[j], Math.sqrt((squares[j] - sum[j] * sum[j]) / (BATCHES - 1))
                        })
                        .toList());
    }

    private static void follow(Ordinates p, int start, SplittableRandom random, double[] track) {
        int cell = start;
        double place = random.nextDouble();
        double mu = 2 * random.nextDouble() - 1;
        while (true) {
            double total = p.absorption[cell] + p.scattering[cell];
            double toEdge = (mu > 0 ? 1 - place : -place) * p.grid.width() / mu;
            double toCollision = -Math.log(1 - random.nextDouble()) / total;
            track[cell] += Math.min(toEdge, toCollision);
            if (toCollision < toEdge) {
                if (random.nextDouble() * total < p.absorption[cell]) {
                    return;
                }
                place += mu * toCollision / p.grid.width();
                mu = 2 * random.nextDouble() - 1;
            } else if (mu > 0 ? cell < p.cells - 1 : cell > 0) {
                cell += mu > 0 ? 1 : -1;
                place = mu > 0 ? 0 : 1;
            } else if ((mu > 0 ? p.slab.rightEnd() : p.slab.leftEnd()) instanceof SlabProblem.Mirror) {
                place = mu > 0 ? 1 : 0;
                mu = -mu;
            } else {
                return;
            }
        }
    }
}
