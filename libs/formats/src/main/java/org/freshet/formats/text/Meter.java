package org.freshet.formats.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import org.freshet.formats.Limit;

/** Counts one file's bytes against the limits, before and after unpacking. */
final class Meter {
    private static final long ALWAYS_ALLOWED = 32 << 20;
    private static final int HIGHEST_RATIO = 200;

    private long packed;
    private long unpacked;

    InputStream packed(InputStream in) {
        return counting(in, count -> {
            packed += count;
            Limit.FILE_SIZE.check(packed);
        });
    }

    InputStream unpacked(InputStream in) {
        return counting(in, count -> {
            unpacked += count;
            Limit.UNPACKED_SIZE.check(unpacked);
            if (unpacked > Math.max(ALWAYS_ALLOWED, HIGHEST_RATIO * packed)) {
                throw Limit.UNPACKED_SIZE.exceeded();
            }
        });
    }

    static byte[] readArchive(InputStream in) throws IOException {
        long[] size = {0};
        return counting(in, count -> Limit.ARCHIVE_SIZE.check(size[0] += count)).readAllBytes();
    }

    private static InputStream counting(InputStream source, LongConsumer counter) {
        return new FilterInputStream(source) {
            @Override
            public int read() throws IOException {
                int value = in.read();
                counter.accept(value < 0 ? 0 : 1);
                return value;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = in.read(buffer, offset, length);
                counter.accept(Math.max(0, count));
                return count;
            }
        };
    }
}
