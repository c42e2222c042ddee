package org.freshet.formats;

/** What the reader refuses, well above real use. */
public enum Limit {
    FILE_SIZE("file size", 2L << 30, "2 GiB"),
    ARCHIVE_SIZE("size of a workbook or zip archive", 128L << 20, "128 MiB"),
    UNPACKED_SIZE("unpacked size", 4L << 30, "4 GiB, and beyond 32 MiB 200 times the packed size"),
    LINE_LENGTH("line length", 1_000_000, "1,000,000 characters"),
    COLUMNS("number of columns", 16_384, "16,384"),
    MEMORY(
            "memory that the values need",
            Runtime.getRuntime().maxMemory() / 2,
            "half the heap; split the files, or allow more with FRESHET_JAVA_OPTS=-Xmx8g");

    private final String title;
    private final long most;
    private final String wording;

    Limit(String title, long most, String wording) {
        this.title = title;
        this.most = most;
        this.wording = wording;
    }

    /** A limit was passed. No choice of good rows gets round it. */
    public static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private Exceeded(Limit limit) {
            super("the " + limit.title + " is above the limit of " + limit.wording);
        }
    }

    public void check(long amount) {
        if (amount > most) {
            throw exceeded();
        }
    }

    public Exceeded exceeded() {
        return new Exceeded(this);
    }
}
