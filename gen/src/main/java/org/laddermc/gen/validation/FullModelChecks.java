package org.laddermc.gen.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.laddermc.gen.Card;
import org.laddermc.gen.card.CardText;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Cuts;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.sampling.Workers;
import org.laddermc.gen.process.Calculation;
import org.laddermc.gen.process.Distribution;
import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.Model;
import org.laddermc.gen.process.Processes;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.gen.process.Trial;

/**
 * A card of the full model against fixed order. The two differ by higher orders, so each check has an allowance of the
 * size of the first order that is missing, with αs at the card's typical hard scale: αs² for the total, twice that for
 * a part of it, and αs at the edges of phase space. The pT tail is the ladders' term of first order alone.
 */
public final class FullModelChecks {
    private static final double EVENTS = 1e6;
    private static final int BINS = 20;

    /** The bulk of a distribution is its bins above this share of the highest. */
    private static final double BULK = 1.0 / 3;

    /** A bin or tail with less than this share of the cross section is not judged. */
    private static final double LEAST_JUDGED = 1e-3;

    /** The tails start at these values of pT over the hard scale. */
    private static final double[] TAILS = {0.5, 1};

    private static final int TOTAL = 0;
    private static final int LOG_SCALE = 1;
    private static final int FIRST_TAIL = 2;
    private static final int FIRST_BIN = FIRST_TAIL + TAILS.length;
    private static final int FIRST_SCALE = FIRST_BIN + BINS;

    private final Bench bench;
    private final String name;
    private final Model model;
    private final Calculation exact;
    private final Distribution distribution;
    private final Axis axis;

    private FullModelChecks(Bench bench, String name, CardValues card) {
        this.bench = bench;
        this.name = name;
        Processes.Prepared<?> process = Processes.prepare(card);
        model = process.model(bench.threads());
        exact = process.fixedOrder();
        distribution = exact.distribution()
                .orElseThrow(() -> Settings.PROCESS.error("has no distribution at fixed order to check"));
        axis = new Axis(distribution.name(), BINS, distribution.min(), distribution.max());
    }

    /** Checks the usual cards of the Z, the W and DIS, with the built-in PDF. */
    static Section run(Bench bench) {
        List<Comparison> rows = new ArrayList<>();
        List<Spectrum> spectra = new ArrayList<>();
        for (String process : List.of("z", "w+", "dis-nc")) {
            Section one = new FullModelChecks(bench, process, Card.of(process).values()).measure();
            rows.addAll(one.comparisons());
            spectra.addAll(one.spectra());
        }
        return new Section("The full model against fixed order, with the default cards", rows, List.of(), spectra);
    }

    /**
     * Checks a user's card. Its cuts and its variations other than of the scales play no part.
     *
     * @throws BadSetting if the card is wrong, or is not of the full model
     */
    public static Section run(CardValues card, long seed, double effort, int threads, Consumer<String> warnings) {
        if (card.isPaper()) {
            throw Settings.MODEL.error("only the full model has fixed order to compare with;"
                    + " validate without a card checks the paper model");
        }
        CardValues plain = card.with(Settings.VARY_PDF_MEMBERS.key(), false)
                .with(Settings.VARY_PDFS.key(), List.of())
                .with(Settings.VARY_LADDER.key(), false);
        FullModelChecks checks =
                new FullModelChecks(new Bench(new Subject(), seed, effort, threads), card.get(Settings.PROCESS), plain);
        checks.model.warnings().forEach(warnings);
        return checks.measure();
    }

