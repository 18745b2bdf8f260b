package org.slabcheck.reference.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.slabcheck.files.InputException;

/** NumPy's .npz: a zip archive of .npy files, compressed or not. */
final class Npz {
    private Npz() {}

    static Sheet read(Path file, Request request) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<Array> arrays = new ArrayList<>();
            for (ZipEntry entry : zip.stream().limit(Selection.MAX_ARRAYS + 1).toList()) {
                String name = entry.getName();
                if (name.endsWith(".npy")) {
                    arrays.addAll(Npy.arrays(name.substring(0, name.length() - 4), () -> new Checked(zip, entry)));
                } else if (!entry.isDirectory()) {
                    arrays.add(Array.unreadable(
                            name, name.endsWith(".pkl") ? "a pickle, which is never loaded" : "no .npy file"));
                }
            }
            if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("mimetype") != null) {
                throw new InputException(file + ": this is a workbook or a document. Export the table as CSV.");
            }
            return new Selection(file.toString(), arrays, request).sheet();
        }
    }

    /** ZipFile itself does not look at the checksum. */
    @SuppressWarnings("InputStreamSlowMultibyteRead") // CheckedInputStream reads blocks itself.
    private static final class Checked extends CheckedInputStream {
        private final ZipEntry entry;

        Checked(ZipFile zip, ZipEntry entry) throws IOException {
            super(zip.getInputStream(entry), new CRC32());
            this.entry = entry;
        }

        @Override
        public int read() throws IOException {
            int next = super.read();
            if (next < 0 && getChecksum().getValue() != entry.getCrc()) {
                throw new IOException("the checksum of " + entry.getName() + " is wrong");
            }
            return next;
        }
    }
}
