package org.slabcheck.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.Boundary;
import org.slabcheck.solver.Distribution;
import org.slabcheck.solver.Field;
import org.slabcheck.solver.Initial;
import org.slabcheck.solver.Medium;
import org.slabcheck.solver.Problem;
import org.slabcheck.solver.Simulation;
import org.slabcheck.solver.State;

/** Data that fall between the nodes of the grid, the steps or the angular rules. Each expected value is a closed form. */
class ResolutionTest {
    private static final CaseFile RING = CaseFile.parse("""
            model = "P1"
            domain = { left = 0, right = 1, cells = 10 }
            time.final = 0.5
            boundary.periodic = true
            """, "ring.toml");

    private static final String PEAKED =
            "(exp(-((mu-nu)/w)^2) + exp(-((2-mu-nu)/w)^2) + exp(-((2+mu+nu)/w)^2))/(w*sqrt(pi))";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            medium.source | 1000*step(t-0.101)*step(0.102-t)                 | 2                     | near t = 0.1
            medium.source | 1000*step(x-0.51)*step(0.511-x)                  | 1                     |
            medium.source | 1e5*step(mu-0.51)*step(0.51001-mu)               | 0.5                   |
            medium.source | 1e5*step(mu-0.5)*step(0.50001-mu)*(1+sin(2*pi*x-t)) | 0.5                |
            medium.source | 1e5*exp(-((t-0.3)/1e-5)^2)                       | 2*sqrt(pi)            | near t = 0.3
            medium.source | 1+1e5*exp(-((x-0.3)/1e-5)^2)                     | 1+sqrt(pi)            |
            medium.source | 1e10*exp(-((x-0.3)/1e-5)^2-((t-0.2)/1e-5)^2)     | 2*pi                  | near t = 0.1
            medium.source | 1e5*exp(-((mu-t)/1e-5)^2)                        | sqrt(pi)/2            | near t =
            medium.source | 1+cos(48*pi*t)                                   | 1                     | near t =
            medium.source | 1+cos(2000*pi*x)                                 | 1                     |
            medium.source | 100*exp(-100*t)                                  | 2                     | near t = 0.06
            medium.source | step(x-0.537)                                    | 0.463                 |
            medium.source | t*step(t-0.137)                                  | 0.25-0.137^2          |
            medium.source | step(0.25-t)                                     | 0.5                   |
            medium.source | step(x-t)                                        | 0.75                  |
            medium.source | step(x-t^2)+2*step(t^2-x)                        | 1+1/12                |
            medium.source | 1000*step(x-t-0.2)*step(t+0.201-x)               | 1                     | near t =
            medium.source | step(x-1000*(t-0.1))*step(0.1+1000*(t-0.1)-x)    | 2e-4                  | near t =
            medium.source | 1000*max(0, 1-abs(t-0.2)/0.001)                  | 2                     | near t = 0.1
            medium.source | 2*step(x-mu*t)                                   | 2-0.125               |
            initial.psi   | 1000*step(x-0.51)*step(0.511-x)                  | 2                     |
            initial.psi   | 1e5*exp(-((x-0.77)/1e-5)^2)*(1+mu)               | 2*sqrt(pi)            |
            initial.psi   | 1+1e6*exp(-((mu-0.4321)/1e-6)^2)                 | 2+sqrt(pi)            |
            initial.psi   | 1e10*exp(-((x-0.3)/1e-5)^2-((mu-0.2)/1e-5)^2)    | pi                    | may move with mu
            initial.psi   | step(x-0.5-mu/3)                                 | 1                     |
            initial.psi   | 1+cos(3000*pi*mu)                                | 2                     |
            initial.psi   | sqrt(x)                                          | 4/3                   |
            """)
    void theMassIsRight(String key, String datum, String mass, String warning) {
        CaseFile problem = RING.with(key, datum);
        double expected = Expression.number(mass, Map.of());
        // Smooth cells keep the five-point rule, which is held to 1e-6.
        assertThat(problem.simulation().run().mass().current()).isCloseTo(expected, within(1e-6 * expected));
        assertWarning(problem, key, warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"time.scheme=strang", "time.scheme=explicit", "time.coefficients=start", "time.steps=fixed"})
    void everySchemeTakesTheMeanOverItsOwnStages(String change) {
        CaseFile problem = RING.withAll(List.of(
                change, "medium.source=t+1000*step(t-0.49)*step(0.491-t)", "boundary.right=0", "boundary.left=0"));
        for (Simulation simulation :
                List.of(problem.simulation(), problem.simulation().withPlainStages())) {
            assertThat(simulation.run().mass().emitted()).isCloseTo(2.25, within(1e-12));
        }
        CaseFile pulse = problem.with("boundary.left", "1000*step(t-0.101)*step(0.102-t)");
        assertThat(pulse.simulation().run().mass().inflow()).isCloseTo(0.5, within(1e-12));
        assertThat(Resolution.warnings(pulse)).anyMatch(line -> line.contains("boundary.left"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            medium.absorption | 1000*step(x-0.51)*step(0.511-x)          | near x = 0.511
            medium.absorption | 1000*step(0.001-x)                       | near x = 0.001
            medium.scattering | 1+1e5*exp(-((x-0.33)/1e-5)^2)            | near x = 0.35
            medium.scattering | 1+sin(200*pi*x)                          | Raise domain.cells
            medium.scattering | 1000*step(t-0.101)*step(0.102-t)         | Lower time.cfl
            medium.absorption | 1/x                                      | near x = 0.05
            medium.absorption | step(x-0.537)                            |
            medium.absorption | step(x-0.32)*step(0.49-x)+step(0.32-x)   |
            medium.absorption | step(x-t/2-0.1)+abs(x-0.33)+sqrt(t)      |
            medium.absorption | (1+t)*sin(x)/x                           |
            medium.source     | 1e6*step(1e-6-(x-0.53)^2-(t-0.2)^2)      | near t =
            medium.source     | 1/sqrt(x)                                | no bound near x
            medium.source     | 1/sqrt(abs(x-0.53))                      | no bound near x
            initial.psi       | 1/sqrt(max(mu,0)+step(-mu))              | no bound for mu
            exact.psi         | 1/sqrt(x)                                | no bound near x
            """)
    void whatAMeanDoesNotMendIsWarnedOf(String key, String datum, String warning) {
        assertWarning(RING.with(key, datum), key, warning);
    }

    @Test
    void aJumpInsideACellOrAStepGivesItsShare() {
        CaseFile problem = RING.with("exact.psi", "step(x-0.537)+1e4*step(x-t-0.21)*step(t+0.2101-x)");
        double[][] averages = problem.grid().averages(problem.exact().orElseThrow(), 0.5, 0);
        assertThat(averages[5][0]).isCloseTo(2 * 0.63, within(1e-13));
        assertThat(averages[7][0]).isCloseTo(2 * 11, within(1e-9));

        // One cell and one backward Euler step, whose mean absorption is 3.
        CaseFile decay = RING.withAll(List.of(
                "domain.cells=1", "time.final=0.4", "initial.psi=1", "medium.absorption=16*step(x-0.25)*step(t-0.3)"));
        assertThat(decay.simulation().run().density(0)).isCloseTo(2 / (1 + 0.4 * 3), within(1e-13));
    }

    @ParameterizedTest
    @CsvSource({"1+sin(1e8*x), in x; raise domain.cells", "step(sin(1e9*t)), in t; lower time.cfl"})
    void whatCannotBeIntegratedIsRefused(String source, String mend) {
        CaseFile problem = RING.with("medium.source", source);
        assertThatThrownBy(() -> problem.simulation().run())
                .isInstanceOfSatisfying(
                        IllegalArgumentException.class,
                        e -> assertThat(problem.locate(e)).hasMessageContainingAll("medium.source", mend));
    }

    @Test
    void aNarrowNegativeDipIsRefused() {
        CaseFile problem = RING.with("medium.absorption", "1-2*exp(-((x-0.33)/1e-5)^2)");
        assertThatThrownBy(() -> problem.simulation().run()).hasMessageContaining("the absorption is -");
    }

    /** A field that can only be sampled gets the plain rules, which are those of the first release. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ring         | medium.source=exp(mu*sin(2*pi*x-t)); medium.absorption=1+sin(20*t)*x
            ring         | initial.psi=exp(-((x-0.5)/0.1)^2)*(1+mu^2); medium.source=step(mu)*exp(-10*t)
            ring         | domain.cells=100; medium.source=(1+t)*exp(-((x-0.5)/0.02)^2)+step(x-0.3)*step(0.7-x)
            ring         | domain.cells=40; medium.source=exp(-((x-t)/0.05)^2)+exp(-((x-mu*t)/0.1)^2)
            manufactured | domain.cells=10
            manufactured | K=25; domain.cells=20
            layered-slab | time.final=0.2
            source-beam  | time.final=0.05
            two-beams    | time.final=0.05
            reed         | time.final=0.1
            """)
    void resolvedDataKeepTheirBitsAndGetNoWarning(String name, String changes) {
        CaseFile file = (name.equals("ring") ? RING : CaseFile.builtIn(name)).withAll(List.of(changes.split(";")));
        assertThat(moments(file.simulation())).isDeepEqualTo(moments(sampled(file)));
        assertThat(Resolution.warnings(file)).isEmpty();
    }

    /** The series is held to 2e-13, and the run is too short for errors to grow. */
    @ParameterizedTest
    @ValueSource(strings = {"exp(mu*sin(2*pi*x-t))", "t*(1+sin(2*pi*x))*step(x-0.25)+t*exp(-((x-0.1)/0.001)^2)"})
    void aLongRunInterpolatesItsSmoothData(String source) {
        CaseFile file = RING.withAll(List.of("domain.cells=10000", "time.final=0.0046", "medium.source=" + source));
        double[][] fast = moments(file.simulation());
        double[][] plain = moments(sampled(file));
        assertThat(Arrays.deepEquals(fast, plain)).isFalse();
        for (int cell = 0; cell < fast.length; cell++) {
            assertThat(fast[cell]).containsExactly(plain[cell], within(1e-12 * 0.0046));
        }
    }

    /** For P1 the rate of u₁ is ¾∬K·(μ − ν)² = 3w²/4 − w³/(2√π), up to e^(−1/w²). The second row gives 0.31584029. */
    @ParameterizedTest
    @CsvSource({"0.05, 400, 0", "0.01, 1e4, 1e-12", "1e-4, 1e8, 0"})
    void aPeakedKernelHasItsTrueRate(double w, double scattering, String floor) {
        CaseFile problem = peaked(w, floor).with("medium.scattering", "" + scattering);
        State end = problem.simulation().run();
        double rate = 0.75 * w * w - w * w * w / (2 * Math.sqrt(Math.PI)) + 2 * Double.parseDouble(floor);
        double expected = 2.0 / 3 * Math.pow(1 + scattering * rate / end.steps(), -end.steps());
        assertThat(end.monomialMoments(0)[1]).isCloseTo(expected, within(1e-7));
        assertThat(Resolution.warnings(problem)).isEmpty();
    }

    @Test
    void anEntropyModelNeedsNodesForAPeakedKernel() {
        CaseFile problem = peaked(0.01, "1e-12").withModel("M1").with("medium.scattering", "1e4");
        assertWarning(problem, "medium.kernel", "Raise closure.nodes");
        CaseFile mended = problem.with("closure.nodes", "100");
        assertWarning(mended, "", null);
        assertThat(mended.simulation().run().monomialMoments(0)[1]).isCloseTo(0.3076, within(1e-4));
    }

    @Test
    void aNarrowPartOfAKernelCountsInItsChecks() {
        CaseFile problem = RING.with("medium.collision", "kernel");
        assertThatThrownBy(problem.with("medium.kernel", "0.5+1e5*exp(-((mu+nu-0.1234)/1e-6)^2)")::simulation)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not normalised");
        assertThatThrownBy(problem.with("medium.kernel", "0.25+0.5e6*exp(-((mu-0.1234)/1e-6)^2)/sqrt(pi)")::simulation)
                .hasMessageContaining("not symmetric");
    }

    @ParameterizedTest
    @CsvSource({"M1, 3, 1+0.9*mu", "M2, 20, 1e-6+exp(-((mu-0.5)/0.01)^2)"})
    void aClosureWithTooFewNodesForTheDataIsWarnedOf(String model, String nodes, String psi) {
        CaseFile problem = RING.withModel(model).with("initial.psi", psi);
        assertWarning(problem.with("closure.nodes", nodes), "initial.psi", "Raise closure.nodes");
        assertWarning(problem.with("closure.nodes", "250"), "", null);
    }

    private static CaseFile peaked(double w, String floor) {
        return RING.withAll(List.of(
                "constants.w=" + w,
                "domain.right=0.001",
                "domain.cells=1",
                "time.final=1",
                "initial.psi=1+mu",
                "medium.collision=kernel",
                "medium.kernel=" + PEAKED + "+" + floor));
    }

    private static void assertWarning(CaseFile problem, String key, @Nullable String words) {
        List<String> warnings = Resolution.warnings(problem);
        if (words == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings)
                    .anySatisfy(line -> assertThat(line).startsWith("warning: ").contains(key, words));
        }
    }

    private static double[][] moments(Simulation simulation) {
        State end = simulation.run();
        return IntStream.range(0, end.grid().cells()).mapToObj(end::moments).toArray(double[][]::new);
    }

    private static Simulation sampled(CaseFile file) {
        Problem problem = file.problem();
        Medium medium = problem.medium();
        Problem plain = new Problem(
                problem.grid(),
                new Medium(
                        medium.collision(),
                        sampled(medium.absorption()),
                        sampled(medium.scattering()),
                        sampled(medium.source())),
                Initial.of(sampled(problem.initial().psi())),
                sampled(problem.left()),
                sampled(problem.right()));
        return Simulation.of(plain, file.closure(), file.timing());
    }

    private static Boundary sampled(Boundary end) {
        return end instanceof Boundary.Inflow inflow ? new Boundary.Inflow(sampled(inflow.psi())) : end;
    }

    private static Field sampled(Distribution data) {
        Field field = (Field) data;
        return new Field() {
            @Override
            public double at(double t, double x, double mu) {
                return field.at(t, x, mu);
            }

            @Override
            public void sample(double t, double x, double[] mu, double[] values) {
                field.sample(t, x, mu, values);
            }

            @Override
            public boolean varies(Variable variable) {
                return field.varies(variable);
            }
        };
    }
}
