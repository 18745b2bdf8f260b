package org.slabcheck.features.steps.scope;

import io.cucumber.java.After;
import io.cucumber.java.Before;
import io.cucumber.java.Scenario;
import io.cucumber.picocontainer.CucumberPicoProvider;
import org.picocontainer.injectors.Provider;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.FeatureFiles;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.Scope;

/** Opens and closes each scenario's scope, around all other hooks, and offers its parts to the steps' constructors. */
public final class Hooks {
    @Before(order = Integer.MIN_VALUE)
    public void begin(Scenario scenario) {
        if (Scope.CURRENT.get() == null) {
            Scope.CURRENT.set(PlainScope.of(scenario));
        }
        Scope.CURRENT.get().begin();
    }

    @After(order = Integer.MIN_VALUE)
    public void end() {
        Scope scope = Scope.CURRENT.get();
        Scope.CURRENT.remove();
        scope.end();
    }

    /** Offers the run. */
    @CucumberPicoProvider
    public static final class OfContext implements Provider {
        public RunContext provide() {
            return Scope.CURRENT.get().context();
        }
    }

    /** Offers the place for evidence. */
    @CucumberPicoProvider
    public static final class OfEvidence implements Provider {
        public Evidence provide() {
            return Scope.CURRENT.get().evidence();
        }
    }

    /** Offers the files beside the feature. */
    @CucumberPicoProvider
    public static final class OfFiles implements Provider {
        public FeatureFiles provide() {
            return Scope.CURRENT.get().files();
        }
    }
}
