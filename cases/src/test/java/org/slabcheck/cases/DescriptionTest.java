package org.slabcheck.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.files.InputException;

class DescriptionTest {
    private static final String LAYERED = """
            model = "P3"
            [domain]
            left = -1
            right = 1
            cells = 8
            [time]
            final = 0.5
            [medium]
            scattering = 2
            [[layer]]
            until = -0.5
            absorption = 3
            [[layer]]
            until = 0.25
            scattering = 0
            source = "sqrt(x + 0.5) * (1 + mu)"
            [[layer]]
            until = 1
            [boundary]
            left = 1
            right = "mirror"
            """;
    private static final CaseFile CASE = CaseFile.parse(LAYERED, "my.toml");

    @Test
    void eachLayerHoldsFromItsLeftEdgeAndInheritsWhatItLeavesOut() {
        SlabProblem slab = CASE.description();
        assertThat(List.of(-1.0, -0.5, 0.25, 1.0))
                .map(x -> slab.scattering().at(0, x, 0))
                .containsExactly(2.0, 0.0, 2.0, 2.0);
        assertThat(List.of(-1.0, -0.5, 1.0))
                .map(x -> slab.absorption().at(0, x, 0))
                .containsExactly(3.0, 0.0, 0.0);
    }

    @Test
    void anExpressionNeedOnlyBeDefinedInItsOwnLayer() {
        assertThat(List.of(-0.9, -0.25, 0.5))
                .map(x -> CASE.description().source().at(0, x, 1))
                .containsExactly(0.0, 1.0, 0.0);
    }

    @Test
    void theCompleteTextSpellsLayersOutInTheKeysOfFormatOne() {
        String text = CASE.toToml();
        assertThat(text).doesNotContain("layer", "multiplication");
        assertThat(CaseFile.parse(text, "again").simulation().run().moments(3))
                .isEqualTo(CASE.simulation().run().moments(3));
    }

    @Test
    void aChangeReachesOneLayerOrAllOfThem() {
        assertThat(CASE.with("layer.3.absorption", "7")
                        .description()
                        .absorption()
                        .at(0, 0.5, 0))
                .isEqualTo(7);
        assertThat(CASE.with("medium.scattering", "5")
                        .description()
                        .scattering()
                        .at(0, 0, 0))
                .isEqualTo(5);
    }

    @Test
    void henyeyGreensteinAndItsCoefficientsGiveTheSameKernel() {
        CollisionLaw.Series kernel =
                (CollisionLaw.Series) CASE.with("medium.g", "0.5").description().collision();
        // From the direction 1 it is the phase function itself: (1 - g²)/(2 (1 + g² - 2gμ)^1.5).
        assertThat(kernel.at(0.25, 1)).isCloseTo(0.375, within(1e-15));
        assertThat(CASE.with("medium.legendre", "[1, 3 * 0.25]")
                        .simulation()
                        .run()
                        .moments(3)[1])
                .isCloseTo(
                        CASE.withAll(List.of("medium.collision=kernel", "medium.kernel=0.5 + 0.375 * mu * nu"))
                                .simulation()
                                .run()
                                .moments(3)[1],
                        within(1e-14));
    }

    @Test
    void whatOnlyExactSolvesReadsBackFromTheCompleteText() {
        CaseFile changed = CASE.withAll(List.of(
                "model=DS16",
                "time.final=steady",
                "boundary.left={ beam = 0.5, current = 2 }",
                "boundary.right.beam=-0.25",
                "medium.multiplication=0.1",
                "medium.legendre=1, 0.5"));
        CaseFile again = CaseFile.parse(changed.toToml(), "again");
        assertThat(again.toToml()).isEqualTo(changed.toToml());
        assertThat(again.description().isSteady()).isTrue();
        assertThat(again.description().leftEnd()).isEqualTo(new SlabProblem.Beam(0.5, 2));
        assertThat(again.description().rightEnd()).isEqualTo(new SlabProblem.Beam(0.25, 1));
        assertThat(again.description().collision()).isEqualTo(new CollisionLaw.Series(List.of(1.0, 0.5)));
    }

    @Test
    void aConstantCalledSteadyKeepsItsMeaning() {
        assertThat(CASE.withAll(List.of("constants.steady=50", "time.final=steady"))
                        .timing()
                        .end())
                .isEqualTo(50);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            until = -0.5   | until = 0.5                 | line 14: layer.2.until = 0.25: this layer starts at x = 0.5
            until = 1      | until = 0.9                 | layer.3.until = 0.9: the last layer, and no other, must reach
            until = 0.25   | ``                          | layer.2.until is missing
            until = 1      | ``                          | layer 3 is empty
            absorption = 3 | absorbtion = 3              | Did you mean 'absorption'?
            absorption = 3 | absorption = -3             | line 12: layer.1.absorption = -3: it must not be negative
            absorption = 3 | absorption = "mu"           | line 12: layer.1.absorption
            absorption = 3 | multiplication = 3          | the scheme has no multiplication
            final = 0.5    | final = "steady"            | line 7: time.final = steady: the scheme steps in time
            left = 1       | left = { beam = 0.5 }       | boundary.left.beam = 0.5: the scheme's ends take no beam
            left = 1       | left = { beam = -0.5 }      | in (0, 1]
            left = 1       | left = { current = 1 }      | boundary.left.beam is missing
            scattering = 2 | g = 1                       | between -0.99 and 0.99
            scattering = 2 | legendre = [0.5, 0.1]       | must be 1 to conserve particles
            scattering = 2 | legendre = [1, 3.5]         | above 2l + 1 = 3
            scattering = 2 | legendre = []               | a list of numbers
            scattering = 2 | source = -1                 | the source
            "P3"           | "S8"                        | the scheme solves moment models
            """)
    void aMistakeOrWhatTheSchemeCannotSolveIsNamed(String right, String wrong, String message) {
        CaseFile[] read = {CASE};
        assertThatThrownBy(() -> {
                    read[0] = CaseFile.parse(LAYERED.replace(right, wrong), "my.toml");
                    try {
                        read[0].simulation().run();
                    } catch (IllegalArgumentException e) {
                        throw read[0].locate(e);
                    }
                })
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aSteadyProblemHasNoTime() {
        assertThatThrownBy(() -> CASE.withAll(List.of("time.final=steady", "boundary.left=t"))
                        .description())
                .hasMessageContaining("boundary.left = t: a steady problem has no t");
    }
}
