package org.laddermc.cli.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSource;
import org.laddermc.event.RunInfo;
import org.laddermc.event.files.SampleFile;
import org.laddermc.event.weights.CrossSections;
import org.laddermc.event.weights.CrossSections.Basis;
import org.laddermc.event.weights.WeightTotals;
import org.laddermc.io.InputException;

/** Reads an event file for a command. It adds up the weights of each run in the file, and keeps any damage. */
public final class SampleReader {
    /** Stated cross sections that agree this well with what the weights give are not the variations' own. */
    private static final double SAME = 1e-9;

    private final EventSource source;
    private final boolean salvage;
    private final List<WeightTotals> parts = new ArrayList<>();
    private @Nullable InputException damage;
    private long damagedPlaces;
    private boolean readOn;
    private boolean ended;

    /** Reads up to any damage or, with {@code salvage}, on past it. */
    public SampleReader(EventSource source, boolean salvage) {
        this.source = source;
        this.salvage = salvage;
        parts.add(new WeightTotals(run().weightNames().size()));
    }

    /** Returns what is known before the first event. */
    public RunInfo run() {
        return source.run();
    }

    /** Returns the next whole event, or null if no more is read. */
    public @Nullable Event next() {
        while (!ended) {
            try {
                return counted(source.next());
            } catch (InputException failure) {
                damage = damage == null ? failure : damage;
                damagedPlaces++;
                ended = !(salvage && source instanceof SampleFile file && file.skipDamage());
            }
        }
        return null;
    }

    /** Returns the first damage that was met, with what became of the events after it. */
    public @Nullable InputException damage() {
        if (damage == null || (damagedPlaces == 1 && !readOn)) {
            return damage;
        }
        String places = damagedPlaces == 1 ? "" : "; " + damagedPlaces + " places are damaged in all";
        long kept = totals().nominal().count();
        return new InputException(
                damage.getMessage() + places + "; " + kept + (kept == 1 ? " event was" : " events were") + " salvaged",
                damage);
    }

    /** Returns the position, from 0, of the joined run that the latest event belongs to. */
    int currentPart() {
        return parts.size() - 1;
    }

    SampleFile.Part part(int index) {
        if (source instanceof SampleFile file) {
            return file.part(index);
        }
        Basis basis = source.statesCrossSection() ? Basis.STATED : Basis.WEIGHTS;
        return new SampleFile.Part(run(), source.crossSection(), basis, List.of(), List.of());
    }

    /** Returns the sums over the whole file. */
    WeightTotals totals() {
        WeightTotals all = new WeightTotals(run().weightNames().size());
        parts.forEach(all::add);
        return all;
    }

    /** Returns the cross sections of one run. */
    CrossSections crossSections(int index) {
        SampleFile.Part part = part(index);
        List<CrossSection> values = new ArrayList<>(parts.get(index).crossSections(part.crossSection()));
        for (int i = 1; i < part.byWeight().size(); i++) {
            values.set(i, part.byWeight().get(i));
        }
        return compared(values, part.basis(), parts.get(index));
    }

    /** Returns the cross sections of the whole file, in which joined runs count by their events. */
    CrossSections crossSections() {
        List<CrossSections> each =
                IntStream.range(0, parts.size()).mapToObj(this::crossSections).toList();
        List<Long> events = parts.stream().map(part -> part.nominal().count()).toList();
        List<CrossSection> values = IntStream.range(0, run().weightNames().size())
                .mapToObj(i -> CrossSections.mean(
                        each.stream().map(one -> one.values().get(i)).toList(), events))
                .toList();
        Basis worst = Collections.max(each.stream().map(CrossSections::basis).toList());
        return compared(values, worst, totals());
    }

    /** Returns what makes the numbers of one run doubtful. */
    List<String> cautions(int index) {
        return SampleCautions.of(part(index), parts.get(index));
    }

    /** Returns what makes the numbers of the whole file doubtful. */
    public List<String> cautions() {
        Set<String> all = new LinkedHashSet<>();
        IntStream.range(0, parts.size()).forEach(index -> all.addAll(cautions(index)));
        all.addAll(SampleCautions.ofJoined(
                IntStream.range(0, parts.size())
                        .mapToObj(index -> part(index).crossSection())
                        .toList(),
                parts.stream().map(WeightTotals::nominal).toList()));
        return List.copyOf(all);
    }

    private @Nullable Event counted(@Nullable Event event) {
        ended = event == null;
        if (event != null) {
            readOn = damage != null;
            while (source instanceof SampleFile file && file.currentPart() > currentPart()) {
                parts.add(new WeightTotals(run().weightNames().size()));
            }
            parts.get(currentPart()).add(event);
        }
        return event;
    }

    private static CrossSections compared(List<CrossSection> values, Basis basis, WeightTotals totals) {
        List<CrossSection> given = totals.crossSections(values.get(0));
        boolean own = IntStream.range(1, values.size())
                .anyMatch(i -> Math.abs(values.get(i).value() - given.get(i).value())
                        > SAME * Math.abs(given.get(i).value()));
        return new CrossSections(values, basis, own);
    }
}
