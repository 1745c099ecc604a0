package org.laddermc.cli.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.laddermc.cli.Warnings;
import org.laddermc.cli.card.CardOptions;
import org.laddermc.cli.run.SummaryOption;
import org.laddermc.gen.Card;
import org.laddermc.gen.FixedOrder;
import org.laddermc.gen.card.ElectroweakPoints;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.process.Calculation;
import org.laddermc.io.Numbers;
import org.laddermc.run.card.CardInput;
import org.laddermc.run.engine.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Computes a card's cross section at fixed order. */
@Command(
        name = "xsec",
        description = "Computes the inclusive cross section at LO and at fixed-order NLO, without events.")
public final class XsecCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private CardOptions card;

    @Mixin
    private SummaryOption report;

    @Override
    public Integer call() {
        CardInput input = card.read();
        report.checkWith(List.of(), null, List.of(card.file()));
        FixedOrder fixedOrder = input.use(FixedOrder::of);
        fixedOrder.warnings().forEach(new Warnings(spec));
        double lo = fixedOrder.lo();
        double nlo = fixedOrder.nlo();
        Summary summary = new Summary(input.card());
        summary.line("LO", Numbers.rounded(lo, 6) + " pb");
        summary.line("NLO", Numbers.rounded(nlo, 6) + " pb");
        summary.line("NLO/LO", Numbers.rounded(nlo / lo, 4));
        summary.remarks(fixedOrder.setup().remarks());
        summary.put("lo_pb", lo);
        summary.put("nlo_pb", nlo);
        if (input.card().get(Settings.VARY_SCALES)) {
            addScales(summary, fixedOrder);
        }
        addVariations(summary, input.card(), nlo);
        summary.put("warnings", fixedOrder.warnings());
        report.show(summary, List.of(), spec.commandLine());
        return 0;
    }

    /** Adds both cross sections at the six other pairs of scales. */
    private static void addScales(Summary summary, FixedOrder fixedOrder) {
        Map<String, Double> los = new LinkedHashMap<>();
        Map<String, Double> nlos = new LinkedHashMap<>();
        for (Calculation.Scales pair : Calculation.Scales.VARIED) {
            double lo = fixedOrder.lo(pair.renormalisation(), pair.factorisation());
            double nlo = fixedOrder.nlo(pair.renormalisation(), pair.factorisation());
            String name = pair.name();
            summary.line(
                    los.isEmpty() ? "scales: LO, NLO" : "",
                    String.format(
                            Locale.ROOT,
                            "%-14s %-14s %s",
                            Numbers.rounded(lo, 6) + " pb",
                            Numbers.rounded(nlo, 6) + " pb",
                            name));
            los.put(name, lo);
            nlos.put(name, nlo);
        }
        summary.put("lo_scales_pb", los);
        summary.put("nlo_scales_pb", nlos);
    }

    /** Adds the NLO cross section at each point of {@code variations.electroweak}. */
    private static void addVariations(Summary summary, Card card, double nominal) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (ElectroweakPoints.Point point : card.get(Settings.VARY_ELECTROWEAK).points()) {
            Card direct = card.with(Settings.VARY_ELECTROWEAK.key(), List.of())
                    .with(ElectroweakPoints.SECTION, point.values());
            double nlo = FixedOrder.of(direct).nlo();
            summary.line(
                    values.isEmpty() ? "NLO variations" : "",
                    String.format(
                            Locale.ROOT,
                            "%-12s %+6.2f%%  %s",
                            Numbers.rounded(nlo, 6) + " pb",
                            100 * (nlo / nominal - 1),
                            point.name()));
            values.put(point.name(), nlo);
        }
        if (!values.isEmpty()) {
            summary.put("nlo_variations_pb", values);
        }
    }
}
