package org.laddermc.pdf.evolution;

import org.laddermc.pdf.internal.coupling.FlavourScheme;
import org.laddermc.pdf.internal.coupling.RunningCoupling;

/** The central NLO fit of A. D. Martin, W. J. Stirling, R. S. Thorne and G. Watt (arXiv:0901.0002), at its input. */
final class Mstw2008 {
    static final double INPUT_SCALE = 1;
    static final double CHARM_MASS = 1.4;
    static final double BOTTOM_MASS = 4.75;
    static final RunningCoupling COUPLING = new RunningCoupling(
            2, new FlavourScheme(3, 5, CHARM_MASS, BOTTOM_MASS), INPUT_SCALE * INPUT_SCALE, 0.49128);

    private static final double SEA_POWER = -0.21515;
    private static final double SEA_FALL = 9.2726;

    private Mstw2008() {}

    /** Returns x·f of all partons at the input scale. */
    static double[] input(double x) {
        double root = Math.sqrt(x);
        double upValence = shape(x, 0.25871, 0.29065, 3.2432) * (1 + 4.0603 * root + 30.687 * x);
        double downValence = shape(x, 12.288, 0.96809, 5.9435) * (1 - 3.8911 * root + 6.0542 * x);
        double gluon = shape(x, 1.0805, -0.42848, 3.0225) * (1 - 2.2922 * root + 3.4894 * x)
                + shape(x, -1.1168, -0.42776, 32.869);
        double seaPolynomial = 1 - 2.6022 * root + 30.785 * x;
        // 2(ū + d̄) + s + s̄, then d̄ − ū, s + s̄ and s − s̄.
        double sea = shape(x, 0.3162, SEA_POWER, SEA_FALL) * seaPolynomial;
        double asymmetry = shape(x, 8.1084, 1.8691, SEA_FALL + 2) * (1 + 13.609 * x - 59.289 * x * x);
        double strangeSum = shape(x, 0.047915, SEA_POWER, 9.7466) * seaPolynomial;
        double strangeDifference = shape(x, -0.011629, 0.2, 11.261) * (1 - x / 0.01605);
        double antiUp = (sea - strangeSum) / 4 - asymmetry / 2;
        double antiDown = antiUp + asymmetry;
        double strange = (strangeSum + strangeDifference) / 2;
        double antiStrange = strangeSum - strange;
        return new double[] {
            0, 0, 0, antiStrange, antiUp, antiDown, gluon, downValence + antiDown, upValence + antiUp, strange, 0, 0, 0
        };
    }

    private static double shape(double x, double norm, double power, double fall) {
        return norm * Math.pow(x, power) * Math.pow(1 - x, fall);
    }
}
