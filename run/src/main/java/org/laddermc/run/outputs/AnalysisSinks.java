package org.laddermc.run.outputs;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.laddermc.analysis.Analysis;
import org.laddermc.analysis.AnalysisRun;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSink;
import org.laddermc.event.RunInfo;
import org.laddermc.event.files.Intake;

/** Makes the sink that runs analyses on a sample and writes their histograms. */
public final class AnalysisSinks {
    private AnalysisSinks() {}

    /**
     * Books the analyses, so that a mistake shows before any event is made.
     *
     * @param warnings takes each caution once, such as that an analysis is meant for other beams
     */
    public static EventSink create(
            List<Supplier<Analysis>> analyses, HistogramOutputs outputs, RunInfo run, Consumer<String> warnings) {
        AnalysisRun analysis = new AnalysisRun(analyses, run);
        analysis.cautions().forEach(warnings);
        outputs.checkMergeable(run.card(), warnings);
        return new EventSink() {
            @Override
            public Prepared prepare(List<Event> batch) {
                return analysis.prepare(batch);
            }

            @Override
            public Intake intake() {
                return analysis.intake();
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
