package org.slabcheck.features.steps.scope;

import io.cucumber.java.Scenario;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.slabcheck.features.context.Bundled;
import org.slabcheck.features.context.Evidence;
import org.slabcheck.features.context.FeatureFiles;
import org.slabcheck.features.context.RunContext;
import org.slabcheck.features.context.RunSettings;
import org.slabcheck.features.context.Scope;
import org.slabcheck.reports.run.AttachmentFiles;

/** The scope of a scenario that plain Cucumber runs, as from an IDE: the default settings, and evidence attached. */
record PlainScope(Scenario scenario, AttachmentFiles attachments, Evidence evidence, FeatureFiles files)
        implements Scope {
    private static final RunContext SHARED = new RunContext(RunSettings.defaults());

    static PlainScope of(Scenario scenario) {
        URI uri = scenario.getUri();
        Path feature =
                uri.getScheme().equals("classpath") ? Bundled.resource(uri.getSchemeSpecificPart()) : Path.of(uri);
        AttachmentFiles attachments = new AttachmentFiles();
        return new PlainScope(
                scenario, attachments, new Evidence(attachments), new FeatureFiles(feature, Optional.empty()));
    }

    @Override
    public RunContext context() {
        return SHARED;
    }

    @Override
    public void end() {
        evidence.takeAttachments()
                .forEach(file -> scenario.attach(attachments.content(file), file.mediaType(), file.title()));
    }
}
