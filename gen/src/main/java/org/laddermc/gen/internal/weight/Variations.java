package org.laddermc.gen.internal.weight;

import java.util.ArrayList;
import java.util.List;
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
 * @param inputs the tables of those that vary the scales or the PDFs
 * @param warnings what the user should know of the other PDFs
 */
public record Variations(ExtraWeights weights, List<TabulatedPdfs> inputs, List<String> warnings) {
    private record Variation(String name, TabulatedPdfs inputs, List<String> warnings) {}

    /** Tabulates the card's variations. */
    static Variations of(PartonicSetup setup, Tabulator tabulator, int threads) {
        CardValues card = setup.card();
        Collider beams = setup.beams();
        List<Scales> scales = card.get(Settings.VARY_SCALES) ? Scales.VARIED : List.of();
        List<Pdf> withMembers = withMembers(card, beams);
        List<Supplier<Variation>> wanted = new ArrayList<>();
        for (Scales pair : scales) {
            wanted.add(() -> new Variation(name(card, pair, beams.pdf()), tabulator.tabulate(beams, pair), List.of()));
        }
        for (Pdf central : withMembers) {
            IntStream.range(1, central.set().size())
                    .forEach(member -> wanted.add(() -> {
                        Pdf other = central.set().member(member);
                        Collider varied = beams.withMember(central, other);
                        return new Variation(
                                name(card, Scales.CENTRAL, other),
                                tabulator.tabulate(varied, Scales.CENTRAL),
                                List.of());
                    }));
        }
        card.get(Settings.VARY_PDFS).forEach(name -> wanted.add(() -> otherSet(setup, tabulator, name)));
        List<Variation> all = new ArrayList<>(
                Workers.map(threads, wanted.size(), index -> wanted.get(index).get()));
        // Rivet's band takes the first weight of a set for its central member.
        for (Pdf pdf : card.get(Settings.RIVET_WEIGHT_NAMES) ? withMembers : List.<Pdf>of()) {
            String central = name(card, Scales.CENTRAL, pdf);
            if (all.stream().noneMatch(one -> one.name.equals(central))) {
                all.add(new Variation(central, tabulator.tabulate(beams, Scales.CENTRAL), List.of()));
            }
        }
        boolean ladder = card.get(Settings.VARY_LADDER);
        return new Variations(
                new ExtraWeights(names(all, card), scales, withMembers, ladder),
                all.stream().map(Variation::inputs).toList(),
                all.stream().flatMap(one -> one.warnings.stream()).toList());
    }

    private static Variation otherSet(PartonicSetup setup, Tabulator tabulator, String name) {
        Pdf other = Collider.load(setup.card(), Settings.VARY_PDFS, name);
        Collider varied = setup.beams().withSet(other, Settings.VARY_PDFS);
        return new Variation(
                name(setup.card(), Scales.CENTRAL, other),
                tabulator.tabulate(varied, Scales.CENTRAL),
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

    private static List<String> names(List<Variation> all, CardValues card) {
        List<String> names = new ArrayList<>();
        for (Variation variation : all) {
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
        String renormalisation = CardText.number(scales.renormalisation());
        String factorisation = CardText.number(scales.factorisation());
        if (card.get(Settings.RIVET_WEIGHT_NAMES) && pdf.lhapdfId() != 0) {
            return "MUR" + renormalisation + "_MUF" + factorisation + "_PDF" + pdf.lhapdfId();
        }
        return "MUR=" + renormalisation + "__MUF=" + factorisation
                + (pdf.lhapdfId() != 0
                        ? "__LHAPDF=" + pdf.lhapdfId()
                        : "__PDF=" + pdf.set().name().replaceAll("[^A-Za-z0-9.+-]+", "_") + "__MEMBER=" + pdf.member());
    }

    /** Returns whether any of them takes another PDF. */
    boolean hasOtherPdfs() {
        return inputs.size() > weights.scales().size();
    }
}
