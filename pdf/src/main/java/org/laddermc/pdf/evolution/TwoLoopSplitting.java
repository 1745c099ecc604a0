package org.laddermc.pdf.evolution;

import static org.laddermc.pdf.qcd.Qcd.CA;
import static org.laddermc.pdf.qcd.Qcd.CF;
import static org.laddermc.pdf.qcd.Qcd.TR;

import org.laddermc.pdf.qcd.Qcd;

/**
 * The MSbar splitting functions at order (αs/2π)², of Curci, Furmanski and Petronzio. In the formulas l is ln z, m is
 * ln(1−z), and p is the shape of the one-loop function.
 *
 * @param tf T_R times the number of flavours
 */
record TwoLoopSplitting(double tf) {
    private static final double PI2 = Math.PI * Math.PI;
    private static final double ZETA3 = 1.2020569031595942;

    /** The Bernoulli numbers B(2k) over (2k+1)!, from k = 1. */
    private static final double[] DILOGARITHM = {
        1.0 / 36, -1.0 / 3600, 1.0 / 211_680, -1.0 / 10_886_400, 1.0 / 526_901_760
    };

    /** The ratio of the 1/(1−z) terms at two loops and at one. */
    double cusp() {
        return CA * (67.0 / 18 - PI2 / 6) - 10 * tf / 9;
    }

    double quarkDelta() {
        return CF * CF * (3.0 / 8 - PI2 / 2 + 6 * ZETA3)
                + CF * CA * (17.0 / 24 + 11 * PI2 / 18 - 3 * ZETA3)
                - CF * tf * (1.0 / 6 + 2 * PI2 / 9);
    }

    double gluonDelta() {
        return CA * CA * (8.0 / 3 + 3 * ZETA3) - CF * tf - 4 * CA * tf / 3;
    }

    /** The valence part of a quark from a quark. */
    double qq(double z) {
        double l = Math.log(z);
        double m = Math.log(1 - z);
        double p = Qcd.pqq(z) / CF;
        double cf = -(2 * m + 1.5) * l * p - (1.5 + 3.5 * z) * l - (1 + z) * l * l / 2 - 5 * (1 - z);
        double ca = (l * l / 2 + 11 * l / 6) * p + (1 + z) * l + 20 * (1 - z) / 3;
        double loop = -2 * l * p / 3 - 4 * (1 - z) / 3;
        return CF * (CF * cf + CA * ca + tf * loop + cusp() * p);
    }

    /** The valence part of a quark from its antiquark. */
    double qqbar(double z) {
        return (CF - CA / 2) * (2 * Qcd.pqq(-z) * s2(z) + CF * (2 * (1 + z) * Math.log(z) + 4 * (1 - z)));
    }

    /** A quark from any quark or antiquark, through a gluon. */
    double pureSinglet(double z) {
        double l = Math.log(z);
        double rational = 20 / (9 * z) - 2 + 6 * z - 56 * z * z / 9;
        return CF * TR * (rational + (1 + 5 * z + 8 * z * z / 3) * l - (1 + z) * l * l);
    }

    /** One quark from a gluon. */
    double qg(double z) {
        double l = Math.log(z);
        double m = Math.log(1 - z);
        double p = Qcd.pqg(z) / TR;
        double cf = 4 - 9 * z - (1 - 4 * z) * l - (1 - 2 * z) * l * l + 4 * m;
        cf += (2 * (m - l) * (m - l) - 4 * (m - l) - 2 * PI2 / 3 + 10) * p;
        double ca = (182 + 14 * z + 40 / z) / 9 + (136 * z - 38) * l / 3 - 4 * m - (2 + 8 * z) * l * l;
        ca += 2 * Qcd.pqg(-z) / TR * s2(z) + (-l * l + 44 * l / 3 - 2 * m * m + 4 * m + PI2 / 3 - 218.0 / 9) * p;
        return TR * (CF * cf + CA * ca) / 2;
    }

    double gq(double z) {
        double l = Math.log(z);
        double m = Math.log(1 - z);
        double p = Qcd.pgq(z) / CF;
        double cf = -2.5 - 3.5 * z + (2 + 3.5 * z) * l - (1 - z / 2) * l * l - 2 * z * m - (3 + m) * m * p;
        double ca = (28 + 32.5 * z + 44 * z * z) / 9 - (12 + 5 * z + 8 * z * z / 3) * l + (4 + z) * l * l + 2 * z * m;
        ca += Qcd.pgq(-z) / CF * s2(z) + (-2 * l * m + l * l / 2 + 11 * m / 3 + m * m - PI2 / 6 + 0.5) * p;
        double loop = -4 * z / 3 - (20.0 / 9 + 4 * m / 3) * p;
        return CF * (CF * cf + CA * ca + tf * loop);
    }

    double gg(double z) {
        double l = Math.log(z);
        double m = Math.log(1 - z);
        double p = Qcd.pgg(z) / (2 * CA);
        double cfLoop = -16 + 8 * z + (20 * z * z + 4 / z) / 3 - (6 + 10 * z) * l - 2 * (1 + z) * l * l;
        double caLoop = 2 - 2 * z + 26 * (z * z - 1 / z) / 9 - 4 * (1 + z) * l / 3;
        double ca = 13.5 * (1 - z) + 67 * (z * z - 1 / z) / 9 - (25 - 11 * z + 44 * z * z) * l / 3;
        ca += 4 * (1 + z) * l * l + Qcd.pgg(-z) / CA * s2(z) + (l - 4 * m) * l * p;
        return tf * (CF * cfLoop + CA * caLoop) + CA * (CA * ca + 2 * cusp() * p);
    }

    /** S₂(z) = −2 Li₂(−z) + ½ ln²z − 2 ln z ln(1+z) − π²/6, with Li₂ as a series in u = −ln(1+z). */
    private static double s2(double z) {
        double l = Math.log(z);
        double u = -Math.log1p(z);
        double series = 0;
        for (int k = DILOGARITHM.length - 1; k >= 0; k--) {
            series = (series + DILOGARITHM[k]) * u * u;
        }
        return -2 * u * (1 - u / 4 + series) + l * l / 2 + 2 * l * u - PI2 / 6;
    }
}
