package org.laddermc.pdf.qcd;

import static org.laddermc.pdf.qcd.Qcd.CF;
import static org.laddermc.pdf.qcd.Qcd.TR;

/**
 * The kernel K that takes an MSbar quark density to the Monte Carlo scheme of arXiv:1103.5015 (its ΔC₂):
 * f_q + (αs/2π)·(K_qq⊗f_q + K_qg⊗f_g). The gluon does not change.
 */
public final class SchemeKernel {
    /** K_qq = C_F [(1+z²)/(1−z) · ln((1−z)²/z) + 1 − z]₊. */
    public static final Kernel QUARK = new Kernel(z -> Qcd.pqq(z) * logarithm(z) + CF * (1 - z), true);

    /** K_qg = T_R {(z² + (1−z)²) ln((1−z)²/z) + 2z(1−z)}. */
    public static final Kernel GLUON = new Kernel(z -> Qcd.pqg(z) * logarithm(z) + 2 * TR * z * (1 - z), false);

    private SchemeKernel() {}

    private static double logarithm(double z) {
        return Math.log((1 - z) * (1 - z) / z);
    }
}
