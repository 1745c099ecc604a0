package org.laddermc.gen.internal.singlet;

import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.partons.Outgoing;

/**
 * How a model shares out the recoil of its rungs and of the primordial kT.
 *
 * @param tilted whether rungs are tilted with their parents
 * @param keepsRapidity whether only first-order rungs move the boson's rapidity
 * @param primordialKt the Gaussian width of each component of the primordial kT
 * @param ofBoson whether that is the width which reaches the boson, or that of the whole partonic system
 */
public record RecoilScheme(boolean tilted, boolean keepsRapidity, double primordialKt, boolean ofBoson) {
    /** The paper's momenta, with no primordial kT. */
    public static final RecoilScheme PAPER = new RecoilScheme(false, false, 0, false);

    /** Bounds the width of a system in which the boson is a small part. */
    private static final double LEAST_SHARE = 0.25;

    /** Returns the scheme of a card of the full model. */
    public static RecoilScheme full(CardValues card) {
        return card.has(Settings.INTRINSIC_KT)
                ? new RecoilScheme(true, true, card.get(Settings.INTRINSIC_KT), false)
                : new RecoilScheme(true, true, card.get(Settings.BOSON_KT), true);
    }

    /** Returns this scheme with each rung's direction measured from the beam. */
    public RecoilScheme untilted() {
        return new RecoilScheme(false, keepsRapidity, primordialKt, ofBoson);
    }

    /** Returns the whole system's width. Its boost gives the boson the share h = (q⁺/P⁺ + q⁻/P⁻)/2 of the kT. */
    double systemKt(Outgoing boson, double plus, double minus) {
        return ofBoson
                ? primordialKt / Math.max(0.5 * (boson.plus / plus + boson.minus / minus), LEAST_SHARE)
                : primordialKt;
    }
}
