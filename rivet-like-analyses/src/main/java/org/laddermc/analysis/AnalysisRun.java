package org.laddermc.analysis;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.Beams;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSink;
import org.laddermc.event.RunInfo;
import org.laddermc.event.files.CardFacts;
import org.laddermc.event.files.Intake;
import org.laddermc.event.files.LesHouchesRun;
import org.laddermc.event.weights.CrossSections;
import org.laddermc.event.weights.WeightNames;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Totals;
import org.laddermc.histo.conventions.ScaleWeights;
import org.laddermc.io.InputException;

/**
 * Runs analyses on one sample. Each batch is summed on its own and the batches are added in order, so the same batches
 * give the same histograms, to the last bit, on any number of threads.
 *
 * <pre>{@code
 * AnalysisRun run = new AnalysisRun(List.of(Analyses.named("MC_Z")), info);
 * run.prepare(events).append();
 * HistogramSet histograms = run.finish(crossSection);
 * }</pre>
 */
public final class AnalysisRun {
    private final List<? extends Supplier<? extends Analysis>> analyses;
    private final RunInfo run;
    private final List<String> weightNames;
    private final int[] streams;
    private final Worker first;
    private final Queue<Worker> idle = new ConcurrentLinkedQueue<>();
    private final Worker.Sums total;
    private final Provenance provenance;
    private final Normalisation normalisation;
    private final List<String> cautions = new ArrayList<>();

    /**
     * Books the analyses, for the nominal weight and the variations. Weights that only keep accounts are left out.
     *
     * @param analyses each gives a new instance of its analysis on every call
     */
    public AnalysisRun(List<? extends Supplier<? extends Analysis>> analyses, RunInfo run) {
        this(analyses, run, WeightNames.physical(run.weightNames()));
    }

    /**
     * Books the analyses for some of the sample's weights.
     *
     * @param weightNames a name for the nominal weight, then the names of the others that are wanted
     */
    public AnalysisRun(List<? extends Supplier<? extends Analysis>> analyses, RunInfo run, List<String> weightNames) {
        this.weightNames = List.copyOf(weightNames);
        streams = positions(weightNames, run.weightNames());
        this.analyses = List.copyOf(analyses);
        this.run = run;
        first = new Worker(analyses, run, streams);
        total = first.begin().end().sums();
        idle.add(first);
        provenance = new Provenance(run);
        normalisation = new Normalisation(run, streams);
        Set<String> names = new HashSet<>();
        for (Analysis analysis : first.analyses()) {
            if (!names.add(analysis.name())) {
                throw new InputException("two analyses have the name " + analysis.name());
            }
            checkBeams(analysis);
        }
        if (run.needsShower()) {
            cautions.add("these are MC@NLO events before the parton shower: only their total cross section is"
                    + " physical, their distributions are not");
        } else if (hasOneEmission(run)) {
            cautions.add("these events have only their hardest emission, as POWHEG's have before the parton shower:"
                    + " their pT spectra and jets are not physical until they are showered");
        }
    }

    /**
     * Returns what a reader of the results should know, such as that an analysis is meant for other beams. The lines
     * are known before the first event, and become the set's {@link HistogramSet#WARNING}.
     */
    public List<String> cautions() {
        return List.copyOf(cautions);
    }

    /** Returns a line for each analysis that has filled nothing from the batches appended so far. */
    public List<String> unfilled() {
        return List.copyOf(first.unfilled(total));
    }

    /** Analyses a batch, as {@link EventSink#prepare} does. Safe to call from several threads. */
    public EventSink.Prepared prepare(List<Event> batch) {
        return intake().whole(batch);
    }

    /** As {@link #prepare}, for a batch that is still being made. For LadderMC's own modules. */
    public Intake intake() {
        Worker free = idle.poll();
        Worker worker = free != null ? free : new Worker(analyses, run, streams);
        Worker.Batch batch = worker.begin();
        return new Intake() {
            private @Nullable Event opening;

            @Override
            public void add(List<Event> piece) {
                opening = opening == null ? piece.get(0) : opening;
                piece.forEach(batch::add);
            }

            @Override
            public EventSink.Prepared end() {
                Worker.Analysed analysed = batch.end();
                idle.add(worker);
                Event event = opening;
                return event == null ? () -> {} : () -> append(event, analysed);
            }
        };
    }

    private void append(Event opening, Worker.Analysed analysed) {
        provenance.see(opening, analysed.hashes());
        normalisation.see(opening);
        total.add(analysed.sums());
    }

    /** Returns the raw sums and the results, once every batch is appended. */
    public HistogramSet finish(CrossSection crossSection) {
        return finish(new CrossSections(total.totals().crossSections(crossSection), CrossSections.Basis.STATED, false));
    }

    /** As {@link #finish(CrossSection)}, for a sample from a file that may state its variations' cross sections. */
    public HistogramSet finish(CrossSections crossSections) {
        Worker.Sums sums = normalisation.apply(total, crossSections);
        CrossSection nominal = crossSections.nominal();
        Totals totals = new Totals(sums.all(), sums.negative(), nominal.value(), nominal.error());
        HistogramSet.Builder set = HistogramSet.builder(weightNames).totals(totals);
        sums.booked().forEach(set::raw);
        first.finish(sums, set);
        LesHouchesRun lesHouches = run.lesHouches();
        set.annotate(ScaleWeights.KEY, lesHouches == null ? "" : ScaleWeights.note(lesHouches.weightTexts()));
        provenance.addTo(set, weightNames.equals(run.weightNames()));
        return set.annotate(HistogramSet.WARNING, String.join("\n", cautions)).build();
    }

    private static boolean hasOneEmission(RunInfo run) {
        LesHouchesRun lesHouches = run.lesHouches();
        boolean powheg = lesHouches != null && lesHouches.header().contains("generated with POWHEG");
        // A shower program may pass the card on.
        boolean showered = run.tools().stream().anyMatch(tool -> tool.name().matches("(?i).*(pythia|herwig).*"));
        return powheg || (new CardFacts(run.card()).hardestEmissionOnly() && !showered);
    }

    private static int[] positions(List<String> wanted, List<String> names) {
        // A name is struck out once it is used, since some files give two weights the same one.
        List<@Nullable String> unused = new ArrayList<>(names);
        int[] positions = new int[wanted.size()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = i == 0 ? 0 : unused.indexOf(wanted.get(i));
            if (positions[i] < 0) {
                throw new IllegalArgumentException("the sample has no weight " + wanted.get(i));
            }
            unused.set(positions[i], null);
        }
        return positions;
    }

    private void checkBeams(Analysis analysis) {
        Beams beams = run.beams();
        List<Collider> meant = analysis.colliders();
        if (beams != null && !meant.isEmpty() && meant.stream().noneMatch(one -> one.matches(Collider.of(beams)))) {
            cautions.add(analysis.name() + " is meant for "
                    + meant.stream().map(Collider::toString).collect(joining(" or ")) + ", but the events are "
                    + Collider.of(beams));
        }
    }
}
