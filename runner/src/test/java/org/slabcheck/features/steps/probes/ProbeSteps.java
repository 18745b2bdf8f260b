package org.slabcheck.features.steps.probes;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.Expect;
import org.slabcheck.features.context.FeatureFiles;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.StepDoc;
import org.slabcheck.files.TextFiles;

/** Steps with known outcomes, for the tests of the runner. */
@SuppressWarnings("DoNotCallSuggester")
public final class ProbeSteps {
    private final Evidence evidence;
    private final RunContext context;
    private final FeatureFiles files;

    public ProbeSteps(Evidence evidence, RunContext context, FeatureFiles files) {
        this.evidence = evidence;
        this.context = context;
        this.files = files;
    }

    @Then("the probe finds {number} equal to {decimal}")
    @StepDoc(value = "Compares two numbers.", example = "the probe finds 1 equal to 1")
    public void compares(double left, BigDecimal right) {
        evidence.finding("probe", right.toString(), String.valueOf(left));
        evidence.metric("probe", left);
        Expect.that(left == right.doubleValue(), "%s is not %s", left, right);
    }

    @Given("the probe is unsupported")
    @StepDoc("Skips.")
    public void skips() {
        throw Expect.skip("not supported");
    }

    @Given("the probe does not apply")
    @StepDoc("Does not apply.")
    public void doesNotApply() {
        throw Expect.notApplicable("ruled out");
    }

    @Then("the probe cannot tell")
    @StepDoc("Is inconclusive.")
    public void cannotTell() {
        throw Expect.inconclusive("too coarse");
    }

    @Then("the probe waits")
    @StepDoc("Takes long enough to overlap others.")
    public void waits() throws InterruptedException {
        Thread.sleep(100);
    }

    @Given("the probe crashes")
    @StepDoc("Throws.")
    public void crashes() {
        throw new IllegalStateException("out of order");
    }

    @Then("the probe reads {string}")
    @StepDoc(value = "Reads a file beside the feature.", example = "the probe reads \"a.txt\"")
    public void reads(String name) {
        evidence.text(name, TextFiles.read(files.resolve(name), 100));
    }

    @Then("the probe shares a computation")
    @StepDoc("Counts how often the memo computes.")
    public void shares() {
        AtomicInteger calls = context.provided(AtomicInteger.class).orElseThrow();
        evidence.metric("calls", context.memo("probe", Integer.class, calls::incrementAndGet));
    }

    @Then("the probe shows {string}")
    @StepDoc(value = "Attaches every kind of evidence.", example = "the probe shows \"a\"")
    public void shows(String text) {
        evidence.table(text, List.of("name", "value"), List.of(List.of(text, 1.5)));
        evidence.figure(
                text,
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 48 32'><path d='M4 28 44 4' stroke='teal'/></svg>",
                "x,y\n0,0\n1,1\n");
        evidence.comparison(text, "1e-6", "a probe", 1e-5, false);
        evidence.sampled(500);
    }
}
