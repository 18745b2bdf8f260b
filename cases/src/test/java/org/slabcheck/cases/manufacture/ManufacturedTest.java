package org.slabcheck.cases.manufacture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.cases.CaseFile;
import org.slabcheck.cases.CollisionLaw;
import org.slabcheck.cases.Expression;
import org.slabcheck.cases.SlabProblem;
import org.slabcheck.files.InputException;
import org.slabcheck.solver.Field;

class ManufacturedTest {
    private static final CaseFile SLAB = CaseFile.parse("""
            model = "P3"
            constants = { a = -0.5, w = 0.05 }
            domain = { left = 0, right = 1, cells = 10 }
            time.final = 0.5
            medium.scattering = 1
            initial.delta = { x = 0.5, weight = 1 }
            boundary = { left = "1 - a", right = { beam = 0.5 } }
            """, "slab.toml");
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendreHighPrecision(10, 0, 1);

    private final Random random = new Random(1);

    /** The derivatives are differences of sixth order here, good to about 1e-11, and the second ones to 1e-9. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(mu*sin(2*pi*x-t))                                  | medium.absorption=1+a*x*t
            tanh(x-t)/(2+cos(x*mu))+sqrt(1+x^2)*log(2+t*mu)+3      | medium.multiplication=x-a
            (1+x)^(t+mu)+sinh(x*mu)*cosh(t)-a*2^x+(2+mu)^-1.5+x^17 | medium.collision=laplace-beltrami
            1+max(0,0.1-(x-t)^2)^8+abs(mu)*x+min(x,2)              | layer.1.until=0.3; layer.1.scattering=5; layer.2.absorption=x
            2+x*mu*exp(-x)                                         | time.final=steady; medium.legendre=[1, 1.5, 0.5]
            1/(2+mu*x)                                             | time.final=steady; medium.collision=laplace-beltrami
            """)
    void thePrintedCaseHasPsiAsItsSolution(String text, String changes) {
        CaseFile original = SLAB.withAll(List.of(changes.split(";")));
        Field psi = Expression.parse(text, original.constants(), "t", "x", "mu");
        CaseFile made = printed(original, text);
        SlabProblem given = original.description();
        SlabProblem slab = made.description();
        assertThat(slab.pulse().weight()).isZero();
        assertThat(made.constants()).isEmpty();
        for (int i = 0; i < 20; i++) {
            double t = slab.isSteady() ? 0 : 0.5 * random.nextDouble();
            double x = random.nextDouble();
            double mu = 2 * random.nextDouble() - 1;
            double value = psi.at(t, x, mu);
            double source = slope(s -> psi.at(s, x, mu), t)
                    + mu * slope(s -> psi.at(t, s, mu), x)
                    + given.absorption().at(t, x, 0) * value
                    - given.scattering().at(t, x, 0) * collision(given.collision(), nu -> psi.at(t, x, nu), mu)
                    - given.multiplication().at(t, x, 0) * integral(nu -> psi.at(t, x, nu)) / 2;
            assertThat(slab.source().at(t, x, mu)).isCloseTo(source, within(1e-8));
            assertThat(slab.scattering().at(t, x, 0))
                    .isEqualTo(given.scattering().at(t, x, 0));
            assertThat(slab.absorption().at(t, x, 0))
                    .isEqualTo(given.absorption().at(t, x, 0));
            assertThat(made.exact().orElseThrow().at(t, x, mu)).isEqualTo(value);
            assertThat(slab.initial().at(0, x, mu)).isCloseTo(slab.isSteady() ? 0 : psi.at(0, x, mu), within(1e-14));
            assertThat(((SlabProblem.Inflow) slab.leftEnd()).psi().at(t, 0, mu))
                    .isCloseTo(psi.at(t, 0, mu), within(1e-14));
            assertThat(((SlabProblem.Inflow) slab.rightEnd()).psi().at(t, 0, mu))
                    .isCloseTo(psi.at(t, 1, mu), within(1e-14));
        }
    }

    /** The source with scattering, less that without, is −C(ψ). Its reference sums 2,000 terms of the size of ψ. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(25*(mu-1)*(1+x))            | medium.collision=isotropic
            1/(1.05+mu*sin(3*x-t))/20       | medium.collision=isotropic
            exp(-((mu-x+t)/0.05)^2)         | medium.collision=isotropic
            step(mu-0.25)*x+abs(mu)*t       | medium.collision=isotropic
            exp(3*mu*sin(x-t))/10           | medium.g=0.9
            1/(2+mu*x)                      | medium.g=-0.5
            exp(mu*x)                       | medium.collision=kernel; medium.kernel=0.5+0.2*sin(5*mu)*sin(5*nu)
            exp(mu*x)                       | medium.collision=kernel; medium.kernel=(exp(-((mu-nu)/w)^2)+exp(-((2-mu-nu)/w)^2)+exp(-((2+mu+nu)/w)^2))/(w*sqrt(pi))
            """)
    void theAngularIntegralIsRightToRoundOff(String text, String changes) {
        CaseFile original = SLAB.withAll(List.of(changes.split(";")));
        Field psi = Expression.parse(text, Map.of(), "t", "x", "mu");
        Field with = printed(original, text).description().source();
        Field without =
                printed(SLAB.with("medium.scattering", "0"), text).description().source();
        CollisionLaw law = original.description().collision();
        for (int i = 0; i < 20; i++) {
            double t = 0.5 * random.nextDouble();
            double x = random.nextDouble();
            double mu = 2 * random.nextDouble() - 1;
            assertThat(without.at(t, x, mu) - with.at(t, x, mu))
                    .isCloseTo(collision(law, nu -> psi.at(t, x, nu), mu), within(1e-13));
        }
    }

    @Test
    void aSimpleSolutionGetsASourceThatCanBeRead() {
        Manufactured made = Manufactured.of(SLAB.with("boundary.periodic", "true"), "2 + mu * sin(2 * pi * x)");
        assertThat(made.problem().toToml())
                .contains(
                        "source = \"6.283185307179586 * mu^2 * cos(6.283185307179586 * x) + mu * sin(6.283185307179586 * x)\"")
                .contains("periodic = true");
        assertThat(made.warnings()).singleElement().asString().startsWith("warning: medium.source is negative");
        assertThat(Manufactured.of(SLAB, "1 + t").warnings()).isEmpty();
        assertThat(Manufactured.of(SLAB, "t * mu").warnings()).anyMatch(line -> line.contains("PSI is negative"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2+x                                | boundary.periodic=true            | does not fit the periodic ends
            2+sin(6.2831853*x)                 | boundary.periodic=true            | does not fit the periodic ends
            2+x*exp(-((t-0.2)/1e-4)^2)         | boundary.periodic=true            | does not fit the periodic ends
            2+mu*x                             | boundary.right=mirror             | not even in mu at the mirror boundary.right
            1+step(x-0.3)                      | model=P1                          | in x: it jumps at
            1+1e-9*step(t-0.3)                 | model=P1                          | in t: it jumps at
            1+abs(x-0.3)                       | model=P1                          | in x: it has a kink at
            1+max(0,1e-6-(x-0.3)^2-(t-0.2)^2)  | model=P1                          | it has a kink at
            1+sqrt(x)                          | model=P1                          | in x: its derivative is Infinity
            1+((x-0.313)^2)^0.25               | model=P1                          | its derivative has no bound between x = 0.31
            log(x-0.5)                         | model=P1                          | it is NaN
            1+abs(mu)                          | medium.collision=laplace-beltrami | in mu: it has a kink
            1+max(mu-x,0)^3                    | model=P1                          | moves with t or x
            1+abs(mu)                          | medium.g=0.95                     | too rough in mu
            1+t                                | time.final=steady                 | a steady problem has no t
            1+y                                | model=P1                          | 'y' is not known
            """)
    void whatCannotBeASolutionIsRefusedWithTheCause(String psi, String change, String cause) {
        assertThatThrownBy(() -> Manufactured.of(SLAB.withAll(List.of(change)), psi))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(psi, cause);
    }

    @Test
    void aMirrorStays() {
        SlabProblem slab =
                printed(SLAB.with("boundary.left", "mirror"), "2+mu*x+mu^2").description();
        assertThat(slab.leftEnd()).isEqualTo(new SlabProblem.Mirror());
    }

    private static CaseFile printed(CaseFile original, String psi) {
        return CaseFile.parse(Manufactured.of(original, psi).problem().toToml(), "made.toml");
    }

    private static double collision(CollisionLaw law, UnivariateFunction psi, double mu) {
        if (law instanceof CollisionLaw.Kernel given) {
            return integral(nu -> given.kernel().at(0, nu, mu) * psi.value(nu)) - psi.value(mu);
        }
        if (law instanceof CollisionLaw.Series series) {
            return integral(nu -> series.at(mu, nu) * psi.value(nu)) - psi.value(mu);
        }
        return slope(nu -> (1 - nu * nu) * slope(psi, nu), mu) / 2;
    }

    private static double integral(UnivariateFunction f) {
        double sum = 0;
        for (int panel = -100; panel < 100; panel++) {
            int from = panel;
            sum += GAUSS.integrate(s -> f.value((from + s) / 100)) / 100;
        }
        return sum;
    }

    private static double slope(UnivariateFunction f, double at) {
        double h = 2e-3;
        double[] weights = {45, -9, 1};
        double sum = 0;
        for (int k = 1; k <= 3; k++) {
            sum += weights[k - 1] * (f.value(at + k * h) - f.value(at - k * h));
        }
        return sum / (60 * h);
    }
}
