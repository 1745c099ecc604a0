package org.laddermc.io.hepmc;

import java.nio.file.Path;
import java.util.List;
import org.laddermc.event.EventOutputFormat;
import org.laddermc.event.EventSink;
import org.laddermc.event.RunInfo;
import org.laddermc.io.OutputFile;

/** Writes HepMC3's Asciiv3, in GeV and mm. */
public final class HepMcOutput implements EventOutputFormat {
    @Override
    public String name() {
        return "HepMC3";
    }

    @Override
    public List<String> endings() {
        return List.of(".hepmc", ".hepmc3");
    }

    @Override
    public EventSink create(Path file, RunInfo run) {
        return new HepMcSink(OutputFile.create(file), run);
    }
}
