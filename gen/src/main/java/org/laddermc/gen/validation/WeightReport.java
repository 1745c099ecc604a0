package org.laddermc.gen.validation;

import java.util.List;
import java.util.Locale;
import org.laddermc.gen.internal.paper.PaperModel;
import org.laddermc.gen.internal.paper.PaperTrial;

/** The distribution of the NLO weight W over leading-order events. It fills a sums's first {@link #SLOTS}. */
final class WeightReport {
    private static final Axis WEIGHT = new Axis("NLO weight W", 80, -1, 3);

    static final int LEADING = 0;
    static final int REAL = 1;
    static final int NLO = 2;
    private static final int NEGATIVE = 3;
    private static final int BINS = 4;
    static final int SLOTS = BINS + WEIGHT.bins();

    private WeightReport() {}

    /** Runs a model's trials and collects nothing but their weights. */
    static Measurement measure(Bench bench, String name, double events, PaperModel<?> model) {
        return bench.measure(name, events, SLOTS, (count, random, sums) -> {
            PaperTrial trial = model.trial(random);
            for (int i = 0; i < count; i++) {
                add(bench.subject().draw(trial), sums);
            }
        });
    }

    static void add(Subject.Weights weights, BatchSums sums) {
        if (weights.leading() != 0) {
            double w = weights.nlo() / weights.leading();
            sums.add(LEADING, weights.leading());
            sums.add(REAL, weights.real());
            sums.add(NLO, weights.nlo());
            sums.add(NEGATIVE, w < 0 ? weights.leading() : 0);
            sums.add(BINS, WEIGHT, w, weights.leading());
            sums.span(w);
        }
    }

    static String note(Measurement measurement) {
        return String.format(
                Locale.ROOT,
                "the NLO weight lies in [%.3f, %.3f], with mean %.4f; the share below zero is %.1e",
                measurement.min(),
                measurement.max(),
                measurement.ratio(NLO, LEADING).value(),
                measurement.ratio(NEGATIVE, LEADING).value());
    }

    static Spectrum spectrum(String title, Measurement measurement) {
        return new Spectrum(title, WEIGHT, "LO $d\\sigma/dW$ [pb]", measurement.histogram(BINS, WEIGHT), List.of(), "");
    }
}
