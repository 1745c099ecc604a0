package org.laddermc.run.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.laddermc.event.CrossSection;
import org.laddermc.event.weights.WeightSums;
import org.laddermc.gen.Generator;
import org.laddermc.gen.Uncertainty;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Cuts;
import org.laddermc.gen.card.Settings;
import org.laddermc.io.Numbers;

/** Describes a finished run: its events, its cross section with each variation, and the health of its sampling. */
public final class RunSummary {
    /** A PDF set's members would push the cross section off the screen, so a long list shows only its ends. */
    private static final int VARIATIONS_AT_EACH_END = 6;

    private RunSummary() {}

    /** Returns the summary of the events in a totals, which took this many seconds to make and write. */
    public static Summary of(Generator generator, RunTotals totals, double seconds) {
        Summary summary = new Summary(generator.card());
        WeightSums weights = totals.nominal();
        CrossSection total = generator.crossSection();
        String order = generator.setup().order();
        summary.line(
                "events",
                weights.count()
                        + (weights.unweighted()
                                ? ", unweighted"
                                : ", weighted, as good as " + Math.round(weights.effectiveSize()) + " unweighted"));
        summary.put("events", weights.count());
        summary.line(
                "cross section",
                Numbers.rounded(total.value(), 6) + " +- " + Numbers.rounded(total.error(), 2) + " pb at " + order);
        summary.put("cross_section_pb", total.value());
        summary.put("cross_section_error_pb", total.error());
        List<CrossSection> varied = totals.crossSections(total);
        double[] values = varied.stream().mapToDouble(CrossSection::value).toArray();
        addUncertainties(summary, generator.uncertainties(values), total.value());
        if (values.length > 1 && weights.widelySpread()) {
            summary.line("", "these totals rest on few events of large weight; see the variations' errors");
        }
        summary.put("order", order);
        summary.remarks(generator.setup().remarks());
        addCutLeptons(summary, generator.setup().card());
        summary.line("negative weights", Numbers.rounded(100 * weights.negativeShare(), 2) + "% of the sum of |w|");
        summary.put("negative_weight_share", weights.negativeShare());
        summary.put("effective_events", weights.effectiveSize());
        summary.line(
                "bound violations",
                totals.boundViolations() + " in " + totals.trials() + " trials"
                        + (totals.boundViolations() > 0 ? " (a few in 100,000 are harmless)" : ""));
        summary.put("bound_violations", totals.boundViolations());
        summary.put("trials", totals.trials());
        addVariations(summary, generator.run().weightNames(), varied);
        summary.line(
                "speed",
                Numbers.rounded(weights.count() / seconds, 3) + " events/s over " + Numbers.rounded(seconds, 2) + " s");
        summary.put("events_per_second", weights.count() / seconds);
        summary.put("warnings", generator.warnings());
        return summary;
    }

    private static void addCutLeptons(Summary summary, CardValues card) {
        if (card.get(Settings.QED) && Cuts.onLeptons(card)) {
            String level = card.get(Settings.CUT_LEPTONS).name().toLowerCase(Locale.ROOT);
            summary.line("cuts", "on the " + level + " leptons");
            summary.put("cut_leptons", level);
        }
    }

    private static void addUncertainties(Summary summary, List<Uncertainty> uncertainties, double total) {
        List<Map<String, Object>> entries = new ArrayList<>();
        for (Uncertainty one : uncertainties) {
            summary.line(
                    "",
                    "+" + Numbers.rounded(one.plus(), 3) + " -" + Numbers.rounded(one.minus(), 3) + " pb ("
                            + percent(one.plus(), total) + " " + percent(-one.minus(), total) + ") from " + one.name());
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("name", one.name());
            entry.put("plus_pb", one.plus());
            entry.put("minus_pb", one.minus());
            entries.add(entry);
        }
        summary.put("uncertainties", entries);
    }

    private static void addVariations(Summary summary, List<String> names, List<CrossSection> values) {
        double nominal = values.get(0).value();
        Map<String, Double> errors = new LinkedHashMap<>();
        Map<String, Double> entries = new LinkedHashMap<>();
        List<String> lines = new ArrayList<>();
        for (int i = 1; i < values.size(); i++) {
            CrossSection one = values.get(i);
            String value = Numbers.rounded(one.value(), 6) + " +- " + Numbers.rounded(one.error(), 2) + " pb";
            lines.add(String.format(
                    Locale.ROOT, "%-21s %7s  %s", value, percent(one.value() - nominal, nominal), names.get(i)));
            entries.put(names.get(i), one.value());
            errors.put(names.get(i), one.error());
        }
        int hidden = lines.size() - 2 * VARIATIONS_AT_EACH_END;
        if (hidden > 1) {
            lines.subList(VARIATIONS_AT_EACH_END, VARIATIONS_AT_EACH_END + hidden)
                    .clear();
            lines.add(VARIATIONS_AT_EACH_END, "... " + hidden + " more, which --summary FILE.json lists");
        }
        for (int i = 0; i < lines.size(); i++) {
            summary.line(i == 0 ? "variations" : "", lines.get(i));
        }
        summary.put("variations_pb", entries);
        summary.put("variation_errors_pb", errors);
    }

    private static String percent(double part, double whole) {
        return String.format(Locale.ROOT, "%+.2f%%", 100 * part / whole);
    }
}
