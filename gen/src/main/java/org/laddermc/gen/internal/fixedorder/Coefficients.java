package org.laddermc.gen.internal.fixedorder;

import static org.laddermc.pdf.qcd.Qcd.CF;
import static org.laddermc.pdf.qcd.Qcd.TR;

/**
 * The one-loop coefficient functions of one factorisation scheme, in units of αs/2π, with the factorisation scale at
 * the hard scale. Those of a gluon count one quark or one antiquark at the vertex, not the pair.
 *
 * @param drellYanQuark the qq̄ channel of Drell–Yan
 * @param drellYanGluon the qg channel of Drell–Yan
 * @param f2Quark C₂ of a quark
 * @param f2Gluon C₂ of a gluon
 * @param flQuark C_L of a quark
 * @param f3Excess C₃ − C₂ of a quark
 */
public record Coefficients(
        Coefficient drellYanQuark,
        Coefficient drellYanGluon,
        Coefficient f2Quark,
        Coefficient f2Gluon,
        Coefficient flQuark,
        Coefficient f3Excess) {
    private static final double PI2 = Math.PI * Math.PI;

    /** The splitting function P_qq, which multiplies ln(Q²/μ_F²). */
    public static final Coefficient P_QQ = new Coefficient(1.5 * CF, 2 * CF, 0, z -> -CF * (1 + z));

    /** The splitting function P_qg. */
    public static final Coefficient P_QG = Coefficient.of(z -> TR * pair(z));

    /** C_L of a gluon, the same in every scheme. */
    public static final Coefficient FL_GLUON = Coefficient.of(z -> 4 * TR * z * (1 - z));

    private static final Coefficient FL_QUARK = Coefficient.of(z -> 2 * CF * z);
    private static final Coefficient F3_EXCESS = Coefficient.of(z -> -CF * (1 + z));

    /** The MSbar scheme. */
    public static final Coefficients MSBAR = new Coefficients(
            new Coefficient(
                    CF * (2 * PI2 / 3 - 8),
                    0,
                    8 * CF,
                    z -> -CF * (4 * (1 + z) * Math.log1p(-z) + 2 * (1 + z * z) * Math.log(z) / (1 - z))),
            Coefficient.of(z -> TR * (pair(z) * (2 * Math.log1p(-z) - Math.log(z)) + 0.5 + 3 * z - 3.5 * z * z)),
            new Coefficient(
                    -CF * (PI2 / 3 + 4.5),
                    -1.5 * CF,
                    2 * CF,
                    z -> CF * (3 + 2 * z - (1 + z) * Math.log1p(-z) - (1 + z * z) * Math.log(z) / (1 - z))),
            Coefficient.of(z -> TR * (pair(z) * (Math.log1p(-z) - Math.log(z)) - 1 + 8 * z * (1 - z))),
            FL_QUARK,
            F3_EXCESS);

    /** The Monte Carlo scheme: the quark terms are eq:DYfinalVS and eq:C2angOrd of arXiv:1103.5015. */
    public static final Coefficients MONTE_CARLO = new Coefficients(
            new Coefficient(CF * (4 * PI2 / 3 - 2.5), 0, 0, z -> -2 * CF * (1 - z)),
            Coefficient.of(z -> TR * (1 - z) * (1 + 3 * z) / 2),
            new Coefficient(-1.75 * CF, -1.5 * CF, -2 * CF, z -> CF * ((1 + z) * Math.log1p(-z) + 2 + 3 * z)),
            Coefficient.of(z -> TR * (6 * z * (1 - z) - 1 - pair(z) * Math.log1p(-z))),
            FL_QUARK,
            F3_EXCESS);

    private static double pair(double z) {
        return z * z + (1 - z) * (1 - z);
    }
}
