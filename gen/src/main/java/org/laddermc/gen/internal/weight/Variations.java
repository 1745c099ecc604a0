package org.laddermc.gen.internal.weight;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.event.RunInfo;
import org.laddermc.gen.Card;
import org.laddermc.gen.internal.card.CardText;
import org.laddermc.gen.internal.card.Settings;
import org.laddermc.gen.internal.fixedorder.Calculation.Scales;
import org.laddermc.gen.internal.hard.Pdfs;
import org.laddermc.gen.internal.hard.Setup;
import org.laddermc.gen.internal.run.Workers;
import org.laddermc.io.InputException;
import org.laddermc.pdf.Pdf;

/**
 * A card's extra weights, in the order in which they follow the nominal one: scales, members, other sets, ladder. Their
 * names follow arXiv:2203.08230, or else Sherpa's older form, which Rivet's PDF bands need.
 *
 * @param inputs the tables of all but the ladder's two
 * @param scales how many vary the scales
 * @param members how many are members of the nominal set
 * @param ladder whether the last two vary the ladder's coupling
 * @param warnings what the user should know of the other PDFs
 */
public record Variations(
        List<String> names, List<Inputs> inputs, int scales, int members, boolean ladder, List<String> warnings) {
    /** No extra weights. */
    public static final Variations NONE = new Variations(List.of(), List.of(), 0, 0, false, List.of());

    /** The factors on μ_R and μ_F. */
    public static final List<Scales> SCALES = List.of(
            new Scales(2, 2),
            new Scales(0.5, 0.5),
            new Scales(2, 1),
            new Scales(0.5, 1),
            new Scales(1, 2),
            new Scales(1, 0.5));

    private record Variation(String name, Inputs inputs, List<String> warnings) {}

    /** Tabulates the card's variations. */
    static Variations of(Setup setup, Inputs nominal, Tabulator tabulator, int threads) {
        Card card = setup.card();
        Pdf pdf = setup.pdf();
        List<Variation> all = new ArrayList<>();
        if (card.get(Settings.VARY_SCALES)) {
            List<DensityTable> tables = Workers.map(threads, 2, index -> tabulator.table(pdf, index == 0 ? 0.5 : 2));
            for (Scales pair : SCALES) {
                DensityTable table =
                        pair.factorisation() == 1 ? nominal.table() : tables.get(pair.factorisation() < 1 ? 0 : 1);
                all.add(new Variation(
                        name(card, pair.renormalisation(), pair.factorisation(), pdf),
                        tabulator.inputs(table, pdf, pair.renormalisation(), false),
                        List.of()));
            }
        }
        int scales = all.size();
        int members = card.get(Settings.VARY_PDF_MEMBERS) ? countMembers(pdf) : 0;
        List<String> others = card.get(Settings.VARY_PDFS);
        all.addAll(Workers.map(threads, members + others.size(), index -> {
            Pdf other = index < members
                    ? pdf.set().member(index + 1)
                    : Pdfs.load(card, Settings.VARY_PDFS, others.get(index - members));
            List<String> warnings =
                    index < members ? List.of() : Pdfs.warnings(card, other, setup.minX(), setup.scales2());
            return new Variation(
                    name(card, 1, 1, other), tabulator.inputs(tabulator.table(other, 1), other, 1, true), warnings);
        }));
        // Rivet's band takes the first weight of a set for its central member.
        String central = name(card, 1, 1, pdf);
        if (members > 0
                && card.get(Settings.RIVET_WEIGHT_NAMES)
                && all.stream().noneMatch(one -> one.name.equals(central))) {
            all.add(new Variation(central, nominal, List.of()));
        }
        List<String> names = new ArrayList<>();
        for (Variation variation : all) {
            if (names.contains(variation.name)) {
                throw Settings.VARY_PDFS.error("two weights would both be " + variation.name + "; name each PDF once");
            }
            names.add(variation.name);
        }
        boolean ladder = card.get(Settings.VARY_LADDER);
        if (ladder) {
            names.addAll(List.of("LADDER_MUR=0.5", "LADDER_MUR=2"));
        }
        return new Variations(
                List.copyOf(names),
                all.stream().map(Variation::inputs).toList(),
                scales,
                members,
                ladder,
                all.stream().flatMap(one -> one.warnings.stream()).toList());
    }

    private static int countMembers(Pdf pdf) {
        try {
            pdf.set().requireErrorRule();
            pdf.set().requireAllMembers();
        } catch (InputException failure) {
            throw Settings.VARY_PDF_MEMBERS.error(String.valueOf(failure.getMessage()));
        }
        if (pdf.member() != 0) {
            throw Settings.VARY_PDF_MEMBERS.error("needs the set's central member as pdf, not " + pdf.name());
        }
        return pdf.set().size() - 1;
    }

    private static String name(Card card, double renormalisation, double factorisation, Pdf pdf) {
        if (card.get(Settings.RIVET_WEIGHT_NAMES) && pdf.lhapdfId() != 0) {
            return "MUR" + CardText.number(renormalisation) + "_MUF" + CardText.number(factorisation) + "_PDF"
                    + pdf.lhapdfId();
        }
        return "MUR=" + CardText.number(renormalisation) + "__MUF=" + CardText.number(factorisation)
                + (pdf.lhapdfId() != 0
                        ? "__LHAPDF=" + pdf.lhapdfId()
                        : "__PDF=" + pdf.set().name().replaceAll("[^A-Za-z0-9.+-]+", "_") + "__MEMBER=" + pdf.member());
    }

    /** Returns whether any of them takes another PDF. */
    boolean hasOtherPdfs() {
        return inputs.size() > scales;
    }

    /** Returns the names of all weights, the nominal one first. */
    public List<String> weightNames() {
        List<String> all = new ArrayList<>(List.of(RunInfo.NOMINAL));
        all.addAll(names);
        return List.copyOf(all);
    }
}