    private Section measure() {
        CardValues card = model.card();
        String title = "The card against fixed order, with "
                + model.setup().beams().pdf().name();
        List<String> notes = new ArrayList<>();
        if (!Cuts.of(card).isEmpty()) {
            notes.add("Fixed order is inclusive, so " + Cuts.of(card) + " played no part.");
        }
        Measurement events = bench.measure(
                "full " + name,
                EVENTS,
                FIRST_SCALE + model.extraWeights().scales().size(),
                this::batch);
        String total = name + ": cross section, pb";
        if (!card.get(Settings.NLO)) {
            notes.add("At leading order only the cross section is checked: the ladders change every distribution.");
            Comparison row = new Comparison(
                    total, events.mean(TOTAL), exact.lo(Calculation.Scales.CENTRAL), Comparison.STATISTICAL);
            return new Section(title, List.of(row), notes, List.of());
        }
        if (card.get(Settings.MC_SCHEME) && !model.setup().beams().pdf().set().isMonteCarloScheme()) {
            notes.add("scheme: mc adds large terms of second order, by which it can miss these limits.");
        }
        double alphaS = model.setup()
                .beams()
                .pdf()
                .alphaS(Math.exp(2 * events.ratio(LOG_SCALE, TOTAL).value()));
        List<Comparison> rows = new ArrayList<>();
        rows.add(allowed(total, events.mean(TOTAL), exact.nlo(Calculation.Scales.CENTRAL), alphaS * alphaS));
        for (int i = 0; i < model.extraWeights().scales().size(); i++) {
            Calculation.Scales scales = model.extraWeights().scales().get(i);
            String label = name + ": scales x " + CardText.number(scales.renormalisation()) + ", "
                    + CardText.number(scales.factorisation()) + ", pb";
            rows.add(allowed(label, events.mean(FIRST_SCALE + i), exact.nlo(scales), 2 * alphaS * alphaS));
        }
        Spectrum spectrum = spectrum(events);
        rows.addAll(judge(spectrum, alphaS));
        for (int i = 0; i < TAILS.length; i++) {
            double expected = exact.tail(TAILS[i]);
            String label = name + ": first-order pT > " + CardText.number(TAILS[i]) + " hard scale, pb";
            if (expected > LEAST_JUDGED * events.mean(TOTAL).value()) {
                rows.add(allowed(label, events.mean(FIRST_TAIL + i), expected, 2 * alphaS * alphaS));
            } else {
                notes.add("Too few events have a pT above " + CardText.number(TAILS[i])
                        + " of the hard scale to check it.");
            }
        }
        return new Section(title, rows, notes, List.of(spectrum));
    }

    private void batch(int count, RandomStream random, BatchSums sums) {
        Trial trial = model.trial(random);
        double[] ratios = new double[1 + model.extraWeights().names().size()];
        for (int i = 0; i < count; i++) {
            double weight = trial.draw(0) / trial.bias();
            HardEvent hard = weight == 0 ? null : trial.build();
            if (hard == null) {
                continue;
            }
            sums.add(TOTAL, weight);
            sums.add(
                    LOG_SCALE,
                    weight
                            * Math.log(Objects.requireNonNull(hard.scattering().partons())
                                    .scale()));
            sums.add(FIRST_BIN, axis, distribution.observable().applyAsDouble(hard.event(0, weight)), weight);
            trial.firstOrder((pt, real) -> {
                for (int tail = 0; tail < TAILS.length && pt > TAILS[tail]; tail++) {
                    sums.add(FIRST_TAIL + tail, real / trial.bias());
                }
            });
            trial.vary(ratios, random);
            for (int scale = 1; scale <= model.extraWeights().scales().size(); scale++) {
                sums.add(FIRST_SCALE + scale - 1, weight * ratios[scale]);
            }
        }
    }

    private Spectrum spectrum(Measurement events) {
        List<Estimate> expected = Workers.map(
                bench.threads(),
                BINS,
                bin -> Estimate.exact(
                        distribution.nlo().applyAsDouble(axis.edge(bin), axis.edge(bin + 1)) / axis.width()));
        return new Spectrum(
                name + " " + axis.label(),
                axis,
                "pb per unit",
                events.histogram(FIRST_BIN, axis),
                expected,
                "fixed order");
    }

    /** Returns the worst bin of the bulk, and the worst of the edges, where the densities fall steeply. */
    private List<Comparison> judge(Spectrum spectrum, double alphaS) {
        DoubleSummaryStatistics bins =
                spectrum.expected().stream().mapToDouble(Estimate::value).summaryStatistics();
        List<Comparison> bulk = new ArrayList<>();
        List<Comparison> edges = new ArrayList<>();
        for (int bin = 0; bin < BINS; bin++) {
            double expected = spectrum.expected().get(bin).value();
            String place = String.format(
                    Locale.ROOT,
                    "%s: %s, worst %%s bin, at %.2f",
                    name,
                    axis.label(),
                    axis.edge(bin) + axis.width() / 2);
            if (expected > BULK * bins.getMax()) {
                bulk.add(allowed(
                        place.formatted("central"), spectrum.measured().get(bin), expected, 2 * alphaS * alphaS));
            } else if (expected > LEAST_JUDGED * bins.getSum()) {
                edges.add(allowed(place.formatted("outer"), spectrum.measured().get(bin), expected, alphaS));
            }
        }
        Comparator<Comparison> worse = Comparator.<Comparison>comparingDouble(row -> Math.abs(row.pull()))
                .thenComparingDouble(row -> Math.abs(row.difference()));
        return Stream.of(bulk, edges)
                .flatMap(rows -> rows.stream().max(worse).stream())
                .toList();
    }

    private static Comparison allowed(String label, Estimate measured, double expected, double allowance) {
        return new Comparison(label, measured, Estimate.exact(expected), allowance, true);
    }
}
