package org.laddermc.cli.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.laddermc.event.CrossSection;
import org.laddermc.event.RunInfo;
import org.laddermc.event.files.LesHouchesRun;
import org.laddermc.event.files.LesHouchesRun.Subprocess;
import org.laddermc.event.files.PdfIds;
import org.laddermc.event.weights.CrossSections;
import org.laddermc.event.weights.WeightSums;
import org.laddermc.event.weights.WeightTotals;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Merger;
import org.laddermc.histo.Totals;
import org.laddermc.histo.conventions.JoinedCard;
import org.laddermc.io.InputException;

/** Runs of events as one sample: its cross section, its header, and the factor on the weights of each run. */
final class JoinedSample {
    private final List<SurveyedRun> runs;
    private final boolean added;
    private final Totals totals;
    private final long events;
    private final boolean rescaled;

    /** Refuses the runs if their histograms could not be merged, or if they cannot share a header. */
    JoinedSample(List<SurveyedRun> runs, Merger.Mode mode, Consumer<String> warnings) {
        this.runs = runs;
        added = mode == Merger.Mode.ADD;
        Merger merger = new Merger(mode);
        for (SurveyedRun run : runs) {
            merger.add(run.name(), run.histograms());
            compare(run, runs.get(0), warnings);
        }
        HistogramSet merged = merger.result();
        // What a single run says of its distributions does not concern the events.
        Set<String> idle = runs.stream()
                .flatMap(
                        run -> run.histograms().annotation(HistogramSet.WARNING).lines())
                .collect(Collectors.toSet());
        merged.annotation(HistogramSet.WARNING)
                .lines()
                .filter(line -> !idle.contains(line))
                .forEach(warnings);
        totals = merged.totals().orElseThrow();
        events = runs.stream().mapToLong(SurveyedRun::events).sum();
        // The merger leaves the sums as they are if the weights of all runs have one unit.
        double plainSum = runs.stream().mapToDouble(run -> run.totals().sumW()).sum();
        boolean oneUnit = Math.abs(totals.sumW() - plainSum) <= 1e-12 * Math.abs(plainSum);
        rescaled = runs.size() > 1 && (added || !oneUnit || runs.stream().anyMatch(SurveyedRun::weightsSum));
    }

    /** Returns whether the weights are changed, to be in pb and to average to the cross section. */
    boolean isRescaled() {
        return rescaled;
    }

    double factor(SurveyedRun run) {
        return rescaled ? run.totals().picobarnsPerWeight() * (added ? events : run.events()) : 1;
    }

    CrossSection crossSection() {
        return new CrossSection(totals.crossSection(), totals.crossSectionError());
    }

    /** Returns the cross section of each weight, given the sums of those that were written. */
    CrossSections crossSections(WeightTotals written) {
        List<CrossSection> values = new ArrayList<>(written.crossSections(crossSection()));
        boolean own = runs.stream().anyMatch(run -> run.crossSections().own());
        for (int i = 1; own && i < values.size(); i++) {
            int weight = i;
            List<CrossSection> each = runs.stream()
                    .map(run -> run.crossSections().values().get(weight))
                    .toList();
            values.set(
                    i,
                    added ? each.stream().reduce(JoinedSample::sum).orElseThrow() : CrossSections.mean(each, sizes()));
        }
        return new CrossSections(values, isKnown() ? CrossSections.Basis.STATED : CrossSections.Basis.NONE, own);
    }

    /** Returns the first run's description, with what has changed. A Les Houches file needs an {@code <init>}. */
    RunInfo info(boolean needsInit) {
        RunInfo first = runs.get(0).info();
        String card = JoinedCard.of(runs.stream().map(run -> run.info().card()).toList(), sizes());
        LesHouchesRun given = first.lesHouches();
        LesHouchesRun init = null;
        if (given != null) {
            String header = rescaled
                    ? given.header().replaceAll("sum(?=\\s{0,99}=\\s{0,99}event_norm)", "average")
                    : given.header();
            init = new LesHouchesRun(
                    given.pdfCodes(), strategy(), processes(), header, given.needsShower(), given.weightTexts());
        } else if (needsInit) {
            init = LesHouchesRun.of(PdfIds.of(first), strategy(), processes());
        }
        return new RunInfo(
                first.beams(),
                isKnown() ? crossSection() : null,
                first.weightNames(),
                first.pdfId(),
                first.tools(),
                card,
                init);
    }

    private static void compare(SurveyedRun run, SurveyedRun first, Consumer<String> warnings) {
        if (!run.beams().equals(first.beams())) {
            throw new InputException(run.name() + ": its beams are " + run.beams() + " and those of " + first.name()
                    + " " + first.beams() + ", but a file of events has one pair");
        }
        List<String> names = run.info().weightNames();
        List<String> expected = first.info().weightNames();
        if (!names.subList(1, names.size()).equals(expected.subList(1, expected.size()))) {
            throw new InputException(run.name() + ": its weights for book-keeping are not those of " + first.name());
        }
        if (!run.form().equals(first.form())) {
            warnings.accept(run.name() + " and " + first.name()
                    + " need different settings of a shower program, so shower them apart");
        }
    }

    private int strategy() {
        if (rescaled || !runs.get(0).info().card().isEmpty()) {
            return LesHouchesSurvey.AVERAGING;
        }
        List<Integer> given = runs.stream()
                .map(run -> run.info().lesHouches())
                .map(init -> init == null ? 0 : init.weightStrategy())
                .toList();
        if (!given.contains(0) && given.stream().map(Math::abs).distinct().count() == 1) {
            return Collections.min(given);
        }
        WeightSums all = new WeightSums();
        runs.forEach(run -> all.add(run.survey().weights()));
        return LesHouchesSurvey.strategy(all, crossSection());
    }

    private List<Subprocess> processes() {
        Map<Integer, Double> parts = new TreeMap<>();
        Map<Integer, Double> largest = new TreeMap<>();
        for (SurveyedRun run : runs) {
            for (Subprocess process : run.survey().processes(run.crossSections().nominal())) {
                parts.merge(process.id(), process.crossSection().value() * (added ? 1 : run.events()), Double::sum);
                largest.merge(process.id(), process.maxWeight() * Math.abs(factor(run)), Math::max);
            }
        }
        double whole = parts.values().stream().mapToDouble(Double::doubleValue).sum();
        double sizes = parts.values().stream().mapToDouble(Math::abs).sum();
        List<Subprocess> processes = new ArrayList<>();
        parts.forEach((id, part) -> {
            CrossSection share = whole == 0
                    ? new CrossSection(0, 0)
                    : new CrossSection(
                            totals.crossSection() * (part / whole),
                            totals.crossSectionError() * Math.sqrt(Math.abs(part) / sizes));
            processes.add(new Subprocess(share, largest.getOrDefault(id, 0.0), id));
        });
        return processes;
    }

    private boolean isKnown() {
        return runs.stream().noneMatch(run -> run.crossSections().basis() == CrossSections.Basis.NONE);
    }

    private List<Long> sizes() {
        return runs.stream().map(SurveyedRun::events).toList();
    }

    private static CrossSection sum(CrossSection a, CrossSection b) {
        return new CrossSection(a.value() + b.value(), Math.hypot(a.error(), b.error()));
    }
}
