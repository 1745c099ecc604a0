package org.laddermc.gen.validation;

import static org.laddermc.event.Pdg.Z_MASS;
import static org.laddermc.gen.validation.Bench.RULES;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.laddermc.gen.internal.paper.ConstrainedLadder;
import org.laddermc.gen.internal.paper.Gluons;

/** One ladder at the Z mass: the Markov ladder against G(M, x), and the constrained one against the Markov ladder. */
final class LadderChecks {
    private static final double LIMIT = 1e-3;

    /** The constrained ladder needs a least x, and both are compared above it. */
    private static final double LEAST_X = 0.05;

    /** Gluons are counted below this z, well away from the soft cut, which the two ladders treat differently. */
    private static final double COUNTED_Z = 0.999;

    private static final Axis X = new Axis("x", 19, LEAST_X, 1);
    private static final Axis COUNT = new Axis("gluons with z < 0.999", 16, -0.5, 15.5);
    private static final Axis Z = new Axis("z", 19, LEAST_X, COUNTED_Z);

    private static final int LAST_MOMENT = 4;
    private static final int MEAN_X = LAST_MOMENT + 1;
    private static final int MEAN_COUNT = MEAN_X + 1;
    private static final int MEAN_LOSS = MEAN_COUNT + 1;
    private static final int X_BINS = MEAN_LOSS + 1;
    private static final int COUNT_BINS = X_BINS + X.bins();
    private static final int Z_BINS = COUNT_BINS + COUNT.bins();
    private static final int SLOTS = Z_BINS + Z.bins();

    private LadderChecks() {}

    static Section run(Bench bench) {
        Measurement markov = markov(bench);
        Measurement constrained = constrained(bench);
        BarePdf g = new BarePdf(RULES, Z_MASS);
        List<Comparison> rows = new ArrayList<>();
        for (int n = 2; n <= LAST_MOMENT; n++) {
            rows.add(new Comparison(
                    "Markov moment N = " + n + " against exp(gamma_N t)", markov.mean(n), g.moment(n), LIMIT));
        }
        Spectrum bare = new Spectrum(
                "Markov against G(M, x)", X, "G(M, x)", markov.histogram(X_BINS, X), inverted(g), "Mellin inversion");
        rows.add(bare.worstBin());
        List<String> names = List.of("x", "multiplicity", "sum of 1 - z");
        for (int i = 0; i < names.size(); i++) {
            rows.add(new Comparison(
                    "CMC against Markov: mean " + names.get(i),
                    constrained.mean(MEAN_X + i),
                    markov.mean(MEAN_X + i),
                    LIMIT));
        }
        List<Spectrum> spectra = new ArrayList<>(List.of(bare));
        int first = X_BINS;
        for (Axis axis : List.of(X, COUNT, Z)) {
            String name = axis.equals(COUNT) ? "multiplicity" : axis.label();
            Spectrum spectrum = new Spectrum(
                    "CMC against Markov: " + name,
                    axis,
                    "density per ladder",
                    constrained.histogram(first, axis),
                    markov.histogram(first, axis),
                    "Markov ladder");
            spectra.add(spectrum);
            rows.add(spectrum.worstBin());
            first += axis.bins();
        }
        return new Section("One ladder at the Z mass", rows, List.of(), spectra);
    }

    private static Measurement markov(Bench bench) {
        return bench.measure("Markov", 2e7, SLOTS, (events, random, sums) -> {
            Gluons gluons = new Gluons();
            for (int i = 0; i < events; i++) {
                bench.subject().markov(RULES, Z_MASS * Z_MASS, random, gluons);
                double x = gluons.fraction();
                double power = 1;
                for (int n = 2; n <= LAST_MOMENT; n++) {
                    power *= x;
                    sums.add(n, power);
                }
                if (x > LEAST_X) {
                    fill(gluons, 1, sums);
                }
            }
        });
    }

    /** The total z is stratified, which takes out the scatter of its weight. */
    private static Measurement constrained(Bench bench) {
        ConstrainedLadder ladder = new ConstrainedLadder(RULES, Z_MASS * Z_MASS);
        return bench.measure("CMC", 5e6, SLOTS, (events, random, sums) -> {
            Gluons gluons = new Gluons();
            for (int i = 0; i < events; i++) {
                ConstrainedLadder.Total total = ladder.total((i + random.uniform()) / events, LEAST_X);
                double weight = total.weight() * bench.subject().constrained(ladder, total.x(), random, gluons);
                fill(gluons, weight, sums);
            }
        });
    }

    private static void fill(Gluons gluons, double weight, BatchSums sums) {
        int count = 0;
        for (int i = 0; i < gluons.size(); i++) {
            if (gluons.z(i) < COUNTED_Z) {
                count++;
                sums.add(MEAN_LOSS, weight * (1 - gluons.z(i)));
                sums.add(Z_BINS, Z, gluons.z(i), weight);
            }
        }
        double x = gluons.fraction();
        sums.add(MEAN_X, weight * x);
        sums.add(MEAN_COUNT, weight * count);
        sums.add(X_BINS, X, x, weight);
        sums.add(COUNT_BINS, COUNT, count, weight);
    }

    private static List<Estimate> inverted(BarePdf g) {
        Folding folding = g.folding(LEAST_X);
        return IntStream.range(0, X.bins())
                .mapToDouble(i -> folding.integrate(X.edge(i), z -> 1) - folding.integrate(X.edge(i + 1), z -> 1))
                .mapToObj(share -> Estimate.exact(share / X.width()))
                .toList();
    }
}
