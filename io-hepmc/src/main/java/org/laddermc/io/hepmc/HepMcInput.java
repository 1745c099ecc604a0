package org.laddermc.io.hepmc;

import java.io.InputStream;
import org.laddermc.event.EventInputFormat;
import org.laddermc.event.EventSource;
import org.laddermc.io.LineReader;

/** Reads HepMC3's Asciiv3 and HepMC2's IO_GenEvent. */
public final class HepMcInput implements EventInputFormat {
    @Override
    public String name() {
        return "HepMC";
    }

    @Override
    public boolean recognises(String head) {
        // Programs that write to a pipe may print a banner first.
        return head.lines()
                .map(String::strip)
                .takeWhile(line -> !line.startsWith("<"))
                .anyMatch(line -> line.startsWith("HepMC::"));
    }

    @Override
    public EventSource open(InputStream text, String file) {
        return new HepMcSource(new LineReader(text, file));
    }
}
