package org.laddermc.io.hepmc;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.Event;
import org.laddermc.io.Failures;
import org.laddermc.io.InputException;
import org.laddermc.io.LineReader;
import org.laddermc.io.RecordReader;

/** Reads the events of a file's listings: one, or several that were joined. */
final class Listings implements RecordReader.Parser<Listings.Entry> {
    private static final String ASCII_V3 = "HepMC::Asciiv3-START_EVENT_LISTING";
    private static final String IO_GEN_EVENT = "HepMC::IO_GenEvent-START_EVENT_LISTING";

    private final LineReader lines;
    private final RunReader runReader;
    private final WeightLayout weights;
    private final List<JoinedRun> runs = new ArrayList<>();
    private @Nullable Dialect dialect;
    private @Nullable InputException damageAfterEvent;
    private @Nullable Draft unfinished;
    private long eventLine;
    private boolean newListing;
    private boolean onLine;

    /** An event, and the position of its run. */
    record Entry(Event event, int run) {}

    Listings(LineReader lines) {
        this.lines = lines;
        weights = new WeightLayout(lines);
        runReader = new RunReader(lines, weights);
        onLine = lines.next();
        if (!seekEvent() && dialect == null) {
            throw lines.error("no listing of Asciiv3 or IO_GenEvent events starts in this file");
        }
    }

    /** Returns the runs that have given an event, or else that of the header. */
    List<JoinedRun> runs() {
        if (runs.isEmpty()) {
            runs.add(new JoinedRun(runReader.run(null, null)));
        }
        return runs;
    }

    /** Returns the number of the latest event, if it could not be read. */
    OptionalLong damagedEvent() {
        return unfinished == null ? OptionalLong.empty() : OptionalLong.of(unfinished.number);
    }

    @Override
    public @Nullable Entry read(long number) {
        if (damageAfterEvent != null) {
            throw damageAfterEvent;
        }
        Dialect current = seekEvent() ? dialect : null;
        if (current == null) {
            endListing(false);
            return null;
        }
        Draft draft = new Draft(lines);
        unfinished = draft;
        eventLine = lines.lineNumber();
        lines.skip("E");
        current.start(draft);
        while (advance(current, draft)) {
            int letter = lines.peek();
            if (letter == 'E' || (letter == 'H' && atMarker())) {
                break;
            }
            if (letter >= 0 && letter != '#') {
                current.line(lines.nextByte(), draft);
            }
        }
        current.finish(draft);
        Event event = draft.event(weights.arrange(draft, runReader.fromLesHouches()));
        unfinished = null;
        if (newListing) {
            newListing = false;
            startRun(event, draft);
        }
        runs.get(runs.size() - 1).state(draft, weights);
        return new Entry(event, runs.size() - 1);
    }

    @Override
    public boolean recover() {
        for (; onLine; onLine = lines.next()) {
            lines.rewind();
            if (lines.lineNumber() > eventLine && (atEvent() || lines.startsWith("HepMC::"))) {
                eventLine = lines.lineNumber();
                return true;
            }
        }
        return false;
    }

    private void startRun(Event first, Draft draft) {
        JoinedRun run = new JoinedRun(runReader.run(first, draft.crossSection(weights.position(0))));
        if (weights.guessedNominal()) {
            run.warn("no weight has the name of a nominal one; "
                    + Failures.quote(run.run().weightNames().get(0)) + " is taken for it");
        }
        runs.add(run);
    }

    private void endListing(boolean footer) {
        if (!newListing && !runs.isEmpty()) {
            runs.get(runs.size() - 1).end(footer);
        }
    }

    private boolean atEvent() {
        return lines.startsWith("E ") || lines.startsWith("E\t");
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
        return lines.startsWith("He") || !lines.terminated();
    }

    /** Moves to the next {@code E} line inside a listing, and returns false if there is none. */
    private boolean seekEvent() {
        for (; onLine; onLine = lines.next()) {
            if (lines.startsWith(ASCII_V3) || lines.startsWith(IO_GEN_EVENT)) {
                dialect = lines.startsWith(ASCII_V3) ? new AsciiV3(lines) : new IoGenEvent(lines);
                runReader.startListing();
                endListing(false);
                newListing = true;
            } else if (lines.startsWith("HepMC::")) {
                if (lines.line().contains("-START_EVENT_LISTING")) {
                    throw lines.error("only Asciiv3 and IO_GenEvent are read, not " + Failures.quote(lines.rest()));
                }
                runReader.endListing();
                endListing(lines.line().contains("-END_EVENT_LISTING"));
            } else if (dialect != null && (atEvent() || atCutEvent())) {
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
