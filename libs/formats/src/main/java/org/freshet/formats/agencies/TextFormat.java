package org.freshet.formats.agencies;

import java.util.List;
import org.freshet.formats.gathering.FileContents;
import org.freshet.formats.text.Line;
import org.freshet.formats.text.Sheet;

/** A format that is no table with a header. */
public interface TextFormat {
    String name();

    boolean recognises(List<Line> head);

    void read(Sheet sheet, FileContents contents);
}
