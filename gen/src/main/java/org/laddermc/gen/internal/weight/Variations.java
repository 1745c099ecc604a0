package org.laddermc.gen.internal.weight;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.laddermc.gen.card.CardText;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.hard.PartonicSetup;
import org.laddermc.gen.internal.hard.PdfChecks;
import org.laddermc.gen.internal.sampling.Workers;
import org.laddermc.gen.process.Calculation.Scales;
import org.laddermc.gen.process.Collider;
import org.laddermc.gen.process.ExtraWeights;
import org.laddermc.io.InputException;
import org.laddermc.pdf.Pdf;

/**
 * A card's extra weights. Their names follow arXiv:2203.08230, or else Sherpa's older form, which Rivet's PDF bands
 * need.
 *
 * @param tables those of the weights that vary the scales or the PDFs
 * @param warnings what the user should know of them
 */
public record Variations(ExtraWeights weights, VariedTables tables, List<String> warnings) {
    private record Variation(String name, Collider beams, Scales scales, List<String> warnings) {}

    /** What is left of a variation once its table has joined the others. */
    private record Outcome(String name, double loss, List<String> warnings) {}

    /** Tabulates the card's variations; {@code density} gives the process' Born density. */
    static Variations of(
            PartonicSetup setup,
            Tabulator tabulator,
            Function<TabulatedPdfs, BornDensity> density,
            TabulatedPdfs nominal,
            int threads) {
        CardValues card = setup.card();
        List<Scales> scales = card.get(Settings.VARY_SCALES) ? Scales.VARIED : List.of();
        List<Pdf> withMembers = withMembers(card, setup.beams());
        List<Supplier<Variation>> wanted = wanted(setup, scales, withMembers);
        VariedTables tables =
                new VariedTables(tabulator.grid(), setup.beams().densities().size(), wanted.size());
        Coverage coverage = wanted.isEmpty() ? Coverage.NONE : Coverage.of(density.apply(nominal));
        List<Outcome> all = Workers.map(threads, wanted.size(), index -> {
            Variation variation = wanted.get(index).get();
            TabulatedPdfs inputs = tabulator.tabulate(variation.beams, variation.scales);
            tables.put(index, inputs);
            return new Outcome(variation.name, coverage.loss(density.apply(inputs)), variation.warnings);
        });
        List<String> names = names(all, card);
        List<String> warnings = new ArrayList<>();
        all.forEach(one -> warnings.addAll(one.warnings));
        Coverage.warning(all.stream().map(Outcome::loss).toList(), names).ifPresent(warnings::add);
        return new Variations(
                new ExtraWeights(names, scales, withMembers, card.get(Settings.VARY_LADDER)),
                tables,
                List.copyOf(warnings));
    }

    /** Returns the variations of scales and PDFs. A member's grid is read only when it is asked for. */
    private static List<Supplier<Variation>> wanted(PartonicSetup setup, List<Scales> scales, List<Pdf> withMembers) {
        CardValues card = setup.card();
        Collider beams = setup.beams();
        List<Supplier<Variation>> wanted = new ArrayList<>();
        for (Scales pair : scales) {
            wanted.add(() -> new Variation(name(card, pair, beams.pdf()), beams, pair, List.of()));
        }
        for (Pdf central : withMembers) {
            IntStream.range(1, central.set().size())
                    .forEach(member -> wanted.add(() -> {
                        Pdf other = central.set().member(member);
                        Collider varied = beams.withMember(central, other);
                        return new Variation(name(card, Scales.CENTRAL, other), varied, Scales.CENTRAL, List.of());
                    }));
        }
        List<Variation> others = card.get(Settings.VARY_PDFS).stream()
                .map(name -> otherSet(setup, name))
                .toList();
        others.forEach(other -> wanted.add(() -> other));
        // Rivet's band takes the first weight of a set for its central member.
        for (Pdf pdf : card.get(Settings.RIVET_WEIGHT_NAMES) ? withMembers : List.<Pdf>of()) {
            String central = name(card, Scales.CENTRAL, pdf);
            if (others.stream().noneMatch(other -> other.name.equals(central))) {
                wanted.add(() -> new Variation(central, beams, Scales.CENTRAL, List.of()));
            }
        }
        return wanted;
    }

    private static Variation otherSet(PartonicSetup setup, String name) {
        Pdf other = Collider.load(setup.card(), Settings.VARY_PDFS, name);
        return new Variation(
                name(setup.card(), Scales.CENTRAL, other),
                setup.beams().withSet(other, Settings.VARY_PDFS),
                Scales.CENTRAL,
                PdfChecks.warnings(setup.card(), other, setup.minX(), setup.scales2()));
    }

    private static List<Pdf> withMembers(CardValues card, Collider beams) {
        List<Integer> sides = card.get(Settings.VARY_PDF_MEMBERS);
        if (sides.size() == 1 && beams.pdfs().size() == 1) {
            throw Settings.VARY_PDF_MEMBERS.error(
                    "first and second choose between two sets, but the run has one; take true");
        }
        List<Pdf> chosen = sides.size() == 2
                ? beams.pdfs()
                : sides.stream().map(beams.pdfs()::get).toList();
        if (chosen.stream().anyMatch(pdf -> pdf.set().size() > 1)) {
            chosen = chosen.stream().filter(pdf -> pdf.set().size() > 1).toList();
        }
        for (Pdf pdf : chosen) {
            try {
                pdf.set().requireErrorRule();
                pdf.set().requireAllMembers();
            } catch (InputException failure) {
                throw Settings.VARY_PDF_MEMBERS.error(String.valueOf(failure.getMessage()));
            }
            if (pdf.member() != 0) {
                throw Settings.VARY_PDF_MEMBERS.error("needs the set's central member as pdf, not " + pdf.name());
            }
        }
        return chosen;
    }

    private static List<String> names(List<Outcome> all, CardValues card) {
        List<String> names = new ArrayList<>();
        for (Outcome variation : all) {
            if (names.contains(variation.name)) {
                throw Settings.VARY_PDFS.error("two weights would both be " + variation.name + "; name each PDF once");
            }
            names.add(variation.name);
        }
        card.get(Settings.VARY_ELECTROWEAK).points().forEach(point -> names.add(point.name()));
        if (card.get(Settings.VARY_LADDER)) {
            names.addAll(List.of("LADDER_MUR=0.5", "LADDER_MUR=2"));
        }
        return List.copyOf(names);
    }

    private static String name(CardValues card, Scales scales, Pdf pdf) {
        if (card.get(Settings.RIVET_WEIGHT_NAMES) && pdf.lhapdfId() != 0) {
            return "MUR" + CardText.number(scales.renormalisation()) + "_MUF" + CardText.number(scales.factorisation())
                    + "_PDF" + pdf.lhapdfId();
        }
        return scales.name()
                + (pdf.lhapdfId() != 0
                        ? "__LHAPDF=" + pdf.lhapdfId()
                        : "__PDF=" + pdf.set().name().replaceAll("[^A-Za-z0-9.+-]+", "_") + "__MEMBER=" + pdf.member());
    }

    /** Returns whether any of them takes another PDF. */
    boolean hasOtherPdfs() {
        return tables.size() > weights.scales().size();
    }
}
