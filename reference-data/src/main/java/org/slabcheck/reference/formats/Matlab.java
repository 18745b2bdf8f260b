package org.slabcheck.reference.formats;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** MAT-files of version 5, which MATLAB's -v6 and -v7 write. The library reads them whole. */
final class Matlab {
    private static final int HEADER = 128;
    private static final int COMPRESSED = 15;

    private Matlab() {}

    static Sheet read(Path file, Request request) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            new Budget(file.toString()).take(channel.size() / Double.BYTES);
            ByteBuffer bytes = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
            long unpacked = requireWhole(bytes.duplicate(), new Budget(file.toString()));
            List<Array> arrays = new ArrayList<>();
            try (Source source = Sources.wrap(bytes)) {
                MatFile content = Mat5.newReader(source)
                        .disableSubsystemProcessing()
                        .setBufferAllocator(new Allocator(unpacked))
                        .readMat();
                content.getEntries().forEach(entry -> add(entry.getName(), entry.getValue(), arrays));
            }
            return new Selection(file.toString(), arrays, request).sheet();
        }
    }

    /** The library would miss a file that is cut inside a tag, and a wrong checksum. Returns the unpacked size. */
    private static long requireWhole(ByteBuffer bytes, Budget budget) throws IOException {
        bytes.order(bytes.get(HEADER - 2) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                .position(HEADER);
        long unpacked = 0;
        while (bytes.hasRemaining()) {
            int type = bytes.remaining() < 8 ? 0 : bytes.getInt();
            int size = type == 0 ? -1 : bytes.getInt();
            if (size < 0 || size > bytes.remaining()) {
                throw new EOFException("it ends inside a variable");
            }
            unpacked += type == COMPRESSED ? inflatedSize(bytes.slice(bytes.position(), size), budget) : size;
            bytes.position(bytes.position() + size);
        }
        return unpacked;
    }

    private static long inflatedSize(ByteBuffer packed, Budget budget) throws IOException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            byte[] scrap = new byte[1 << 16];
            while (!inflater.finished()) {
                int count = inflater.inflate(scrap);
                if (count == 0 && !inflater.finished()) {
                    throw new EOFException("a compressed variable is incomplete");
                }
                budget.take(count / Double.BYTES);
            }
            return inflater.getBytesWritten();
        } catch (DataFormatException e) {
            throw new IOException("a compressed variable does not unpack: " + e.getMessage(), e);
        } finally {
            inflater.end();
        }
    }

    private static void add(String path, us.hebi.matlab.mat.types.Array value, List<Array> arrays) {
        if (value instanceof Matrix matrix && !matrix.isComplex()) {
            arrays.add(Array.of(
                    path,
                    Arrays.stream(matrix.getDimensions()).boxed().toList(),
                    true,
                    matrix.getType() == MatlabType.Single ? Column.SINGLE : Column.DOUBLE,
                    () -> {
                        double[] values = new double[matrix.getNumElements()];
                        Arrays.setAll(values, matrix::getDouble);
                        return values;
                    }));
        } else if (value instanceof Struct struct && struct.getNumElements() == 1) {
            struct.getFieldNames().forEach(field -> add(path + "/" + field, struct.get(field), arrays));
        } else if (value instanceof Cell cell && cell.getNumElements() <= Selection.MAX_ARRAYS) {
            for (int i = 0; i < cell.getNumElements(); i++) {
                add(path + "/" + i, cell.get(i), arrays);
            }
        } else if (value instanceof Char || value.getType() == MatlabType.Function) {
            arrays.add(Array.other(path, "text"));
        } else {
            arrays.add(Array.unreadable(
                    path, value instanceof Matrix ? "complex" : "an object or an array of structs, which is not read"));
        }
    }

    /** Keeps a damaged size from claiming more memory than the whole file unpacks to. */
    private record Allocator(long most) implements BufferAllocator {
        @Override
        public ByteBuffer allocate(int bytes) {
            if (bytes > most) {
                throw new IllegalStateException("an array claims to be larger than the file");
            }
            return ByteBuffer.allocate(bytes);
        }

        @Override
        public void release(ByteBuffer buffer) {}
    }
}
