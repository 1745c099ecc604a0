package org.laddermc.pdf.qcd;

/** Colour factors, and the leading-order splitting functions without their regularisation at z = 1. */
public final class Qcd {
    public static final double CF = 4.0 / 3;
    public static final double CA = 3;
    public static final double TR = 0.5;

    private Qcd() {}

    /** Returns P_qq, for q → qg with the quark keeping z. */
    public static double pqq(double z) {
        return CF * (1 + z * z) / (1 - z);
    }

    /** Returns P_qg, for g → qq̄ with one quark flavour taking z. */
    public static double pqg(double z) {
        return TR * (z * z + (1 - z) * (1 - z));
    }

    /** Returns P_gq, for q → gq with the gluon taking z. */
    public static double pgq(double z) {
        return pqq(1 - z);
    }

    /** Returns P_gg, for g → gg. */
    public static double pgg(double z) {
        double both = z * (1 - z);
        return 2 * CA * (1 - both) * (1 - both) / both;
    }
}
