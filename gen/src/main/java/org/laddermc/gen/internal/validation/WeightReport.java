package org.laddermc.gen.internal.validation;

import java.util.List;
import java.util.Locale;
import org.laddermc.gen.internal.paper.PaperModel;
import org.laddermc.gen.internal.paper.PaperTrial;

/** The distribution of the NLO weight W over leading-order events. It fills a tally's first {@link #SLOTS}. */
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
        return bench.measure(name, events, SLOTS, (count, random, tally) -> {
            PaperTrial trial = model.trial(random);
            for (int i = 0; i < count; i++) {
                add(bench.subject().draw(trial), tally);
            }
        });
    }

    static void add(Subject.Weights weights, Tally tally) {
        if (weights.leading() != 0) {
            double w = weights.nlo() / weights.leading();
            tally.add(LEADING, weights.leading());
            tally.add(REAL, weights.real());
            tally.add(NLO, weights.nlo());
            tally.add(NEGATIVE, w < 0 ? weights.leading() : 0);
            tally.add(BINS, WEIGHT, w, weights.leading());
            tally.span(w);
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
