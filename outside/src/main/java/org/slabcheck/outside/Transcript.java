package org.slabcheck.outside;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;

/** The start and the end of what a child prints, in bounded memory however much that is. */
final class Transcript {
    private static final int HEAD = 1000;
    private static final int TAIL = 3000;
    /** Colour codes and other control characters would act on the user's terminal, and are not allowed in XML. */
    private static final Pattern CONTROL = Pattern.compile("\\e\\[[0-9;]*[A-Za-z]|[\\p{Cc}&&[^\\n\\t]]");

    private final byte[] kept = new byte[HEAD + TAIL];
    private long count;

    void drain(InputStream output) {
        byte[] buffer = new byte[8192];
        try (output) {
            for (int read = output.read(buffer); read >= 0; read = output.read(buffer)) {
                add(buffer, read);
            }
        } catch (IOException closed) {
            // Ending the child closes its pipe. What came before is kept.
        }
    }

    private synchronized void add(byte[] bytes, int length) {
        for (int i = 0; i < length; i++) {
            kept[slot(count++)] = bytes[i];
        }
    }

    synchronized String text() {
        long dropped = Math.max(0, count - kept.length);
        byte[] ordered = new byte[(int) (count - dropped)];
        for (int i = 0; i < ordered.length; i++) {
            ordered[i] = kept[slot(i < HEAD ? i : i + dropped)];
        }
        String text = dropped == 0
                ? new String(ordered, UTF_8)
                : new String(ordered, 0, HEAD, UTF_8) + "\n[" + dropped + " bytes left out]\n"
                        + new String(ordered, HEAD, TAIL, UTF_8);
        return CONTROL.matcher(text.replace("\r\n", "\n").replace('\r', '\n'))
                .replaceAll("")
                .strip();
    }

    /** The tail is a ring. */
    private static int slot(long position) {
        return (int) (position < HEAD ? position : HEAD + (position - HEAD) % TAIL);
    }
}
