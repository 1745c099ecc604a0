package org.laddermc.cli.files;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.laddermc.event.Beams;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.EventSource;
import org.laddermc.event.Particle;
import org.laddermc.event.RunInfo;
import org.laddermc.event.checks.Charges;
import org.laddermc.event.checks.Soundness;
import org.laddermc.event.checks.Soundness.Check;
import org.laddermc.event.collision.Projectiles;
import org.laddermc.event.files.LesHouchesRun;
import org.laddermc.event.files.PdfIds;
import org.laddermc.event.weights.CrossSections;
import org.laddermc.event.weights.WeightNames;
import org.laddermc.event.weights.WeightSums;
import org.laddermc.event.weights.WeightTotals;
import org.laddermc.io.InputException;
import org.laddermc.io.Numbers;

/** Reads a whole event file, adding up its weights and checking each event. */
public final class EventInspection {
    /** The name of the tools that are remarks on the beams. */
    private static final String REMARKS = "Beams";

    /** Les Houches files may have only seven digits. */
    private static final double RECORD_TOLERANCE = 1e-6;

    /** Some hadronisation programs work in single precision. */
    private static final double COLLISION_TOLERANCE = 1e-4;

    private static final int NAMED_CODES = 8;

    private final SampleReader source;
    private final Findings findings;
    private final Charges charges;
    private final Set<Integer> unknownCodes = new TreeSet<>();
    private final Map<Check, String> firstFailures = new EnumMap<>(Check.class);
    private final Map<Check, Long> failures = new EnumMap<>(Check.class);
    private long particles;
    private long records;

    private EventInspection(EventSource source, String format) {
        this.source = new SampleReader(source, false);
        findings = new Findings(format);
        charges = Charges.of(source.run());
    }

    /** Reads the source to its end, or as far as it is whole. */
    public static Findings of(EventSource source, String format, OptionalDouble tolerance) {
        EventInspection inspection = new EventInspection(source, format);
        for (Event event = inspection.source.next(); event != null; event = inspection.source.next()) {
            inspection.add(event, tolerance);
        }
        InputException damage = inspection.source.damage();
        if (damage != null) {
            inspection.findings.stop(damage);
        }
        inspection.describeRun();
        inspection.describeWeights();
        inspection.describeChecks();
        return inspection.findings;
    }

    private List<Soundness.Problem> problems(Event event, List<Particle> written, OptionalDouble asked) {
        double tolerance = asked.orElse(event.hardProcessSize() > 0 ? RECORD_TOLERANCE : COLLISION_TOLERANCE);
        List<Soundness.Problem> problems = Soundness.problems(event, tolerance, charges);
        return problems.isEmpty() || asked.isPresent()
                ? problems
                : Soundness.problems(event, tolerance + Rounding.tolerance(written), charges);
    }

    private void add(Event event, OptionalDouble tolerance) {
        List<Particle> written = event.notes() != null ? event.hardProcess() : event.particles();
        records++;
        particles += written.size();
        for (Particle particle : written) {
            boolean checked = event.hardProcessSize() > 0 || particle.isFinal();
            if (checked && !charges.knows(particle.id()) && unknownCodes.size() < NAMED_CODES) {
                unknownCodes.add(Math.abs(particle.id()));
            }
        }
        for (Soundness.Problem problem : problems(event, written, tolerance)) {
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
                        .filter(tool -> !tool.name().equals(REMARKS))
                        .map(tool -> (tool.name() + " " + tool.version()).strip())
                        .toList());
        Beams beams = run.beams();
        if (beams != null) {
            findings.line("beams", beam(beams.id1(), beams.energy1()) + ", " + beam(beams.id2(), beams.energy2()));
            findings.put("beams", List.of(beams.id1(), beams.id2()));
            findings.put("energies", List.of(beams.energy1(), beams.energy2()));
        }
        run.tools().stream()
                .filter(tool -> tool.name().equals(REMARKS))
                .forEach(tool -> findings.line("", tool.description()));
        PdfIds pdfs = PdfIds.of(run);
        if (pdfs.first() != pdfs.second()) {
            findings.line("pdf", "LHAPDF ids " + pdfs.first() + " and " + pdfs.second());
        } else if (pdfs.first() != 0) {
            findings.line("pdf", "LHAPDF id " + pdfs.first());
        }
        findings.put("card", run.card().isEmpty() ? null : run.card());
        if (run.needsShower()) {
            findings.warn("these are MC@NLO events before showering, whose distributions are not physical");
        }
    }

    private static String beam(int id, double energy) {
        return id + " at " + Numbers.rounded(energy, 6) + (Projectiles.isNucleus(id) ? " GeV per nucleon" : " GeV");
    }

    private void describeWeights() {
        WeightTotals totals = source.totals();
        WeightSums nominal = totals.nominal();
        findings.size(nominal.count(), nominal.effectiveSize());
        if (nominal.count() > 0) {
            findings.line("particles", Numbers.rounded((double) particles / records, 4) + " in an event");
        }
        CrossSections all = source.crossSections();
        boolean stated = all.basis() == CrossSections.Basis.STATED;
        findings.crossSection(all.nominal().value(), all.nominal().error(), stated ? "" : ", from the weights");
        if (source.currentPart() > 0) {
            findings.line("joined", (source.currentPart() + 1) + " runs");
        }
        LesHouchesRun lesHouches = source.run().lesHouches();
        findings.line(
                "mean weight",
                Numbers.rounded(nominal.mean().value(), 6) + " +- "
                        + Numbers.rounded(nominal.mean().error(), 3)
                        + (nominal.unweighted() ? ", unweighted" : ", weighted")
                        + (lesHouches == null ? "" : ", IDWTUP " + lesHouches.weightStrategy()));
        findings.put("sum_of_weights", nominal.sum());
        findings.negative(nominal.negativeCount(), nominal.negativeShare());
        describeVariations(all.values(), totals);
        if (nominal.count() == 0 && findings.damage() == null) {
            findings.warn("the file has no events");
        }
        source.cautions().forEach(findings::warn);
    }

    private void describeVariations(List<CrossSection> crossSections, WeightTotals totals) {
        List<String> names = source.run().weightNames();
        Map<String, Long> incomplete = new LinkedHashMap<>();
        Map<String, Double> errors = new LinkedHashMap<>();
        for (int i = 1; i < names.size(); i++) {
            if (totals.missing(i) > 0) {
                incomplete.put(names.get(i), totals.missing(i));
            }
            if (!WeightNames.isBookkeeping(names.get(i))) {
                errors.put(names.get(i), crossSections.get(i).error());
            }
        }
        findings.weights(
                names, crossSections.stream().mapToDouble(CrossSection::value).toArray(), incomplete);
        findings.put("variation_errors_pb", errors);
    }

    private void describeChecks() {
        if (!unknownCodes.isEmpty()) {
            findings.warn("charge is not checked where the particles " + unknownCodes + " take part: it is not known");
        }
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
