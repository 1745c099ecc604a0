package org.laddermc.io.hepmc;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSource;
import org.laddermc.event.RunInfo;
import org.laddermc.event.internal.WeightSums;
import org.laddermc.io.InputException;
import org.laddermc.io.LineReader;
import org.laddermc.io.RecordReader;

/** A HepMC file being read, or several joined together. Its first event is read ahead, for the beams and weights. */
final class HepMcSource implements EventSource {
    private static final String ASCII_V3 = "HepMC::Asciiv3-START_EVENT_LISTING";
    private static final String IO_GEN_EVENT = "HepMC::IO_GenEvent-START_EVENT_LISTING";

    private final LineReader lines;
    private final RunReader runReader;
    private final RecordReader<Event> records;
    private final WeightSums sums = new WeightSums();
    private final RunInfo run;
    private @Nullable Dialect dialect;
    private @Nullable CrossSection crossSection;
    private @Nullable InputException damageAfterEvent;
    private boolean onLine;

    HepMcSource(LineReader lines) {
        this.lines = lines;
        runReader = new RunReader(lines);
        onLine = lines.next();
        if (!seekEvent() && dialect == null) {
            throw lines.error("no listing of Asciiv3 or IO_GenEvent events starts in this file");
        }
        records = new RecordReader<>(lines, "event", number -> read());
        Event first = records.peek();
        run = runReader.run(first, crossSection);
    }

    @Override
    public RunInfo run() {
        return run;
    }

    @Override
    public @Nullable Event next() {
        return records.next();
    }

    @Override
    public CrossSection crossSection() {
        return requireNonNullElse(crossSection, sums.mean());
    }

    @Override
    public boolean statesCrossSection() {
        return crossSection != null;
    }

    @Override
    public void close() {
        lines.close();
    }

    private @Nullable Event read() {
        if (damageAfterEvent != null) {
            throw damageAfterEvent;
        }
        Dialect current = seekEvent() ? dialect : null;
        if (current == null) {
            return null;
        }
        Draft draft = new Draft(lines);
        lines.skip("E");
        current.start(draft);
        while (advance(current, draft) && lines.peek() != 'E' && !atMarker()) {
            if (lines.hasToken() && lines.peek() != '#') {
                current.line(lines.nextByte(), draft);
            }
        }
        current.finish(draft);
        Event event = draft.event(runReader.weights(draft));
        CrossSection given = draft.crossSection(runReader.nominalPosition());
        crossSection = given == null ? crossSection : given;
        sums.add(event.weight());
        return event;
    }

    /** An event that has all its particles is whole even if the file fails straight after it. */
    private boolean advance(Dialect current, Draft draft) {
        try {
            onLine = lines.next();
        } catch (InputException e) {
            if (!current.isComplete(draft)) {
                throw e;
            }
            damageAfterEvent = e;
            onLine = false;
        }
        return onLine;
    }

    private boolean atMarker() {
        return lines.peek() == 'H' && (lines.startsWith("He") || !lines.terminated());
    }

    /** Moves to the next {@code E} line inside a listing, and returns false if there is none. */
    private boolean seekEvent() {
        for (; onLine; onLine = lines.next()) {
            if (lines.startsWith(ASCII_V3) || lines.startsWith(IO_GEN_EVENT)) {
                dialect = lines.startsWith(ASCII_V3) ? new AsciiV3(lines) : new IoGenEvent(lines);
                runReader.startListing();
            } else if (lines.startsWith("HepMC::")) {
                if (lines.line().contains("-START_EVENT_LISTING")) {
                    throw lines.error("only Asciiv3 and IO_GenEvent are read, not " + LineReader.quote(lines.rest()));
                }
                runReader.endListing();
            } else if (dialect != null && (lines.startsWith("E ") || lines.startsWith("E\t") || atCutEvent())) {
                return true;
            } else {
                runReader.line();
            }
        }
        return false;
    }

    private boolean atCutEvent() {
        return !lines.terminated() && lines.line().equals("E");
    }
}
