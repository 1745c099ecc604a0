package org.laddermc.gen.internal.drellyan;

import org.laddermc.gen.internal.hard.AnnihilationSetup;

/**
 * Maps the unit square to the boson's mass and rapidity. The mass follows ln(ŝ/M²) = (Γ/M) sinh v with v uniform, which
 * resolves the peak and is close to logarithmic far from it; the rapidity is uniform.
 */
public final class BornPhaseSpace {
    private final double logPole;
    private final double s;
    private final double logS;
    private final double width;
    private final double minV;
    private final double rangeV;

    /**
     * A mapped point.
     *
     * @param logMass2 ln ŝ
     * @param jacobian d(ln ŝ) dy per unit area
     */
    public record Point(double mass2, double logMass2, double x1, double x2, double jacobian) {}

    /** Creates the map of a set-up's mass window. */
    public BornPhaseSpace(AnnihilationSetup setup) {
        logPole = 2 * Math.log(setup.peak());
        s = setup.s();
        logS = Math.log(s);
        width = setup.born().width() / setup.peak();
        minV = v(setup.mass().min());
        rangeV = v(setup.mass().max()) - minV;
    }

    private double v(double mass) {
        double sinh = (2 * Math.log(mass) - logPole) / width;
        return Math.copySign(Math.log(Math.abs(sinh) + Math.hypot(sinh, 1)), sinh);
    }

    /** Maps a point of the unit square. */
    public Point at(double forMass, double forRapidity) {
        double growing = Math.exp(minV + rangeV * forMass);
        double falling = 1 / growing;
        double logMass2 = logPole + 0.5 * width * (growing - falling);
        double logTau = logMass2 - logS;
        double x1 = Math.exp(logTau * (1 - forRapidity));
        double x2 = Math.exp(logTau * forRapidity);
        return new Point(x1 * x2 * s, logMass2, x1, x2, -logTau * 0.5 * width * (growing + falling) * rangeV);
    }
}
