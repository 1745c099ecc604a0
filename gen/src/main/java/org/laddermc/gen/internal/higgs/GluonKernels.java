package org.laddermc.gen.internal.higgs;

import static org.laddermc.gen.internal.hard.GluonFusionBorn.FLAVOURS;
import static org.laddermc.pdf.qcd.Qcd.CA;
import static org.laddermc.pdf.qcd.Qcd.CF;
import static org.laddermc.pdf.qcd.Qcd.TR;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.laddermc.gen.internal.hard.GluonFusionBorn;
import org.laddermc.gen.internal.weight.Kernels;
import org.laddermc.gen.process.Calculation;
import org.laddermc.pdf.qcd.Kernel;
import org.laddermc.pdf.qcd.Qcd;

/**
 * The NLO terms of gg → H in its Born density, in units of a = αs/2π. K takes the gluon to the Monte Carlo scheme, D is
 * the integral of one side's δ, and A that of qq̄ → Hg. With L = ln((1−z)²/z) + ln(ŝ/μ_F²):
 *
 * <pre>
 * K_gg = (1/z)[z P_gg L]₊ + c δ(1−z)      D_gg = −(11/6) C_A (1−z)³/z
 * K_gq = P_gq L + C_F z                   D_gq = −(3/2) C_F (1−z)²/z        A = (32/27)(1−z)³/z
 * </pre>
 */
final class GluonKernels {
    /** The virtual and soft correction Δ/a, of which 11 is the correction to the top loop. */
    static final double VIRTUAL = CA * (4 * Math.PI * Math.PI / 3 + 473.0 / 36) - 59.0 / 18 * TR * FLAVOURS;

    private GluonKernels() {}

    /** Returns K + D as the correction of the gluon and A as that of the quarks, for {@code log} = ln(ŝ/μ_F²). */
    static Kernels of(double log) {
        DoubleUnaryOperator logs = z -> Math.log((1 - z) * (1 - z) / z) + log;
        // (1/z)[z g]₊ is [z g]₊ + (1−z) g.
        Kernel plus = new Kernel(z -> z * Qcd.pgg(z) * logs.applyAsDouble(z), true);
        Kernel rest = new Kernel(z -> (1 - z) * Qcd.pgg(z) * logs.applyAsDouble(z) - 11.0 / 6 * CA * cubic(z), false);
        Kernel quarks =
                new Kernel(z -> Qcd.pgq(z) * logs.applyAsDouble(z) + CF * z - 1.5 * CF * (1 - z) * (1 - z) / z, false);
        Kernel pair = new Kernel(z -> 32.0 / 27 * cubic(z), false);
        return new Kernels(List.of(pair), List.of(), List.of(plus, rest), List.of(quarks));
    }

    private static double cubic(double z) {
        return (1 - z) * (1 - z) * (1 - z) / z;
    }

    /** Returns all that multiplies g₁g₂: Δ, the c of both sides, and the running of the Born coupling. */
    static double constant(Calculation.Scales scales) {
        return VIRTUAL
                + 2 * TR * FLAVOURS * (59.0 / 36 - 2.0 / 3 * scales.log())
                + GluonFusionBorn.renormalisation(scales);
    }
}
