package org.laddermc.run.outputs;

import java.util.List;
import java.util.function.Consumer;
import org.laddermc.analysis.Analyses;
import org.laddermc.analysis.AnalysisRun;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSink;
import org.laddermc.event.RunInfo;

/** Makes the sink that runs analyses on a sample and writes their histograms. */
public final class AnalysisSinks {
    private AnalysisSinks() {}

    /**
     * Loads and books the analyses, so that a mistake shows before any event is made.
     *
     * @param analyses built-in names in any letter case, or paths of {@code .jar} and {@code .java} files
     * @param warnings takes each caution once, such as that an analysis is meant for other beams
     */
    public static EventSink create(
            List<String> analyses, HistogramOutputs outputs, RunInfo run, Consumer<String> warnings) {
        AnalysisRun analysis = new AnalysisRun(Analyses.select(analyses), run);
        analysis.cautions().forEach(warnings);
        outputs.checkMergeable(run.card(), warnings);
        return new EventSink() {
            @Override
            public Prepared prepare(List<Event> batch) {
                return analysis.prepare(batch);
            }

            @Override
            public void finish(CrossSection crossSection) {
                analysis.unfilled().forEach(warnings);
                outputs.write(analysis.finish(crossSection));
            }

            @Override
            public void close() {}
        };
    }
}
