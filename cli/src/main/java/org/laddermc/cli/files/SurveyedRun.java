package org.laddermc.cli.files;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.laddermc.analysis.AnalysisRun;
import org.laddermc.analysis.Collider;
import org.laddermc.event.Beams;
import org.laddermc.event.Event;
import org.laddermc.event.EventSink;
import org.laddermc.event.EventSource;
import org.laddermc.event.RunInfo;
import org.laddermc.event.files.CardFacts;
import org.laddermc.event.weights.CrossSections;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Totals;
import org.laddermc.io.FileNames;
import org.laddermc.io.InputException;
import org.laddermc.io.Numbers;
import org.laddermc.run.engine.OrderedPool;
import org.laddermc.run.outputs.EventFiles;

/**
 * What a first reading tells of one run in an event file.
 *
 * @param name what messages call it
 * @param histograms those of no analysis, by which a {@link Merger} judges whether runs belong together
 */
record SurveyedRun(
        String name, RunInfo info, CrossSections crossSections, HistogramSet histograms, LesHouchesSurvey survey) {
    /** Returns the runs of a file, which are several if it was joined with {@code cat}. Damage is thrown. */
    static List<SurveyedRun> in(Path file, int threads, Consumer<String> warnings) {
        if (FileNames.isPipe(file)) {
            throw new InputException(file + ": is a pipe, but merge reads each file of events twice");
        }
        try (EventSource source = EventFiles.open(file);
                OrderedPool pool = new OrderedPool(threads)) {
            SampleReader reader = new SampleReader(source, false);
            List<SurveyedRun> runs = new ArrayList<>();
            Event event = reader.next();
            while (event != null) {
                int part = reader.currentPart();
                RunInfo info = SampleAnalysis.withBeams(reader.part(part).run(), event);
                AnalysisRun sums = new AnalysisRun(List.of(), info);
                LesHouchesSurvey survey = new LesHouchesSurvey(file.toString());
                event = SampleAnalysis.feed(batch -> prepare(batch, sums, survey), event, reader, pool);
                if (reader.damage() == null) {
                    String name = part == 0 && event == null ? file.toString() : file + " (run " + (part + 1) + ")";
                    reader.cautions(part).forEach(caution -> warnings.accept(name + ": " + caution));
                    CrossSections crossSections = reader.crossSections(part);
                    runs.add(new SurveyedRun(name, info, crossSections, sums.finish(crossSections), survey));
                }
            }
            if (runs.isEmpty() || reader.damage() != null) {
                throw requireNonNullElse(reader.damage(), new InputException(file + ": holds no events"));
            }
            return runs;
        }
    }

    Totals totals() {
        return histograms.totals().orElseThrow();
    }

    long events() {
        return survey.weights().count();
    }

    /** Returns words for its beams, which do not depend on the digits of a file's format. */
    String beams() {
        Beams beams = info.beams();
        return beams == null
                ? "unknown"
                : Collider.of(beams) + " (" + Numbers.rounded(beams.energy1(), 5) + " on "
                        + Numbers.rounded(beams.energy2(), 5) + ")";
    }

    /** Returns whether its weights add up to the cross section, which those of several such runs would not. */
    boolean weightsSum() {
        return Math.abs(totals().sumW() / totals().crossSection() - 1) < 0.05 && events() > 1;
    }

    /** Returns what decides how a shower program must treat its events. */
    List<Boolean> form() {
        CardFacts card = new CardFacts(info.card());
        return List.of(info.needsShower(), card.hardestEmissionOnly(), card.photons());
    }

    private static EventSink.Prepared prepare(List<Event> batch, AnalysisRun sums, LesHouchesSurvey survey) {
        EventSink.Prepared prepared = sums.prepare(batch);
        return () -> {
            prepared.append();
            batch.forEach(survey::add);
        };
    }
}
