package org.slabcheck.features.steps.vectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.slabcheck.features.steps.Lines;
import org.slabcheck.reports.run.Status;
import org.slabcheck.solver.Closure;
import org.slabcheck.solver.Collision;

/** The bundled scenarios show that the steps pass on true statements. Here each meets a false one, or bad input. */
class VectorStepsTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> falseStatementsFail() {
        return endAs(Status.FAILED, """
                the moments (1, 0.5); the moments are exactly (1, 0.50000000000000000001) => are (1, 0.5), not
                the moments (1, 0.5); the moments are exactly (1) => are (1, 0.5), not 1
                the moments (2, 1); the normalised moments are (0.4) within 0.09, because x => off by 0.1
                the moments (1, 1, 1); the Legendre moments are "1 + i" within 1, because x => off by 2
                the moments (1, 0.5); the expression "u1" is between 0 and 0.4 => is 0.5; it should be between 0 and 0.4
                the moments (1, 0.5); the mean of the polynomial (1, -1) is exactly 0 => is 0.5, not 0
                the moments (1, 1); isotropic scattering; the rates of the moments are exactly (0, -2) => are (0, -1), not
                the moments (1, 1); isotropic scattering; the rates of the moments are (0, -2) within 0.5, because x => off by 1
                the moments (1, 1); isotropic scattering; the rate of the mean of the polynomial (1, -1) is exactly 0 => is 1, not 0
                the moments (1, 1, 0.99999999999999999999999); they are realizable => its mean is -1e-23
                the moments (1, 1, 1); they are not realizable => weight 1 at mu = 1
                the moments (1, 1, 1); they are in the interior => are on the boundary
                the moments (1, 0, 0.5); they are on the boundary => are in the interior
                the closure MM1; the moments (1, 0.6, -0.6); they are realizable => can be removed is -0.4
                the moments (1, 0, 2); the violated condition is "u0*u2 >= u1^2" => but u2 <= u0 is violated
                the moments (1, 0, 0.5); the mean of the witness polynomial is exactly 0 => no witness polynomial
                the moments (1, 0, 0.9); the distance to the boundary is between 0.2 and 1 => is 0.1
                the closure M2; all normalised moments from -2 to 2 in steps of 1; the number of states misjudged by "min(u0 - abs(u1), u0 * u2 - u1^2)" is exactly 0 => outside the set
                the moments (1, 0); the number of states misjudged by "1" is exactly 0 => only one side
                the closure M3; 20 seeded states on the boundary; they are combined in pairs with the weights 1 and -0.001; they are realizable => outside the set
                the closure M1; the kernel "0.5 + 0.1 * mu * nu * (5 * mu^2 + 5 * nu^2 - 6)"; 9 seeded states with an isotropic share of at least 0.1; the gap between C(u + v) and C(u) + C(v) is at most 1e-6, because x => gap between C(u + v)
                the moments (1, 0.3, 0.09); the residual of the ansatz is at most 1, because x => with a regularisation
                the moments (1, 0.5); isotropic scattering; the rate of the entropy is at least 0 => it should be at least 0
                the moments (1, 0.5); isotropic scattering; the relative rate of the mass is above 0 => is 0; it should be above 0
                the closure MM1; the moments (1e300, 1e299, -1e299); isotropic scattering; one Heun step of size 1e300 is taken; they are not realizable => not finite
                the moments (1, 0); the eigenvalues of the flux Jacobian are between -0.5 and 0.5 => -0.57735
                the moments (1, 0); the eigenvalues of the flux Jacobian are (-1, 1) within 0.1, because x => off by 0.423
                """);
    }

    @TestFactory
    Stream<DynamicTest> badInputIsNamed() {
        return endAs(Status.INVALID, """
                they are realizable => no moments yet
                9 seeded states on the boundary => no closure yet
                the closure QMOM2 => needs an odd one
                the closure M2; 0 seeded states on the boundary => from 1 to 100000
                the closure M9; all normalised moments from -1 to 1 in steps of 0.01 => from 1 to 100000
                the closure M2; the normalised moments (0.5) => the closure has 2
                the closure HM1; the normalised moments (0, 0, 0) => has no normalised moments
                the moments (1, 1e400) => range of double precision
                the moments (1, 0); one Heun step of size 1 is taken => no collision operator yet
                the moments (1, 0); isotropic scattering; one implicit Euler step of size -1 is taken => must be from 0
                the moments (1, 0); isotropic scattering; they follow the reduced equation until t = 1; the moments are exactly (1, 0) => needs exact moments
                the moments (1, 0); this is recorded as "x" => nothing to record
                the moments (1, 0, 0.3, 0, 0.2); the distance to the boundary is between 0 and 1 => from 1 to 3
                the kernel "1" => not normalised
                """);
    }

    @Test
    void aSolverWithoutTheFactorOneHalfIsCaught() {
        Closure closure = Closure.of("M1");
        Scattering wrong = new Scattering(
                "the formula",
                Collision.laplaceBeltrami(1),
                ExactOperator.laplaceBeltrami(BigFraction.ONE_HALF),
                null,
                0.5);
        MomentVector beam = MomentVector.of(closure.basis(), ExactVector.of(2, k -> BigFraction.ONE));
        assertThatThrownBy(() -> wrong.on(closure).implicitStep(beam, BigFraction.ONE))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("(1, 0.3333333333333) in the solver", "(1, 0.5) by that formula");
    }

    /** No closure here loses hyperbolicity, so the check meets the companion matrices of (x − 2)(x² ± 1e-8). */
    @Test
    void aComplexPairOfEigenvaluesIsCaught() {
        MomentVector u = MomentVector.of(Closure.of("M2").basis(), ExactVector.of(3, k -> BigFraction.ONE));
        RealMatrix real = MatrixUtils.createRealMatrix(new double[][] {{0, 1, 0}, {0, 0, 1}, {-2e-8, 1e-8, 2}});
        RealMatrix complex = MatrixUtils.createRealMatrix(new double[][] {{0, 1, 0}, {0, 0, 1}, {2e-8, -1e-8, 2}});
        // Round-off of 1e-16 in the matrix moves roots that are 2e-4 apart by about 1e-12.
        assertThat(AnsatzQuantities.realEigenvalues(real, u))
                .containsExactly(new double[] {-1e-4, 1e-4, 2}, within(1e-11));
        assertThatThrownBy(() -> AnsatzQuantities.realEigenvalues(complex, u))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("not real");
    }

    /** Each line is a scenario's steps, and after the arrow a part of its message. */
    private Stream<DynamicTest> endAs(Status status, String table) {
        return Lines.check(
                folder,
                table.replace(" => ", " => " + status.name() + " ").lines().toList());
    }
}
