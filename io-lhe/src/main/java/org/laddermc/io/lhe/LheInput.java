package org.laddermc.io.lhe;

import java.io.InputStream;
import org.laddermc.event.EventInputFormat;
import org.laddermc.event.EventSource;
import org.laddermc.io.LineReader;

/** Reads Les Houches files of versions 1, 2 and 3. Few are well-formed XML, so no XML parser is used. */
public final class LheInput implements EventInputFormat {
    @Override
    public String name() {
        return "Les Houches";
    }

    @Override
    public boolean recognises(String head) {
        // A HepMC file may quote the header of the Les Houches file that it was made from.
        int root = head.indexOf("<LesHouchesEvents");
        return root >= 0 && head.lastIndexOf("HepMC::", root) < 0;
    }

    @Override
    public EventSource open(InputStream text, String file) {
        return new LheSource(new LineReader(text, file));
    }
}
