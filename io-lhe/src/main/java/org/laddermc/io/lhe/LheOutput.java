package org.laddermc.io.lhe;

import java.nio.file.Path;
import java.util.List;
import org.laddermc.event.EventOutputFormat;
import org.laddermc.event.EventSink;
import org.laddermc.event.RunInfo;
import org.laddermc.io.OutputFile;

/** Writes Les Houches files of version 3. */
public final class LheOutput implements EventOutputFormat {
    @Override
    public String name() {
        return "Les Houches";
    }

    @Override
    public List<String> endings() {
        return List.of(".lhe", ".lhef");
    }

    @Override
    public EventSink create(Path file, RunInfo run) {
        return new LheSink(OutputFile.create(file), run);
    }
}
