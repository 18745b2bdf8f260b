package org.slabcheck.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Turns users' bytes into text. {@link TextLines} does the same for a file that is too large to hold. */
public final class TextFiles {
    private TextFiles() {}

    /** Reads a file of at most {@code maxBytes} and {@linkplain #decode decodes} it. */
    public static String read(Path file, int maxBytes) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder; a file is needed.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no size, so the read is bounded too.
            if (Files.size(file) <= maxBytes) {
                byte[] bytes = in.readNBytes(maxBytes);
                if (in.read() < 0) {
                    return decode(bytes, file.toString());
                }
            }
            throw new InputException(file + ": the file is larger than the limit of " + maxBytes + " bytes.");
        } catch (IOException e) {
            throw new InputException(file + ": cannot read it: " + reason(e) + ".", e);
        }
    }

    /**
     * Decodes UTF-8, UTF-16 or UTF-32, drops a byte-order mark and ends every line with "\n". A legacy code page cannot
     * be told from another, so it is refused with the line of its first byte.
     */
    public static String decode(byte[] bytes, String name) {
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        Charset charset = charset(bytes);
        boolean failed =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
        String text = chars.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
        if (text.indexOf('\0') >= 0) {
            throw new InputException(name + ": this is not a text file. Export it as UTF-8 text.");
        }
        if (failed) {
            long line = 1 + text.chars().filter(c -> c == '\n').count();
            throw new InputException(name + ", line " + line + ": not valid " + charset + ". Save the file as UTF-8.");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** The cause of a failed read or write, in a user's words. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        return e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
    }

    /** Without a mark, UTF-16 shows in the zero byte of its first character, which is ASCII in all our formats. */
    static Charset charset(byte[] b) {
        if (b.length >= 4 && b[0] == (byte) 0xFF && b[1] == (byte) 0xFE && b[2] == 0 && b[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (b.length >= 4 && b[0] == 0 && b[1] == 0 && b[2] == (byte) 0xFE && b[3] == (byte) 0xFF) {
            return Charset.forName("UTF-32BE");
        }
        if (b.length >= 2 && ((b[0] == (byte) 0xFF && b[1] == (byte) 0xFE) || (b[0] != 0 && b[1] == 0))) {
            return UTF_16LE;
        }
        if (b.length >= 2 && ((b[0] == (byte) 0xFE && b[1] == (byte) 0xFF) || (b[0] == 0 && b[1] != 0))) {
            return UTF_16BE;
        }
        return UTF_8;
    }
}
