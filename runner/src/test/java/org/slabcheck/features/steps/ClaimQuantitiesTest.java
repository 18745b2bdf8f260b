package org.slabcheck.features.steps;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The quantities behind single claims, at values known by hand and on input that they must refuse. */
class ClaimQuantitiesTest {
    /** ψ = 15μ⁴/2 everywhere, with φ = (0, 5/7). */
    private static final String UNIFORM =
            "the model M2; \"initial.psi\" set to \"7.5 * mu^4\"; it is solved with 2 frames; ";

    private static final String DENSITY = "the closure M2; the moments of the density \"exp(mu)\"; ";
    private static final String GAP = "the gap to the kinetic solution is at most 1e-7";

    @TestFactory
    Stream<DynamicTest> eachEndsAsExpected(@TempDir Path folder) {
        return Lines.check(
                folder,
                List.of(
                        UNIFORM + "the greatest height in the histogram rounds to 0.71429 => PASSED",
                        UNIFORM + "the gap between the isotropic state and the histogram rounds to 0.38 => PASSED",
                        "it is solved with 2 frames; the greatest height in the histogram is below 1 => INVALID order 2",
                        "the model M2; \"initial.psi\" set to \"step(x - 1)\"; \"time.final\" set to \"0\";"
                                + " it is solved with 1 frames;"
                                + " the gap between the isotropic state and the histogram is below 9 => FAILED NaN",
                        "the normalised moments (0, 0.5); the Laplace-Beltrami operator;"
                                + " the slope of the collision operator rounds to 4.000000 => PASSED",
                        "the normalised moments (0); the least eigenvalue of the symmetriser rounds to 1.000000 => PASSED",
                        "the closure P2; the normalised moments (0, 0.4);"
                                + " the asymmetry of the system in the multipliers is below 1 => INVALID entropy closure",
                        DENSITY + "the Laplace-Beltrami operator; they follow the reduced equation until t = 0.01;"
                                + " they follow the reduced equation until t = 0.02; " + GAP + " => PASSED",
                        DENSITY + "the Laplace-Beltrami operator; they follow the reduced equation until t = 0.01;"
                                + " the Laplace-Beltrami operator with the factor 0.501; " + GAP + " => FAILED",
                        DENSITY + "the Laplace-Beltrami operator; " + GAP + " => INVALID above 0",
                        DENSITY + "isotropic scattering; they follow the reduced equation until t = 0.1; " + GAP
                                + " => INVALID Laplace-Beltrami"));
    }
}
