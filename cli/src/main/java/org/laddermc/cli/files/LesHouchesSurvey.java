package org.laddermc.cli.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSource;
import org.laddermc.event.RunInfo;
import org.laddermc.event.internal.LesHouchesRun;
import org.laddermc.event.internal.LesHouchesRun.Subprocess;
import org.laddermc.event.internal.Limits;
import org.laddermc.event.internal.WeightSums;
import org.laddermc.io.InputException;

/** Reads a sample through once, for what {@code <init>} must say before the events but HepMC tells only by its end. */
final class LesHouchesSurvey {
    private LesHouchesSurvey() {}

    static RunInfo of(Path file) {
        try (EventSource source = EventFiles.open(file)) {
            WeightSums all = new WeightSums();
            Map<Integer, WeightSums> byProcess = new TreeMap<>();
            for (Event event = nextWhole(source); event != null; event = nextWhole(source)) {
                all.add(event.weight());
                byProcess
                        .computeIfAbsent(event.scattering().processId(), id -> new WeightSums())
                        .add(event.weight());
                if (byProcess.size() > Limits.PROCESSES) {
                    throw new InputException(file + ": " + Limits.exceeded("processes", Limits.PROCESSES));
                }
            }
            RunInfo run = source.run();
            CrossSection total = source.crossSection();
            List<Subprocess> processes = new ArrayList<>();
            byProcess.forEach((id, own) -> {
                double share = all.sum() != 0 ? own.sum() / all.sum() : (double) own.count() / all.count();
                double error = total.error() * Math.sqrt((double) own.count() / all.count());
                processes.add(new Subprocess(new CrossSection(total.value() * share, error), own.largest(), id));
            });
            LesHouchesRun init =
                    processes.isEmpty() ? null : LesHouchesRun.of(run.pdfId(), strategy(all, total), processes);
            return new RunInfo(run.beams(), total, run.weightNames(), run.pdfId(), run.tools(), run.card(), init);
        }
    }

    /** Returns the IDWTUP under which a shower program gets the cross section right from the weights as they are. */
    private static int strategy(WeightSums weights, CrossSection total) {
        CrossSection mean = weights.mean();
        // Among a few events the mean is too uncertain to tell anything.
        double allowed = (weights.count() < 100 ? 0 : 5 * Math.hypot(mean.error(), total.error()))
                + 0.01 * Math.abs(total.value());
        if (weights.largest() != 1 && Math.abs(mean.value() - total.value()) <= allowed) {
            return -4;
        }
        return (weights.unweighted() ? 3 : 2) * (weights.negativeCount() > 0 ? -1 : 1);
    }

    private static @Nullable Event nextWhole(EventSource source) {
        try {
            return source.next();
        } catch (InputException reportedBySecondReading) {
            return null;
        }
    }
}
