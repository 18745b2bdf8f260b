package org.slabcheck.reference.formats;

import io.jhdf.exceptions.HdfFilterException;
import io.jhdf.filter.Filter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** HDF5's checksum of a chunk, which the library's own filter does not verify. */
final class Fletcher implements Filter {
    private static final int MODULUS = 0xFFFF;

    @Override
    public int getId() {
        return 3;
    }

    @Override
    public String getName() {
        return "fletcher32";
    }

    @Override
    public byte[] decode(byte[] encoded, int[] settings) {
        int length = encoded.length - 4;
        int sum = 0;
        int sumOfSums = 0;
        for (int i = 0; i < length; i += 2) {
            sum = (sum + ((encoded[i] & 0xFF) << 8) + (i + 1 < length ? encoded[i + 1] & 0xFF : 0)) % MODULUS;
            sumOfSums = (sumOfSums + sum) % MODULUS;
        }
        ByteBuffer stored = ByteBuffer.wrap(encoded).order(ByteOrder.LITTLE_ENDIAN);
        if (stored.getChar(length) % MODULUS != sum || stored.getChar(length + 2) % MODULUS != sumOfSums) {
            throw new HdfFilterException("the checksum of a chunk is wrong");
        }
        return Arrays.copyOf(encoded, length);
    }
}
