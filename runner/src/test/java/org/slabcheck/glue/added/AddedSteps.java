package org.slabcheck.glue.added;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.java.Before;
import io.cucumber.java.BeforeAll;
import io.cucumber.java.Scenario;
import io.cucumber.java.en.And;
import io.cucumber.java.en.Then;
import java.util.concurrent.atomic.AtomicInteger;
import org.slabcheck.features.context.Evidence;

/** Steps as a user would add them with --glue. */
public final class AddedSteps {
    private static final AtomicInteger RUNS = new AtomicInteger();

    private final Evidence evidence;

    public AddedSteps(Evidence evidence) {
        this.evidence = evidence;
    }

    @BeforeAll
    public static void count() {
        RUNS.incrementAndGet();
    }

    @Before
    public void attach(Scenario scenario) {
        scenario.attach("a,b\n1,2\n", "text/csv", "A table");
        scenario.attach(new byte[] {-119, 'P', 'N', 'G'}, "image/png", "A picture");
        scenario.log("A line");
    }

    @And("{count} is even")
    public void even(int number) {
        evidence.finding("runs begun", "", String.valueOf(RUNS.get()));
        assertThat(number).isEven();
    }

    @Then("the probe finds {word} equal to 77")
    public void clashes(String word) {}
}
