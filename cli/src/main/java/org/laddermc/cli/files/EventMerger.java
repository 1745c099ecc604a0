package org.laddermc.cli.files;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSink;
import org.laddermc.event.EventSource;
import org.laddermc.event.RunInfo;
import org.laddermc.event.files.LesHouchesNotes;
import org.laddermc.event.weights.CrossSections;
import org.laddermc.event.weights.WeightNames;
import org.laddermc.event.weights.WeightTotals;
import org.laddermc.histo.Merger;
import org.laddermc.io.FileNames;
import org.laddermc.io.InputException;
import org.laddermc.run.engine.OrderedPool;
import org.laddermc.run.outputs.EventFiles;
import org.laddermc.run.outputs.OutputPlan;

/** Joins event files. It reads them twice: to check them and find the cross section, and then to copy the events. */
public final class EventMerger {
    /** The number of attempts behind an event, by which a reader would divide its weight. */
    private static final Pattern TRIALS = Pattern.compile("\\s?\\b(trials|ntries)\\s*=\\s*(\"[^\"]*\"|'[^']*')");

    private final JoinedSample sample;
    private final WeightTotals written;
    private final boolean[] scaled;
    private final int trials;

    /** What was written. */
    public record Outcome(int runs, long events, CrossSection crossSection) {}

    private EventMerger(JoinedSample sample, List<String> weightNames) {
        this.sample = sample;
        written = new WeightTotals(weightNames.size());
        scaled = new boolean[weightNames.size()];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = i == 0 || !WeightNames.isBookkeeping(weightNames.get(i));
        }
        trials = sample.isRescaled() ? WeightNames.trials(weightNames) : -1;
    }

    /** Writes the events of all inputs, in their order, to each output. */
    public static Outcome run(
            List<Path> inputs, List<Path> outputs, Merger.Mode mode, int threads, Consumer<String> warnings) {
        int used = Math.min(threads, EventConversion.MAX_THREADS);
        List<List<SurveyedRun>> byFile = inputs.stream()
                .map(file -> SurveyedRun.in(file, used, warnings))
                .toList();
        List<SurveyedRun> runs = byFile.stream().flatMap(List::stream).toList();
        JoinedSample sample = new JoinedSample(runs, mode, warnings);
        RunInfo info = sample.info(outputs.stream().anyMatch(EventConversion::isLesHouches));
        EventMerger merger = new EventMerger(sample, info.weightNames());
        try (EventSink sink = new OutputPlan(outputs, List.of(), List.of(), null).open(info, warnings);
                OrderedPool pool = new OrderedPool(used)) {
            for (int i = 0; i < inputs.size(); i++) {
                merger.copy(inputs.get(i), byFile.get(i), sink, pool);
            }
            pool.drain();
            CrossSections crossSections = sample.crossSections(merger.written);
            sink.finish(crossSections);
            if (crossSections.own() && outputs.stream().map(FileNames::ending).anyMatch(".root"::equals)) {
                warnings.accept(EventConversion.LOST_IN_ROOT);
            }
        }
        return new Outcome(runs.size(), merger.written.nominal().count(), sample.crossSection());
    }

    private void copy(Path file, List<SurveyedRun> runs, EventSink sink, OrderedPool pool) {
        double[] factors = runs.stream().mapToDouble(sample::factor).toArray();
        try (EventSource source = EventFiles.open(file)) {
            SampleReader reader = new SampleReader(source, false);
            EventConversion.copy(
                    () -> {
                        Event event = reader.next();
                        return event == null || reader.currentPart() >= factors.length
                                ? null
                                : joined(event, factors[reader.currentPart()]);
                    },
                    sink,
                    pool);
            if (reader.damage() != null
                    || reader.totals().nominal().count()
                            != runs.stream().mapToLong(SurveyedRun::events).sum()) {
                throw new InputException(file + ": changed while it was being merged");
            }
        }
    }

    private Event joined(Event event, double factor) {
        double[] weights = new double[scaled.length];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = i == trials ? 1 : scaled[i] ? factor * event.weight(i) : event.weight(i);
        }
        Event joined = event.as(event.subevent(), written.nominal().count() + 1, weights);
        LesHouchesNotes notes = event.notes();
        if (sample.isRescaled() && notes != null && !notes.attributes().isEmpty()) {
            String attributes = TRIALS.matcher(notes.attributes()).replaceAll("");
            joined = joined.withRecord(
                    event.hardProcessSize(), new LesHouchesNotes(attributes, notes.links(), notes.trailer()));
        }
        written.add(joined);
        return joined;
    }
}
