package org.laddermc.cli.files;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.laddermc.event.Beams;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSource;
import org.laddermc.event.RunInfo;
import org.laddermc.event.internal.LesHouchesRun;
import org.laddermc.event.internal.Soundness;
import org.laddermc.event.internal.Soundness.Check;
import org.laddermc.event.internal.WeightSums;
import org.laddermc.io.InputException;
import org.laddermc.io.Numbers;

/** Reads a whole event file, adding up its weights and checking each event. */
public final class EventInspection {
    /** Les Houches files may have only seven digits. */
    private static final double RECORD_TOLERANCE = 1e-6;

    /** Some hadronisation programs work in single precision. */
    private static final double COLLISION_TOLERANCE = 1e-4;

    private final EventSource source;
    private final Findings findings;
    private final WeightSums nominal = new WeightSums();
    private final double[] sums;
    private final Map<Check, String> firstFailures = new EnumMap<>(Check.class);
    private final Map<Check, Long> failures = new EnumMap<>(Check.class);
    private long particles;

    private EventInspection(EventSource source, String format) {
        this.source = source;
        findings = new Findings(format);
        sums = new double[source.run().weightNames().size()];
    }

    /** Reads the source to its end, or as far as it is whole. */
    public static Findings of(EventSource source, String format, OptionalDouble tolerance) {
        EventInspection inspection = new EventInspection(source, format);
        try {
            for (Event event = source.next(); event != null; event = source.next()) {
                inspection.add(
                        event, tolerance.orElse(event.hardProcessSize() > 0 ? RECORD_TOLERANCE : COLLISION_TOLERANCE));
            }
        } catch (InputException damage) {
            inspection.findings.stop(damage);
        }
        inspection.describeRun();
        inspection.describeWeights();
        inspection.describeChecks();
        return inspection.findings;
    }

    private void add(Event event, double tolerance) {
        nominal.add(event.weight());
        for (int i = 0; i < sums.length; i++) {
            sums[i] += event.weight(i);
        }
        particles += event.notes() != null
                ? event.hardProcessSize()
                : event.particles().size();
        for (Soundness.Problem problem : Soundness.problems(event, tolerance)) {
            if (failures.merge(problem.check(), 1L, Long::sum) == 1) {
                firstFailures.put(problem.check(), "in event " + event.number() + " " + problem.description());
            }
        }
    }

    private void describeRun() {
        RunInfo run = source.run();
        findings.list(
                "made by",
                run.tools().stream()
                        .map(tool -> (tool.name() + " " + tool.version()).strip())
                        .toList());
        Beams beams = run.beams();
        if (beams != null) {
            findings.line(
                    "beams",
                    beams.id1() + " at " + Numbers.rounded(beams.energy1(), 6) + " GeV, " + beams.id2() + " at "
                            + Numbers.rounded(beams.energy2(), 6) + " GeV");
            findings.put("beams", List.of(beams.id1(), beams.id2()));
            findings.put("energies", List.of(beams.energy1(), beams.energy2()));
        }
        if (run.pdfId() != 0) {
            findings.line("pdf", "LHAPDF id " + run.pdfId());
        }
        findings.put("card", run.card().isEmpty() ? null : run.card());
        if (run.needsShower()) {
            findings.warn("these are MC@NLO events before showering, whose distributions are not physical");
        }
    }

    private void describeWeights() {
        findings.size(nominal.count(), nominal.effectiveSize());
        if (nominal.count() > 0) {
            findings.line("particles", Numbers.rounded((double) particles / nominal.count(), 4) + " in an event");
        }
        CrossSection total = source.crossSection();
        findings.crossSection(total.value(), total.error(), source.statesCrossSection() ? "" : ", from the weights");
        LesHouchesRun lesHouches = source.run().lesHouches();
        findings.line(
                "mean weight",
                Numbers.rounded(nominal.mean().value(), 6) + " +- "
                        + Numbers.rounded(nominal.mean().error(), 3)
                        + (nominal.unweighted() ? ", unweighted" : ", weighted")
                        + (lesHouches == null ? "" : ", IDWTUP " + lesHouches.weightStrategy()));
        findings.put("sum_of_weights", nominal.sum());
        findings.negative(nominal.negativeCount(), nominal.negativeShare());
        double perWeight = nominal.sum() != 0 ? total.value() / nominal.sum() : 1.0 / Math.max(nominal.count(), 1);
        double[] crossSections = new double[sums.length];
        for (int i = 0; i < sums.length; i++) {
            crossSections[i] = sums[i] * perWeight;
        }
        findings.weights(source.run().weightNames(), crossSections);
        if (nominal.count() == 0 && findings.damage() == null) {
            findings.warn("the file has no events");
        } else if (nominal.count() > 0 && nominal.sum() == 0) {
            findings.warn("the weights sum to zero");
        }
    }

    private void describeChecks() {
        failures.forEach((check, count) -> {
            String text = count + (count == 1 ? " event; " : " events; ") + firstFailures.get(check);
            if (check == Check.CONVENTION) {
                findings.warn("unusual: " + text);
            } else {
                findings.fail(check.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ": " + text);
            }
        });
    }
}
