package org.laddermc.gen;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.RunInfo;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.card.Shard;
import org.laddermc.gen.internal.sample.RunDescription;
import org.laddermc.gen.internal.sample.Sample;
import org.laddermc.gen.process.Calculation;
import org.laddermc.gen.process.Effort;
import org.laddermc.gen.process.Model;
import org.laddermc.gen.process.Processes;
import org.laddermc.gen.process.Setup;
import org.laddermc.gen.process.Watcher;

/**
 * Makes the events of a card.
 *
 * <pre>{@code
 * Generator generator = Generator.of(Card.of("z").with("events", 1000));
 * System.out.println(generator.crossSection());
 * generator.events().forEach(event -> System.out.println(event.particles().size()));
 * }</pre>
 *
 * <p>A generator is immutable and can be shared between threads. Its events depend on the card alone.
 */
public final class Generator {
    /** The number of events in every batch but the last, and but the first of a card's shard. */
    public static final int BATCH_SIZE = Sample.BATCH_SIZE;

    private final Model model;
    private final Sample sample;
    private final Card card;
    private final List<String> warnings;
    private final RunInfo run;

    private Generator(Model model, Sample sample, Card card, List<String> warnings) {
        this.warnings = warnings;
        this.model = model;
        this.sample = sample;
        this.card = card;
        run = RunDescription.of(model, card.values(), sample.crossSection());
    }

    /** As {@link #of(Card, int)}, on all cores. */
    public static Generator of(Card card) {
        return of(card, Runtime.getRuntime().availableProcessors());
    }

    /**
     * Loads the PDFs, builds the tables and finds the cross section in a seeded integration run, which takes about a
     * second.
     *
     * @param threads how many threads may share that work; the result does not depend on it
     * @throws SettingException if the card asks for something impossible
     */
    public static Generator of(Card card, int threads) {
        return of(card, threads, Watcher.NONE);
    }

    /** As {@link #of(Card, int)}, for the commands, which show its progress. */
    public static Generator of(Card card, int threads, Watcher watcher) {
        return SettingException.from(() -> {
            Shard.of(card.values()).requireEnough(card.get(Settings.EVENTS));
            Processes.Prepared<?> process = Processes.prepare(card.values());
            Model model = process.model(threads);
            Sample sample = new Sample(model, threads, watcher);
            List<String> warnings = new ArrayList<>(model.warnings());
            sample.excess().ifPresent(warnings::add);
            if (model.setup().nearItsLimits()
                    && card.get(Settings.NLO)
                    && !card.values().isPaper()) {
                sample.compareWith(process.fixedOrder().nlo(Calculation.Scales.CENTRAL), threads)
                        .ifPresent(warnings::add);
            }
            return new Generator(model, sample, new Card(model.card()), List.copyOf(warnings));
        });
    }

    /** Returns the generator of a shard of this one's whole run. The two share their tables. */
    public Generator shard(Shard shard) {
        return new Generator(model, sample, card.with(Settings.SHARD.key(), shard.toString()), warnings);
    }

    /** Returns the card, with the defaults that the process chose. */
    public Card card() {
        return card;
    }

    /** Returns the checked card with its beams, for the commands' summaries. */
    public Setup setup() {
        return model.setup();
    }

    /** Returns what an event file's header holds: beams, cross section, weight names and the card. */
    public RunInfo run() {
        return run;
    }

    /** Returns the cross section after cuts. The events' weights average to it. */
    public CrossSection crossSection() {
        return sample.crossSection();
    }

    /** Returns what the user should know of this set-up, a sentence each. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the events in order, made as they are asked for. A parallel stream makes them on several threads. */
    public Stream<Event> events() {
        return LongStream.range(0, batchCount()).boxed().flatMap(index -> batch(index).events().stream());
    }

    /** Returns the number of batches. */
    public long batchCount() {
        return sample.batchCount(Shard.of(card.values()));
    }

    /**
     * Makes one batch, counted from 0. Batches can be made in any order, on any thread or machine.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted during a slow batch
     */
    public Batch batch(long index) {
        List<Event> events = new ArrayList<>(BATCH_SIZE);
        Effort effort = make(index, Watcher.NONE, events::addAll);
        return new Batch(events, effort.trials(), effort.boundViolations());
    }

    /** As {@link #batch}, for the commands, which may stop it and take its events a few at a time. */
    public Effort make(long index, Watcher watcher, Consumer<List<Event>> pieces) {
        return sample.batch(Shard.of(card.values()), Objects.checkIndex(index, batchCount()), watcher, pieces);
    }

    /**
     * Combines the variations: scales and the ladder by their envelopes, PDF members by their set's own rule.
     *
     * @param crossSections the cross section of each weight, in the order of {@link RunInfo#weightNames()}
     */
    public List<Uncertainty> uncertainties(double[] crossSections) {
        return Uncertainties.of(model.extraWeights(), crossSections);
    }
}
