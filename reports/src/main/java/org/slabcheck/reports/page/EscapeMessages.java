package org.slabcheck.reports.page;

import io.qameta.allure.Aggregator2;
import io.qameta.allure.ReportStorage;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.LaunchResults;
import io.qameta.allure.entity.StageResult;
import io.qameta.allure.entity.TestResult;
import java.util.List;
import org.apache.commons.text.StringEscapeUtils;

/**
 * Allure's scenario page takes a failure's message for HTML, and a message quotes steps and a solver's output. Its list
 * of failures does not, so this runs after that list is made.
 */
final class EscapeMessages implements Aggregator2 {
    @Override
    public void aggregate(Configuration configuration, List<LaunchResults> launches, ReportStorage storage) {
        for (TestResult result : launches.get(0).getAllResults()) {
            result.setStatusMessage(StringEscapeUtils.escapeXml10(result.getStatusMessage()));
            StageResult stage = result.getTestStage();
            if (stage != null) {
                stage.setStatusMessage(StringEscapeUtils.escapeXml10(stage.getStatusMessage()));
                stage.getSteps()
                        .forEach(step -> step.setStatusMessage(StringEscapeUtils.escapeXml10(step.getStatusMessage())));
            }
        }
    }
}
