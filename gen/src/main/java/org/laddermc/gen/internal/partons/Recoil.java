package org.laddermc.gen.internal.partons;

import org.laddermc.gen.internal.ladder.Rung;

/**
 * The momentum P that is left as initial-state rungs are taken from it, most collinear first (eq:lambdaFB). A rung
 * keeps the direction k̄ of its rapidity and azimuth, and its length is such that P² falls by a given amount:
 * k = k̄ · ΔP²/(2 P·k̄).
 */
public final class Recoil {
    private Recoil() {}

    /**
     * Gives a rung's parton its momentum and takes that from {@code rest}.
     *
     * @param slope e^η, for the rung's rapidity η
     * @param loss the amount by which the mass squared of {@code rest} falls
     */
    public static void emit(Rung rung, double slope, double loss, Outgoing parton, Outgoing rest) {
        double cos = rung.azimuth().cos();
        double sin = rung.azimuth().sin();
        double inverse = 1 / slope;
        double kt = loss / (rest.plus * inverse + rest.minus * slope - 2 * (rest.px * cos + rest.py * sin));
        parton.set(kt * slope, kt * inverse, kt * cos, kt * sin);
        subtract(parton, rest);
    }

    /**
     * As {@link #emit}, for a parton whose k⊥ over its large light-cone component is (tx, ty).
     *
     * @param alongPlus whether that component is k⁺
     */
    public static void emitToward(
            double tx, double ty, boolean alongPlus, double loss, Outgoing parton, Outgoing rest) {
        double t2 = tx * tx + ty * ty;
        double plus = alongPlus ? 1 : t2;
        double minus = alongPlus ? t2 : 1;
        double length = loss / (rest.plus * minus + rest.minus * plus - 2 * (rest.px * tx + rest.py * ty));
        parton.set(length * plus, length * minus, length * tx, length * ty);
        subtract(parton, rest);
    }

    private static void subtract(Outgoing parton, Outgoing rest) {
        rest.set(rest.plus - parton.plus, rest.minus - parton.minus, rest.px - parton.px, rest.py - parton.py);
    }
}
