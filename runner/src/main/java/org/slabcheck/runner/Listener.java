package org.slabcheck.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EmbedEvent;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.TestCase;
import io.cucumber.plugin.event.TestCaseEvent;
import io.cucumber.plugin.event.TestCaseFinished;
import io.cucumber.plugin.event.TestCaseStarted;
import io.cucumber.plugin.event.TestStepFinished;
import io.cucumber.plugin.event.WriteEvent;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.slabcheck.features.context.Scope;

/** The Cucumber plugin that records a run. It hears of each event on the thread of its scenario. */
public final class Listener implements ConcurrentEventListener {
    /** The report's figures are SVG, so another image goes into one. */
    private static final String FRAME = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 720 480'>"
            + "<image width='720' height='480' href='data:%s;base64,%s'/></svg>";

    private final Session session;
    private final Map<TestCase, Recorder> running = new ConcurrentHashMap<>();

    /** {@code name} is that of an open run, and follows the plugin's own after a colon. */
    public Listener(String name) {
        session = Session.named(name);
    }

    @Override
    public void setEventPublisher(EventPublisher events) {
        events.registerHandlerFor(TestCaseStarted.class, event -> begin(event.getTestCase()));
        events.registerHandlerFor(
                TestStepFinished.class, event -> recorder(event).record(event));
        events.registerHandlerFor(WriteEvent.class, event -> recorder(event).attach("Log", "txt", event.getText()));
        events.registerHandlerFor(EmbedEvent.class, this::attach);
        events.registerHandlerFor(TestCaseFinished.class, event -> {
            session.finish(recorder(event));
            running.remove(event.getTestCase());
        });
    }

    private void begin(TestCase test) {
        Recorder recorder = session.begin(test.getUri(), test.getLocation().getLine());
        running.put(test, recorder);
        Scope.CURRENT.set(recorder);
    }

    private Recorder recorder(TestCaseEvent event) {
        return Objects.requireNonNull(running.get(event.getTestCase()));
    }

    private void attach(EmbedEvent event) {
        String title = Objects.requireNonNullElse(event.getName(), "Attachment");
        String type = event.getMediaType().replaceFirst(";.*", "");
        String text = new String(event.getData(), UTF_8);
        String base64 = Base64.getEncoder().encodeToString(event.getData());
        Recorder recorder = recorder(event);
        switch (type) {
            case "image/svg+xml" -> recorder.attach(title, "svg", text);
            case "image/png", "image/jpeg", "image/gif" -> recorder.attach(title, "svg", FRAME.formatted(type, base64));
            case "text/csv" -> recorder.attach(title, "csv", text);
            default -> {
                boolean binary = text.contains("\uFFFD") || text.contains("\0");
                recorder.attach(binary ? title + " (" + type + ", in Base64)" : title, "txt", binary ? base64 : text);
            }
        }
    }
}
