package org.laddermc.gen.validation;

import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.paper.Gluons;
import org.laddermc.gen.internal.paper.LadderRules;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.gen.process.RandomStream.Azimuth;

/**
 * Measures Mellin moments of the DIS coefficient functions, in units of C_Fαs/π, on a quark at x = 1. With n = N − 1
 * and after division by ⟨x_Iⁿ⟩, ⟨xⁿ⟩ − 1 gives C_F, ⟨xⁿΣδ⟩ gives Ĉ/W₀, and their sum gives C₂ − y²C_L/W₀.
 *
 * <p>The ladders also hold higher orders, so each result is extrapolated linearly to αs = 0 from two couplings. Tossing
 * a coin for each gluon splits a ladder into two at half the coupling; the two samples then share their first-order
 * noise, and the extrapolation does not amplify it. An event's two ladders are independent, and averaged apart.
 */
final class DisMoments {
    /** The y at which C_L is measured, against y = 0. */
    static final double Y = 0.9;

    /**
     * Q is 1000 q0. The extrapolation leaves a term of relative order αs²: 0.6% from αs = 0.2 and 0.1, which is several
     * standard errors, and 25 times less from this coupling and its half.
     */
    private static final LadderRules RULES = new LadderRules(0.04, 1e-3, LadderRules.SOFT_CUT);

    private static final int LAST_MOMENT = 4;

    /** As δ is quadratic in cos φ, its mean over these two azimuths is its mean over all. */
    private static final Azimuth[] AZIMUTHS = {
        new Azimuth(Math.sqrt(0.5), Math.sqrt(0.5)), new Azimuth(-Math.sqrt(0.5), Math.sqrt(0.5))
    };

    /** The factor beside a ladder's xⁿ. */
    private enum Factor {
        ONE(0),
        DELTAS_AT_ZERO(1),
        DELTAS_AT_Y(2);

        private final int offset;

        Factor(int offset) {
            this.offset = offset;
        }
    }

    private final Subject subject;
    private final Measurement measurement;

    DisMoments(Bench bench) {
        subject = bench.subject();
        int slots = slot(true, true, LAST_MOMENT, Factor.DELTAS_AT_Y) + 1;
        measurement = bench.measure("DIS moments", 5e6, slots, (events, random, sums) -> {
            Gluons whole = new Gluons();
            Gluons[] halves = {new Gluons(), new Gluons()};
            for (int i = 0; i < 2 * events; i++) {
                subject.markov(RULES, 1, random, whole);
                add(i % 2 == 0, whole, halves, random, sums);
            }
        });
    }

    private void add(boolean finalState, Gluons whole, Gluons[] halves, RandomStream random, BatchSums sums) {
        double[] atZero = new double[2];
        double[] atY = new double[2];
        halves[0].clear();
        halves[1].clear();
        for (int i = 0; i < whole.size(); i++) {
            int half = random.uniform() < 0.5 ? 0 : 1;
            halves[half].add(whole.z(i), whole.u(i));
            for (Azimuth azimuth : AZIMUTHS) {
                Rung rung = Rung.gluon(1, whole.z(i), whole.u(i), 1, azimuth);
                atZero[half] += subject.disDelta(rung, finalState, 0) / 2;
                atY[half] += subject.disDelta(rung, finalState, Y) / 2;
            }
        }
        add(finalState, false, whole, atZero[0] + atZero[1], atY[0] + atY[1], sums);
        add(finalState, true, halves[0], atZero[0], atY[0], sums);
        add(finalState, true, halves[1], atZero[1], atY[1], sums);
    }

    private void add(boolean finalState, boolean halved, Gluons gluons, double atZero, double atY, BatchSums sums) {
        double x = finalState ? subject.jetFraction(gluons) : gluons.fraction();
        double power = halved ? 0.5 : 1;
        for (int n = 1; n <= LAST_MOMENT; n++) {
            sums.add(slot(finalState, halved, n, Factor.ONE), power);
            sums.add(slot(finalState, halved, n, Factor.DELTAS_AT_ZERO), power * atZero);
            sums.add(slot(finalState, halved, n, Factor.DELTAS_AT_Y), power * atY);
            power *= x;
        }
    }

    private static int slot(boolean finalState, boolean halved, int moment, Factor factor) {
        return 3 * (LAST_MOMENT * ((finalState ? 2 : 0) + (halved ? 1 : 0)) + moment - 1) + factor.offset;
    }

    /** The moments at one coupling, each divided by ⟨x_Iⁿ⟩. */
    private record Moments(IntToDoubleFunction means, boolean halved, int n) {
        double jet() {
            return mean(true, Factor.ONE);
        }

        double deltas(Factor factor) {
            return mean(true, factor) + jet() * mean(false, factor) / mean(false, Factor.ONE);
        }

        private double mean(boolean finalState, Factor factor) {
            return means.applyAsDouble(slot(finalState, halved, n, factor));
        }
    }

    private Estimate firstOrder(int n, ToDoubleFunction<Moments> correction) {
        double coupling = PaperFormulas.coupling(RULES.alphaS());
        return measurement.estimate(means -> (4 * correction.applyAsDouble(new Moments(means, true, n))
                        - correction.applyAsDouble(new Moments(means, false, n)))
                / coupling);
    }

    Estimate finalState(int n) {
        return firstOrder(n, moments -> moments.jet() - 1);
    }

    /** Returns Ĉ/W₀ at y = {@link #Y}. */
    Estimate subtracted(int n) {
        return firstOrder(n, moments -> moments.deltas(Factor.DELTAS_AT_Y));
    }

    Estimate c2(int n) {
        return firstOrder(n, moments -> moments.jet() - 1 + moments.deltas(Factor.DELTAS_AT_ZERO));
    }

    Estimate cl(int n) {
        return firstOrder(
                n,
                moments -> (moments.deltas(Factor.DELTAS_AT_ZERO) - moments.deltas(Factor.DELTAS_AT_Y))
                        / longitudinalShare());
    }

    /** Returns the mean NLO weight at y = 0. */
    Estimate meanWeight() {
        return measurement.estimate(means -> 1 + new Moments(means, false, 1).deltas(Factor.DELTAS_AT_ZERO));
    }

    /** Returns y²/W₀ at y = {@link #Y}. */
    static double longitudinalShare() {
        return Y * Y / (1 + (1 - Y) * (1 - Y));
    }
}
