package org.laddermc.io.heprep;

import java.nio.file.Path;
import java.util.List;
import org.laddermc.event.EventOutputFormat;
import org.laddermc.event.EventSink;
import org.laddermc.event.RunInfo;
import org.laddermc.io.FileNames;
import org.laddermc.io.OutputFile;

/** Events as HepRep 2: one XML document for them all, or a zip file with a document for each. */
public final class HepRepFormat implements EventOutputFormat {
    @Override
    public String name() {
        return "HepRep";
    }

    @Override
    public List<String> endings() {
        return List.of(".heprep", ".heprep.zip");
    }

    @Override
    public EventSink create(Path file, RunInfo run) {
        HepRepXml xml = new HepRepXml(run);
        OutputFile output = OutputFile.create(file);
        return FileNames.ending(file).equals(".zip") ? new ZipSink(output, xml) : new DocumentSink(output, xml);
    }
}
