package org.laddermc.gen.internal.hard;

import org.hipparchus.util.FastMath;
import org.laddermc.gen.card.Range;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.pdf.qcd.Quadrature;

/**
 * The step V* → V H → l l̄ H of Higgs-strahlung. It multiplies the boson's term in the Drell–Yan cross section at the
 * mass √ŝ by
 *
 * <pre>R(ŝ) = g_HVV²/(8π² ŝ^(3/2)) ∫ dm² k (m² + k²/3)/((m² − M²)² + M²Γ²)</pre>
 *
 * where m is the leptons' mass, in the card's window, and k their momentum in the rest frame of V*.
 */
public final class StrahlungBorn {
    private static final Quadrature LEPTON_MASS = new Quadrature(96);
    private static final int CELLS = 2000;

    private final double higgsMass;
    private final double pole2;
    private final double damping;
    private final double coupling2;
    private final Range window;

    /** R is tabulated in equal steps of asinh((√ŝ − M − m_H)/Γ). */
    private final double[] table = new double[CELLS + 1];

    private final double peak;
    private final double width;
    private final double start;
    private final double step;

    /** Prepares it for a window of the leptons' mass, and for √ŝ up to {@code reach}. */
    StrahlungBorn(DrellYanBorn boson, Electroweak inputs, double higgsMass, Range window, double reach) {
        this.higgsMass = higgsMass;
        this.window = window;
        pole2 = boson.mass() * boson.mass();
        width = boson.width();
        damping = boson.mass() * width;
        coupling2 = inputs.higgsCoupling2(boson.charged());
        peak = boson.mass() + higgsMass;
        start = FastMath.asinh((higgsMass + window.min() - peak) / width);
        step = (FastMath.asinh((reach - peak) / width) - start) / CELLS;
        for (int i = 1; i <= CELLS; i++) {
            table[i] = integral(peak + width * Math.sinh(start + i * step));
        }
    }

    /** With m² = M² + MΓ sinh v the peak is smooth, and a square in v takes the root out of the threshold. */
    private double integral(double energy) {
        double high = FastMath.asinh((greatest2(energy) - pole2) / damping);
        double range = high - FastMath.asinh((window.min() * window.min() - pole2) / damping);
        double sum = LEPTON_MASS.integrate(0, 1, t -> {
            double growing = Math.exp(high - range * t * t);
            double mass2 = pole2 + 0.5 * damping * (growing - 1 / growing);
            return 4 * range * t * shape(energy, mass2) / (damping * (growing + 1 / growing));
        });
        return coupling2 * sum / (8 * Math.PI * Math.PI * energy * energy * energy);
    }

    private double greatest2(double energy) {
        double mass = Math.min(window.max(), energy - higgsMass);
        return mass * mass;
    }

    private double shape(double energy, double mass2) {
        double k = momentum(energy, mass2);
        return k * (mass2 + k * k / 3);
    }

    /** Returns the mass of the Higgs boson. */
    public double higgsMass() {
        return higgsMass;
    }

    /** Returns k, for the energy √ŝ and the leptons' mass squared. */
    public double momentum(double energy, double mass2) {
        double own = (energy * energy + mass2 - higgsMass * higgsMass) / (2 * energy);
        return Math.sqrt(Math.max(own * own - mass2, 0));
    }

    /** Returns R. */
    double factor(double s) {
        double position = Math.max((FastMath.asinh((Math.sqrt(s) - peak) / width) - start) / step, 0);
        int cell = Math.min((int) position, CELLS - 1);
        return table[cell] + (position - cell) * (table[cell + 1] - table[cell]);
    }

    /** Draws the leptons' mass squared, at an energy √ŝ where R is not 0. */
    public double drawMass2(double energy, RandomStream random) {
        double least2 = window.min() * window.min();
        double greatest2 = Math.max(greatest2(energy), least2);
        double k = momentum(energy, least2);
        double bound = k * (greatest2 + k * k / 3);
        double low = Math.atan((least2 - pole2) / damping);
        double range = Math.atan((greatest2 - pole2) / damping) - low;
        while (true) {
            double mass2 = pole2 + damping * Math.tan(low + range * random.uniform());
            mass2 = Math.max(least2, Math.min(mass2, greatest2));
            if (random.uniform() * bound <= shape(energy, mass2)) {
                return mass2;
            }
        }
    }
}
