package org.slabcheck.runner;

import static io.cucumber.junit.platform.engine.Constants.ANSI_COLORS_DISABLED_PROPERTY_NAME;
import static io.cucumber.junit.platform.engine.Constants.EXECUTION_EXCLUSIVE_RESOURCES_READ_WRITE_TEMPLATE;
import static io.cucumber.junit.platform.engine.Constants.GLUE_PROPERTY_NAME;
import static io.cucumber.junit.platform.engine.Constants.PARALLEL_CONFIG_FIXED_MAX_POOL_SIZE_PROPERTY_NAME;
import static io.cucumber.junit.platform.engine.Constants.PARALLEL_CONFIG_FIXED_PARALLELISM_PROPERTY_NAME;
import static io.cucumber.junit.platform.engine.Constants.PARALLEL_CONFIG_STRATEGY_PROPERTY_NAME;
import static io.cucumber.junit.platform.engine.Constants.PARALLEL_EXECUTION_ENABLED_PROPERTY_NAME;
import static io.cucumber.junit.platform.engine.Constants.PLUGIN_PROPERTY_NAME;

import io.cucumber.junit.platform.engine.CucumberTestEngine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.discovery.FilePosition;
import org.junit.platform.engine.support.hierarchical.ExclusiveResource;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.slabcheck.files.InputException;

/** Runs scenarios on the JUnit Platform, through Cucumber's engine. */
final class Engine {
    private static final String ALONE = "alone";

    private Engine() {}

    /** With one job, the scenarios run in the order given. {@code plugins} are Cucumber's, such as "json:out.json". */
    static void run(Session session, List<Scenario> scenarios, int jobs, List<String> plugins) {
        List<Throwable> failures = new CopyOnWriteArrayList<>();
        try (session) {
            LauncherConfig cucumberAlone = LauncherConfig.builder()
                    .enableTestEngineAutoRegistration(false)
                    .enablePostDiscoveryFilterAutoRegistration(false)
                    .enableTestExecutionListenerAutoRegistration(false)
                    .enableLauncherSessionListenerAutoRegistration(false)
                    .addTestEngines(new CucumberTestEngine())
                    .build();
            Launcher launcher = LauncherFactory.create(cucumberAlone);
            TestPlan plan;
            try (Copies copies = new Copies()) {
                plan = launcher.discover(LauncherDiscoveryRequestBuilder.request()
                        // No property or file of the surroundings may drop a scenario, or turn the run into a dry one.
                        .enableImplicitConfigurationParameters(false)
                        .configurationParameters(configuration(session, jobs, plugins))
                        .selectors(select(session, scenarios, copies))
                        .build());
            }
            launcher.execute(plan, new TestExecutionListener() {
                @Override
                public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                    if (test.isContainer()) {
                        result.getThrowable().ifPresent(failures::add);
                    }
                }
            });
        }
        if (!failures.isEmpty()) {
            throw new InputException(
                    "Cucumber could not run the scenarios. Check the steps, hooks and plugins that you added: "
                            + causes(failures.get(0)),
                    failures.get(0));
        }
    }

    private static String causes(Throwable failure) {
        return failure.getMessage() + (failure.getCause() == null ? "" : ": " + causes(failure.getCause()));
    }

    private static Map<String, String> configuration(Session session, int jobs, List<String> plugins) {
        List<String> all = new ArrayList<>(plugins);
        all.add(0, Listener.class.getName() + ":" + session.open());
        Map<String, String> values = new HashMap<>();
        values.put(GLUE_PROPERTY_NAME, String.join(",", session.suite.vocabulary.packages));
        values.put(PLUGIN_PROPERTY_NAME, String.join(",", all));
        values.put(ANSI_COLORS_DISABLED_PROPERTY_NAME, "true");
        values.put(PARALLEL_EXECUTION_ENABLED_PROPERTY_NAME, String.valueOf(jobs > 1));
        values.put(PARALLEL_CONFIG_STRATEGY_PROPERTY_NAME, "fixed");
        values.put(PARALLEL_CONFIG_FIXED_PARALLELISM_PROPERTY_NAME, String.valueOf(jobs));
        values.put(PARALLEL_CONFIG_FIXED_MAX_POOL_SIZE_PROPERTY_NAME, String.valueOf(jobs));
        values.put(
                EXECUTION_EXCLUSIVE_RESOURCES_READ_WRITE_TEMPLATE.replace("<tag-name>", ALONE),
                ExclusiveResource.GLOBAL_KEY);
        return values;
    }

    /** A file is copied anew wherever the order leaves it, and around a scenario that runs alone. */
    private static List<DiscoverySelector> select(Session session, List<Scenario> scenarios, Copies copies) {
        List<DiscoverySelector> selectors = new ArrayList<>();
        String copy = "";
        for (int i = 0; i < scenarios.size(); i++) {
            Scenario scenario = scenarios.get(i);
            if (i == 0 || !follows(scenarios.get(i - 1), scenario)) {
                copy = copies.add(scenario.file).toString();
            }
            session.expect(copy, scenario);
            selectors.add(DiscoverySelectors.selectFile(copy, FilePosition.from((int) scenario.lines.own())));
        }
        return selectors;
    }

    private static boolean follows(Scenario last, Scenario next) {
        return last.file.equals(next.file)
                && last.lines.own() < next.lines.own()
                && last.tags().contains("@" + ALONE) == next.tags().contains("@" + ALONE);
    }
}
