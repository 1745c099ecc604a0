package org.laddermc.cli.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSource;
import org.laddermc.event.RunInfo;
import org.laddermc.event.files.LesHouchesRun;
import org.laddermc.event.files.LesHouchesRun.Subprocess;
import org.laddermc.event.files.Limits;
import org.laddermc.event.files.PdfIds;
import org.laddermc.event.weights.WeightSums;
import org.laddermc.io.InputException;
import org.laddermc.run.outputs.EventFiles;

/** Reads a sample through once, for what {@code <init>} must say before the events but HepMC tells only by its end. */
final class LesHouchesSurvey {
    /** IDWTUP for weights that average to the cross section, as ours do. */
    static final int AVERAGING = -4;

    private final String file;
    private final WeightSums all = new WeightSums();
    private final Map<Integer, WeightSums> byProcess = new TreeMap<>();
    private double group;

    LesHouchesSurvey(String file) {
        this.file = file;
    }

    static RunInfo of(Path file, boolean salvage) {
        try (EventSource source = EventFiles.open(file)) {
            LesHouchesSurvey survey = new LesHouchesSurvey(file.toString());
            SampleReader reader = new SampleReader(source, salvage);
            for (Event event = reader.next(); event != null; event = reader.next()) {
                survey.add(event);
            }
            RunInfo run = source.run();
            CrossSection total = reader.crossSections().nominal();
            List<Subprocess> processes = survey.processes(total);
            LesHouchesRun init = processes.isEmpty()
                    ? null
                    : LesHouchesRun.of(
                            PdfIds.of(run), run.card().isEmpty() ? strategy(survey.all, total) : AVERAGING, processes);
            return new RunInfo(run.beams(), total, run.weightNames(), run.pdfId(), run.tools(), run.card(), init);
        }
    }

    void add(Event event) {
        group += event.weight();
        if (event.subevent().ends()) {
            all.add(group);
            byProcess
                    .computeIfAbsent(event.scattering().processId(), id -> new WeightSums())
                    .add(group);
            group = 0;
        }
        if (byProcess.size() > Limits.PROCESSES) {
            throw new InputException(file + ": " + Limits.exceeded("processes", Limits.PROCESSES));
        }
    }

    WeightSums weights() {
        return all;
    }

    /** Shares a cross section out among the processes, by their weights. */
    List<Subprocess> processes(CrossSection total) {
        List<Subprocess> processes = new ArrayList<>();
        byProcess.forEach((id, own) -> {
            double share = all.sum() != 0 ? own.sum() / all.sum() : (double) own.count() / all.count();
            double error = total.error() * Math.sqrt((double) own.count() / all.count());
            processes.add(new Subprocess(new CrossSection(total.value() * share, error), own.largest(), id));
        });
        return processes;
    }

    /** Returns the IDWTUP under which a shower program gets the cross section right from the weights as they are. */
    static int strategy(WeightSums weights, CrossSection total) {
        CrossSection mean = weights.mean();
        // Among a few events, or widely spread weights, the mean is too uncertain to tell anything.
        boolean uncertain = weights.count() < 100 || weights.widelySpread();
        double allowed = (uncertain ? 0 : 5 * Math.hypot(mean.error(), total.error())) + 0.01 * Math.abs(total.value());
        if (weights.largest() != 1 && Math.abs(mean.value() - total.value()) <= allowed) {
            return AVERAGING;
        }
        return (weights.unweighted() ? 3 : 2) * (weights.negativeCount() > 0 ? -1 : 1);
    }
}
