package org.slabcheck.reports.page;

import freemarker.template.SimpleScalar;
import io.qameta.allure.Aggregator2;
import io.qameta.allure.DefaultConfiguration;
import io.qameta.allure.Extension;
import io.qameta.allure.ReportGenerator;
import io.qameta.allure.allure2.Allure2Plugin;
import io.qameta.allure.category.CategoriesPlugin;
import io.qameta.allure.context.FreemarkerContext;
import io.qameta.allure.context.JacksonContext;
import io.qameta.allure.context.RandomUidContext;
import io.qameta.allure.context.ReportInfoContext;
import io.qameta.allure.core.AttachmentsPlugin;
import io.qameta.allure.core.TestsResultsPlugin;
import io.qameta.allure.suites.SuitesPlugin;
import io.qameta.allure.summary.SummaryPlugin;
import io.qameta.allure.tags.TagsPlugin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.slabcheck.files.AtomicFiles;
import org.slabcheck.files.InputException;
import org.slabcheck.files.TextFiles;
import org.slabcheck.reports.archive.RunFolder;
import org.slabcheck.reports.archive.Trend;

/**
 * Generates the single-file Allure report, with the ledger as its front page. Allure's stock set of plugins and its
 * stock template each report usage to Google, so the plugins are listed here one by one, and the template is our own.
 */
final class AllureReport {
    private static final String ALLURE_VERSION = "2.34.0";

    private AllureReport() {}

    static void write(Path folder, Trend trend, Overview overview) {
        FreemarkerContext templates = new FreemarkerContext();
        templates.getValue().setClassForTemplateLoading(AllureReport.class, "");
        templates.getValue().setDefaultEncoding("UTF-8");
        templates
                .getValue()
                .setSharedVariable("nonce", new SimpleScalar(UUID.randomUUID().toString()));
        templates.getValue().setSharedVariable("pack", new Packing());
        // The front page links to ids that Allure draws as it reads the results, so it is rendered from within.
        Aggregator2 frontPage = (configuration, launches, storage) -> {
            String html = Templates.render(
                    "front.ftlh", Map.of("overview", overview, "page", new FrontPage(trend, launches.get(0))));
            templates.getValue().setSharedVariable("frontPage", new SimpleScalar(html));
        };
        List<Extension> extensions = List.of(
                new ReportInfoContext(ALLURE_VERSION),
                new JacksonContext(),
                templates,
                new RandomUidContext(),
                new Allure2Plugin(),
                new TagsPlugin(),
                new CategoriesPlugin(),
                new EscapeMessages(),
                new SuitesPlugin(),
                new TestsResultsPlugin(),
                new AttachmentsPlugin(),
                new SummaryPlugin(),
                frontPage);
        ReportGenerator generator = new ReportGenerator(new DefaultConfiguration(extensions, List.of()));
        try {
            Path drafts = Files.createTempDirectory(folder, ".draft");
            Path draft = drafts.resolve(RunFolder.PAGE);
            drafts.toFile().deleteOnExit();
            draft.toFile().deleteOnExit();
            generator.generateSingleFile(drafts, List.of(folder.resolve(RunFolder.RESULTS)));
            AtomicFiles.write(folder.resolve(RunFolder.PAGE), out -> Files.copy(draft, out));
            Files.delete(draft);
            Files.delete(drafts);
        } catch (IOException e) {
            throw new InputException(folder + ": cannot write the report: " + TextFiles.reason(e) + ".", e);
        }
    }
}
