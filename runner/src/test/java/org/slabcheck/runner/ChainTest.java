package org.slabcheck.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.slabcheck.features.steps.checks.Quantities;
import org.slabcheck.reference.References;
import org.slabcheck.runner.Vocabulary.Phrase;

/** The chain from claim to scenario to step to reference file. Loading the suite refuses a tag without a claim. */
class ChainTest {
    private static final Suite SUITE = Suite.bundled();

    @Test
    void everyClaimHasAScenarioInTheDefaultRun() {
        List<String> byDefault = new Selection("", false, false)
                .of(SUITE.scenarios()).stream()
                        .filter(scenario -> !scenario.isBlackBox())
                        .map(Scenario::id)
                        .toList();
        assertThat(SUITE.required())
                .isNotEmpty()
                .allSatisfy((claim, scenarios) ->
                        assertThat(scenarios).as(claim).isNotEmpty().isSubsetOf(byDefault));
    }

    @Test
    void everyReferenceFileHasAnOriginAndItsChecksum() {
        assertThat(References.builtIn().problems()).isEmpty();
    }

    @Test
    void everyStepOfEveryScenarioMatchesOnePhraseAlsoInTheStudy() {
        assertThat(SUITE.scenarios().stream()
                        .flatMap(scenario -> scenario.pickle.getSteps().stream())
                        .map(step -> step.getText())
                        .distinct())
                .allSatisfy(text -> {
                    assertThat(matching(text)).as(text).hasSize(1);
                    Quantities.requireKnownIn(matching(text).get(0), text);
                });
    }

    @Test
    void everyPhraseHasAMeaningAndAnExampleThatOnlyItMatches() {
        assertThat(Vocabulary.all()).filteredOn(phrase -> !phrase.released()).allSatisfy(phrase -> {
            assertThat(phrase.meaning()).as(phrase.pattern()).endsWith(".");
            assertThat(matching(phrase.example())).as(phrase.example()).containsExactly(phrase.pattern());
            assertThat(phrase.pattern()).doesNotContain("{double}", "{float}", "{int}", "{bigdecimal}");
        });
    }

    private static List<String> matching(String text) {
        return Vocabulary.all().stream()
                .filter(phrase -> phrase.matches(text))
                .map(Phrase::pattern)
                .toList();
    }
}
