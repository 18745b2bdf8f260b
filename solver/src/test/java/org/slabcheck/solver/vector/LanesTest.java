package org.slabcheck.solver.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.slabcheck.solver.vector.Lanes.WIDTH;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.solver.numerics.Vectors;

/** The vector code gives the bits of the plain code. */
class LanesTest {
    private final Lanes vector = LaneChoice.vectorOrPlain();

    @Test
    void theVectorCodeLoads() {
        assertThat(vector.getClass().getSimpleName()).isEqualTo("VectorLanes");
    }

    @Property(tries = 25, seed = "2")
    void inProducts(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 9) int rows,
            @ForAll @IntRange(min = 1, max = 7) int columns) {
        Random random = new Random(seed);
        double[] entries = random(random, 1);
        Matrix matrix = new Matrix(rows, columns, (i, j) -> j < i / 4 ? 0 : entries[i * columns + j]);
        double[] in = random(random, columns);
        double[] out = random(random, rows);
        same(out, (lanes, result) -> lanes.multiply(matrix, in, result));
        same(out, (lanes, result) -> lanes.weigh(matrix, in, result, new double[out.length]));

        vector.multiply(matrix, in, out);
        double last = IntStream.range((rows - 1) / 4, columns)
                .mapToDouble(j -> entries[(rows - 1) * columns + j] * in[j * WIDTH + WIDTH - 1])
                .sum();
        assertThat(out[out.length - 1]).isCloseTo(last, within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void withABasisThatStartsWithOne(int columns) {
        Random random = new Random(columns);
        double[] entries = random(random, 1);
        Matrix matrix = new Matrix(7, columns, (i, j) -> j == 0 ? 1 : entries[i * columns + j]);
        double[] in = Vectors.times(10, random(random, columns));
        double[] out = random(random, 7);
        same(out, (lanes, result) -> lanes.weigh(matrix, in, result, new double[out.length]));
        same(out, (lanes, result) -> lanes.powers(matrix, in, result, false));
        same(out, (lanes, result) -> lanes.powers(matrix, Vectors.times(100, in), result, true));
    }

    @Test
    void withMirroredNodes() {
        Matrix matrix = new Matrix(6, 2, (i, j) -> j == 0 ? 1 : (i - 2.5) / 2.5);
        double[] in = Vectors.times(100, random(new Random(1), 2));
        double[] out = new double[6 * WIDTH];
        same(out, (lanes, result) -> lanes.powers(matrix, in, result, false));

        vector.powers(matrix, in, out, false);
        for (int i = 0; i < out.length; i++) {
            int row = i / WIDTH;
            double exponent = in[i % WIDTH] + in[WIDTH + i % WIDTH] * ((row - 2.5) / 2.5);
            // Two polynomials, and the rounding of an exponent of up to 400.
            assertThat(out[i] / StrictMath.pow(2, exponent)).isCloseTo(1, within(1e-13));
        }
    }

    @Property(tries = 10, seed = "3")
    void inOperationsOnRows(@ForAll long seed) {
        Random random = new Random(seed);
        double[] x = random(random, 3);
        double[] y = random(random, 3);
        double[] out = random(random, 3);
        double[] parts = random(random, 12);
        same(Vectors.times(50, x), (lanes, result) -> lanes.exp(result, result.length - 3));
        same(out, (lanes, result) -> lanes.divide(x, 2, y, 1, result, 1));
        same(out, (lanes, result) -> lanes.subtractProduct(x, 1, y, 2, result, 2));
        same(out, (lanes, result) -> lanes.combine(0.3, x, -1.7, y, result));
        same(out, (lanes, result) -> lanes.scaleAndAdd(result, x, y));
        same(out, (lanes, result) -> lanes.scale(result, x));
        same(out, (lanes, result) -> lanes.correlate(x, parts, result, 1, 2));
        same(out, (lanes, result) -> lanes.gather(parts, result));
        for (int sign : new int[] {-1, 1}) {
            same(out, (lanes, result) -> lanes.faces(parts, sign, 0.3, result));
            same(out, (lanes, result) -> lanes.advect(x, 1, y, sign, result, 1));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.9, 1.1, Double.NaN})
    void inTestsOfEveryLane(double odd) {
        double[] ones = new double[2 * WIDTH];
        Arrays.fill(ones, 1);
        for (Lanes lanes : List.of(vector, new PlainLanes())) {
            assertThat(lanes.outside(ones, 1, 1)).isZero();
            assertThat(lanes.differ(ones, ones, 0)).isFalse();
            for (int i = 0; i < ones.length; i++) {
                double[] changed = ones.clone();
                changed[i] = odd;
                assertThat(lanes.outside(changed, 0.95, 1.05)).isEqualTo(i < WIDTH ? 1L << i : 0);
                assertThat(lanes.differ(changed, ones, 0.05)).isTrue();
                assertThat(lanes.differ(changed, ones, 0.2)).isEqualTo(Double.isNaN(odd));
            }
        }
    }

    private void same(double[] start, BiConsumer<Lanes, double[]> operation) {
        double[] plain = start.clone();
        double[] tuned = start.clone();
        operation.accept(new PlainLanes(), plain);
        operation.accept(vector, tuned);
        assertThat(Arrays.mismatch(tuned, plain)).isEqualTo(-1);
        assertThat(plain).isNotEqualTo(start);
    }

    private static double[] random(Random random, int rows) {
        return random.doubles((long) rows * WIDTH, -2, 2).toArray();
    }
}
