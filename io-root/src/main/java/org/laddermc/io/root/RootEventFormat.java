package org.laddermc.io.root;

import java.nio.file.Path;
import java.util.List;
import org.laddermc.event.EventOutputFormat;
import org.laddermc.event.EventSink;
import org.laddermc.event.RunInfo;

/** Events as a flat ROOT tree. */
public final class RootEventFormat implements EventOutputFormat {
    @Override
    public String name() {
        return "ROOT";
    }

    @Override
    public List<String> endings() {
        return List.of(".root");
    }

    @Override
    public EventSink create(Path file, RunInfo run) {
        return new RootEventSink(RootFile.create(file), run);
    }
}
