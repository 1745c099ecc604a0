package org.laddermc.pdf.evolution;

/**
 * The DGLAP equations on one lattice, for a fixed number of flavours.
 *
 * <p>A state holds x times the gluon at index 6, q + q̄ of flavour n at 6 + n, and q − q̄ at 6 − n.
 */
final class DglapEquations {
    private static final int GLUON = 6;

    private final Lattice lattice;
    private final int flavours;
    private final Operator plus;
    private final Operator minus;
    private final Operator quarkFromSinglet;
    private final Operator quarkFromGluon;
    private final Operator gluonFromSinglet;
    private final Operator gluonFromGluon;

    /** The weights of one channel, order by order. */
    private final class Operator {
        private final double[] oneLoop;
        private final double[] twoLoop;

        Operator(Channel channel, int loops) {
            oneLoop = lattice.weights(channel.oneLoop(flavours));
            twoLoop = loops > 1 ? lattice.weights(channel.twoLoop(flavours)) : new double[oneLoop.length];
        }

        void add(double a, double[] values, double[] total) {
            lattice.convolve(sum(a, oneLoop, a * a, twoLoop), values, total);
        }
    }

    DglapEquations(Lattice lattice, int flavours, int loops) {
        this.lattice = lattice;
        this.flavours = flavours;
        plus = new Operator(Channel.PLUS, loops);
        minus = new Operator(Channel.MINUS, loops);
        quarkFromSinglet = new Operator(Channel.QUARK_FROM_SINGLET, loops);
        quarkFromGluon = new Operator(Channel.QUARK_FROM_GLUON, loops);
        gluonFromSinglet = new Operator(Channel.GLUON_FROM_SINGLET, loops);
        gluonFromGluon = new Operator(Channel.GLUON_FROM_GLUON, loops);
    }

    /** Returns the derivative of a state with respect to ln Q². */
    double[][] derivative(double[][] state, double alphaS) {
        double a = alphaS / (2 * Math.PI);
        double[] singlet = new double[lattice.size()];
        for (int flavour = 1; flavour <= flavours; flavour++) {
            singlet = sum(1, singlet, 1, state[GLUON + flavour]);
        }
        double[][] change = new double[state.length][lattice.size()];
        gluonFromSinglet.add(a, singlet, change[GLUON]);
        gluonFromGluon.add(a, state[GLUON], change[GLUON]);
        double[] sea = new double[lattice.size()];
        quarkFromSinglet.add(a, singlet, sea);
        quarkFromGluon.add(a, state[GLUON], sea);
        for (int flavour = 1; flavour <= flavours; flavour++) {
            change[GLUON + flavour] = sea.clone();
            plus.add(a, state[GLUON + flavour], change[GLUON + flavour]);
            minus.add(a, state[GLUON - flavour], change[GLUON - flavour]);
        }
        return change;
    }

    /** Returns a·u + b·v. */
    static double[] sum(double a, double[] u, double b, double[] v) {
        double[] sum = new double[u.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = a * u[i] + b * v[i];
        }
        return sum;
    }
}
