package org.slabcheck.reference.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** NumPy's .npy format, versions 1 to 3. Its header is a Python literal, which is matched and never evaluated. */
final class Npy {
    static final String MAGIC = "\u0093NUMPY";

    private static final int MAX_HEADER = 1 << 16;
    private static final int MAX_RECORD = 1 << 16;
    private static final Pattern DESCR = Pattern.compile("'descr'\\s*:\\s*(?:'([^']*+)'|\\[(.*)])");
    private static final Pattern FIELD = Pattern.compile("\\(\\s*'([^']*+)'\\s*,\\s*'([^']*+)'\\s*\\)");
    private static final Pattern ORDER = Pattern.compile("'fortran_order'\\s*:\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("'shape'\\s*:\\s*\\(([\\dL,\\s]*+)\\)");
    private static final Pattern TYPE = Pattern.compile("([<>|=]?)([a-zA-Z])(\\d{1,5})(?:\\[\\w++])?");

    /** Opens the bytes anew, from their start. */
    interface Opener {
        InputStream open() throws IOException;
    }

    private record Field(String name, ByteOrder order, char kind, int bytes, int offset) {}

    private Npy() {}

    /** One array, or one for each field of a record. */
    static List<Array> arrays(String path, Opener opener) throws IOException {
        String header;
        try (InputStream in = opener.open()) {
            header = header(in);
        }
        Matcher descr = find(DESCR, header);
        if (descr.group().matches(".*'[|<>]?O\\d*'.*")) {
            return List.of(Array.unreadable(
                    path,
                    "a pickle of Python objects, which is never loaded, as that could run code. Save plain numbers"));
        }
        List<Integer> shape = shape(find(SHAPE, header).group(1));
        boolean columnMajor = find(ORDER, header).group(1).equals("True");
        List<Field> fields = new ArrayList<>();
        if (descr.group(1) != null) {
            fields.add(field(path, descr.group(1), 0));
        } else if (FIELD.matcher(descr.group(2)).replaceAll("").matches("[,\\s]*+")) {
            for (MatchResult field : FIELD.matcher(descr.group(2)).results().toList()) {
                fields.add(field((path.isEmpty() ? "" : path + "/") + field.group(1), field.group(2), end(fields)));
            }
        } else {
            return List.of(Array.unreadable(path, "made of nested records, which are not read"));
        }
        int stride = end(fields);
        List<Array> arrays = new ArrayList<>();
        for (Field field : fields) {
            boolean real = field.kind == 'f' && (field.bytes == 4 || field.bytes == 8);
            boolean whole = "iub".indexOf(field.kind) >= 0 && Integer.bitCount(field.bytes) == 1 && field.bytes <= 8;
            if ((real || whole) && stride <= MAX_RECORD) {
                arrays.add(Array.of(
                        field.name,
                        shape,
                        columnMajor,
                        real && field.bytes == 4 ? Column.SINGLE : Column.DOUBLE,
                        () -> values(opener, field, stride, (int) Array.count(shape))));
            } else if ("SUV".indexOf(field.kind) >= 0) {
                arrays.add(Array.other(field.name, "text"));
            } else {
                arrays.add(Array.unreadable(
                        field.name,
                        field.kind == 'c'
                                ? "complex"
                                : "of the type " + field.kind + field.bytes + ", which is not read"));
            }
        }
        return arrays;
    }

    private static String header(InputStream in) throws IOException {
        byte[] start = exactly(in, 8);
        if (!new String(start, ISO_8859_1).startsWith(MAGIC) || start[6] < 1 || start[6] > 3) {
            throw new IOException("it does not start like a .npy file of version 1 to 3");
        }
        ByteBuffer size = ByteBuffer.wrap(exactly(in, start[6] == 1 ? 2 : 4)).order(ByteOrder.LITTLE_ENDIAN);
        int length = start[6] == 1 ? size.getChar() : size.getInt();
        if (length < 0 || length > MAX_HEADER) {
            throw new IOException("its header is longer than " + MAX_HEADER + " bytes");
        }
        return new String(exactly(in, length), ISO_8859_1).replace('"', '\'');
    }

    private static Matcher find(Pattern key, String header) throws IOException {
        Matcher matcher = key.matcher(header);
        if (!matcher.find()) {
            throw new IOException("its header lacks descr, fortran_order or shape");
        }
        return matcher;
    }

    /** An axis too long for an int is past the limit anyway. */
    private static List<Integer> shape(String text) {
        return Pattern.compile("\\d++")
                .matcher(text)
                .results()
                .map(length -> (int) Double.parseDouble(length.group()))
                .toList();
    }

    private static Field field(String name, String type, int offset) throws IOException {
        Matcher parts = TYPE.matcher(type);
        if (!parts.matches()) {
            throw new IOException("its header names no known type");
        }
        char kind = parts.group(2).charAt(0);
        ByteOrder order = parts.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        return new Field(name, order, kind, Integer.parseInt(parts.group(3)) * (kind == 'U' ? 4 : 1), offset);
    }

    private static int end(List<Field> fields) {
        return fields.isEmpty()
                ? 0
                : Math.min(MAX_RECORD + 1, fields.get(fields.size() - 1).offset + fields.get(fields.size() - 1).bytes);
    }

    private static double[] values(Opener opener, Field field, int stride, int count) throws IOException {
        try (InputStream in = opener.open()) {
            header(in);
            if ((long) count * stride > Formats.MAX_BYTES) {
                throw new IOException("its records are larger than the limit of " + Formats.MAX_BYTES + " bytes");
            }
            double[] values = new double[count];
            int perBlock = MAX_RECORD / stride;
            for (int done = 0; done < count; done += perBlock) {
                int part = Math.min(perBlock, count - done);
                ByteBuffer block = ByteBuffer.wrap(exactly(in, part * stride)).order(field.order);
                for (int i = 0; i < part; i++) {
                    values[done + i] = value(block, i * stride + field.offset, field);
                }
            }
            if (in.read() >= 0) {
                throw new IOException("it holds more data than its header says");
            }
            return values;
        }
    }

    private static double value(ByteBuffer block, int at, Field field) {
        if (field.kind == 'f') {
            return field.bytes == 8 ? block.getDouble(at) : block.getFloat(at);
        }
        double signed = switch (field.bytes) {
            case 1 -> block.get(at);
            case 2 -> block.getShort(at);
            case 4 -> block.getInt(at);
            default -> (double) block.getLong(at);
        };
        return field.kind == 'u' && signed < 0 ? signed + Math.scalb(1.0, 8 * field.bytes) : signed;
    }

    private static byte[] exactly(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException("it ends before the data that its header announces");
        }
        return bytes;
    }
}
