package org.laddermc.io.hepmc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.RunInfo;
import org.laddermc.event.files.Limits;
import org.laddermc.event.files.SampleFile;
import org.laddermc.event.weights.CrossSections;
import org.laddermc.event.weights.Subevent;
import org.laddermc.event.weights.WeightSums;
import org.laddermc.event.weights.WeightTotals;
import org.laddermc.io.LineReader;
import org.laddermc.io.RecordReader;

/**
 * A HepMC file being read, or several joined together. Its first event is read ahead, for the beams and weights.
 * Neighbours with one event number are an event and its counter-events, unless the file does not number its events.
 */
final class HepMcSource implements SampleFile {
    private static final int LARGEST_GROUP = 1000;

    private final LineReader lines;
    private final Listings listings;
    private final RecordReader<Listings.Entry> records;
    private final List<JoinedRun> runs;
    private final Deque<Event> ready = new ArrayDeque<>();
    private int current;
    private boolean grouped;
    /** The number that the current run gives to independent events. */
    private OptionalLong unnumbered = OptionalLong.empty();

    private OptionalLong damagedGroup = OptionalLong.empty();

    HepMcSource(LineReader lines) {
        this.lines = lines;
        listings = new Listings(lines);
        records = new RecordReader<>(lines, "event", listings);
        records.peekWhole();
        runs = listings.runs();
    }

    @Override
    public RunInfo run() {
        return runs.get(0).run();
    }

    @Override
    public @Nullable Event next() {
        while (ready.isEmpty()) {
            Listings.Entry first = records.next();
            if (first == null) {
                return null;
            }
            gather(first);
        }
        Event event = ready.remove();
        runs.get(current).add(event);
        return event;
    }

    /** Joined runs count by their numbers of events. */
    @Override
    public CrossSection crossSection() {
        return CrossSections.mean(
                runs.stream().map(JoinedRun::crossSection).toList(),
                runs.stream().map(JoinedRun::events).toList());
    }

    @Override
    public boolean statesCrossSection() {
        return runs.stream().allMatch(JoinedRun::statesCrossSection);
    }

    @Override
    public int currentPart() {
        return current;
    }

    @Override
    public Part part(int index) {
        return runs.get(index).part();
    }

    @Override
    public boolean skipDamage() {
        return records.skipDamage();
    }

    @Override
    public void close() {
        lines.close();
    }

    /** Makes ready an event with those that share its number. A group is kept whole or not at all. */
    private void gather(Listings.Entry first) {
        if (first.run() != current) {
            current = first.run();
            unnumbered = OptionalLong.empty();
            damagedGroup = OptionalLong.empty();
        }
        OptionalLong number = OptionalLong.of(first.event().number());
        List<Event> group = new ArrayList<>(List.of(first.event()));
        boolean independent = number.equals(unnumbered);
        for (int particles = 0; !independent && continues(first); ) {
            Event event = Objects.requireNonNull(records.next()).event();
            group.add(event);
            particles += event.particles().size();
            independent = group.size() > LARGEST_GROUP || particles > Limits.PARTICLES;
        }
        Listings.Entry after = records.peek();
        boolean wholeRun = runs.get(current).events() == 0 && (after == null || after.run() != current);
        if (independent || (wholeRun && group.size() > 1 && !hasCounterEvents(group))) {
            unnumbered = number;
            ready.addAll(group);
            return;
        }
        grouped |= group.size() > 1;
        OptionalLong damaged = grouped ? listings.damagedEvent() : OptionalLong.empty();
        if (!number.equals(damaged) && !number.equals(damagedGroup)) {
            ready.addAll(Subevent.group(group));
        }
        damagedGroup = damaged;
    }

    private boolean continues(Listings.Entry first) {
        Listings.Entry next = records.peek();
        return next != null
                && next.run() == first.run()
                && next.event().number() == first.event().number();
    }

    /** Unweighted events of either sign are independent. */
    private static boolean hasCounterEvents(List<Event> group) {
        WeightSums weights = WeightTotals.of(group, 1).nominal();
        return weights.negativeCount() > 0 && !weights.unweighted();
    }
}
