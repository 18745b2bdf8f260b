package org.slabcheck.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;

/** The lines of a stream, one at a time, decoded like {@link TextFiles#decode}. It holds little more than one line. */
public final class TextLines {
    private static final int BLOCK = 1 << 16;

    private final InputStream in;
    private final String name;
    private final int maxLine;
    private final long maxBytes;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
    private char[] chars = new char[2 * BLOCK];
    private long bytesRead;
    private int filled;
    private int start;
    private int end = -1;
    private int number;
    private boolean exhausted;
    private boolean invalid;

    /** {@code name} stands for the stream in messages. The caller closes it. */
    public TextLines(InputStream in, String name, int maxLine, long maxBytes) throws IOException {
        this.in = in;
        this.name = name;
        this.maxLine = maxLine;
        this.maxBytes = maxBytes;
        byte[] first = in.readNBytes(4);
        decoder = TextFiles.charset(first).newDecoder();
        bytes.put(first);
        bytesRead = first.length;
    }

    /** Moves to the next line, if there is one. */
    public boolean next() throws IOException {
        boolean afterReturn = end >= 0 && end < filled && chars[end] == '\r';
        start = Math.min(end + 1, filled);
        number++;
        if (start == filled && !fill()) {
            end = filled;
            return false;
        }
        if ((afterReturn && chars[start] == '\n') || (number == 1 && chars[start] == '\uFEFF')) {
            start++;
        }
        int length = 0;
        boolean ended;
        do {
            int i = start + length;
            while (i < filled && (chars[i] > '\r' || (chars[i] != '\n' && chars[i] != '\r' && chars[i] != 0))) {
                i++;
            }
            length = i - start;
            ended = i < filled;
            if (ended && chars[i] == 0) {
                throw new InputException(name + ": this is not a text file. Export it as UTF-8 text.");
            }
            if (length > maxLine) {
                throw error("longer than the limit of " + maxLine + " characters.");
            }
        } while (!ended && fill());
        end = start + length;
        return ended || length > 0;
    }

    /** Counts from 1. */
    public int number() {
        return number;
    }

    public String text() {
        return new String(chars, start, end - start);
    }

    /** Holds the line from {@link #start} to {@link #end}, until the next call of {@link #next}. */
    public char[] chars() {
        return chars;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public InputException error(String message) {
        return new InputException(name + ", line " + number + ": " + message);
    }

    /** Moves the present line to the front, and decodes more behind it. False at the end of the stream. */
    private boolean fill() throws IOException {
        if (start > 0) {
            System.arraycopy(chars, start, chars, 0, filled - start);
            filled -= start;
            start = 0;
        }
        if (chars.length - filled < BLOCK) {
            chars = Arrays.copyOf(chars, Math.min(2 * chars.length, maxLine + 2 * BLOCK));
        }
        int before = filled;
        while (filled == before && !exhausted && !invalid) {
            int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
            bytesRead += count;
            if (bytesRead > maxBytes) {
                throw new InputException(name + ": the file is larger than the limit of " + maxBytes + " bytes.");
            }
            exhausted = count < bytes.remaining();
            bytes.position(bytes.position() + count).flip();
            CharBuffer out = CharBuffer.wrap(chars, filled, chars.length - filled);
            CoderResult result = decoder.decode(bytes, out, exhausted);
            invalid = result.isError();
            bytes.compact();
            filled = out.position();
        }
        if (filled == before && invalid) {
            throw error("not valid " + decoder.charset() + ". Save the file as UTF-8.");
        }
        return filled > before;
    }
}
