package org.freshet.formats;

import java.io.IOException;
import java.io.InputStream;

/**
 * A file to read.
 *
 * @param name for messages, and for the station of a file that names none
 * @param incidental whether it came in a folder or an archive, where a file that holds no data is passed over
 */
public record Source(String name, Opener opener, boolean incidental) {
    /** Opens the bytes. The reader closes them. */
    public interface Opener {
        InputStream open() throws IOException;
    }

    public Source(String name, Opener opener) {
        this(name, opener, false);
    }
}
