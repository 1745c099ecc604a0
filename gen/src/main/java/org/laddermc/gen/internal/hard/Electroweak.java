package org.laddermc.gen.internal.hard;

import java.util.List;
import java.util.Optional;
import org.laddermc.event.Pdg;
import org.laddermc.gen.card.BadSetting;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Range;
import org.laddermc.gen.card.Settings;
import org.laddermc.io.Numbers;

/**
 * The electroweak inputs. Unless the card sets them, sin²θ = 1 − M_W²/M_Z² and α = √2 G_F M_W² sin²θ/π (the G_μ
 * scheme).
 *
 * @param effectiveSin2 the angle in the Z's vector couplings, which is sin²θ unless the card asks for the effective one
 * @param ckm the magnitudes of V_ud, V_us, V_ub, V_cd, V_cs and V_cb
 */
public record Electroweak(
        double zMass,
        double zWidth,
        double wMass,
        double wWidth,
        double alpha,
        double sin2,
        double effectiveSin2,
        List<Double> ckm,
        boolean runningWidth) {
    /** (ħc)² in pb·GeV². */
    public static final double PICOBARN = 3.893793721e8;

    /** α(0), the coupling of a real photon. */
    public static final double THOMSON = 1 / 137.035999;

    /** The ranges that hold the value of nature in every usual scheme, with room for a scan of the W's mass. */
    private static final Range USUAL_SIN2 = new Range(0.19, 0.26);

    private static final Range USUAL_INVERSE_ALPHA = new Range(115, 150);

    /** Reads the inputs from a card. */
    public static Electroweak of(CardValues card) {
        double zMass = card.get(Settings.Z_MASS);
        double wMass = card.get(Settings.W_MASS);
        double sin2 =
                card.has(Settings.SIN2_THETA_W) ? card.get(Settings.SIN2_THETA_W) : 1 - wMass * wMass / (zMass * zMass);
        if (sin2 <= 0) {
            throw new BadSetting(
                    card.has(Settings.W_MASS) ? "electroweak.w-mass" : "electroweak.z-mass",
                    "the W must be lighter than the Z, unless electroweak.sin2-theta-w is set");
        }
        double alpha = card.has(Settings.ALPHA)
                ? card.get(Settings.ALPHA)
                : Math.sqrt(2) * card.get(Settings.FERMI_CONSTANT) * wMass * wMass * sin2 / Math.PI;
        return new Electroweak(
                zMass,
                card.get(Settings.Z_WIDTH),
                wMass,
                card.get(Settings.W_WIDTH),
                alpha,
                sin2,
                card.changes(Settings.SIN2_THETA_EFF) ? card.get(Settings.SIN2_THETA_EFF) : sin2,
                card.get(Settings.CKM),
                card.get(Settings.RUNNING_WIDTH));
    }

    /** Returns a warning if a coupling that the card leaves to be derived comes out far from nature's. */
    static Optional<String> warning(CardValues card) {
        Electroweak inputs = of(card);
        boolean odd = (!card.has(Settings.SIN2_THETA_W) && !USUAL_SIN2.contains(inputs.sin2))
                || (!card.has(Settings.ALPHA) && !USUAL_INVERSE_ALPHA.contains(1 / inputs.alpha));
        return odd
                ? Optional.of("the electroweak settings give sin^2(theta_W) = " + Numbers.rounded(inputs.sin2, 3)
                        + " and alpha = 1/" + Numbers.rounded(1 / inputs.alpha, 4) + ", far from nature's 0.223 and"
                        + " 1/132; to fix them, set electroweak.sin2-theta-w and electroweak.alpha")
                : Optional.empty();
    }

    /** Returns the G_F = πα/(√2 M_W² sin²θ) of these inputs, which couples the Higgs boson to the top. */
    double fermiConstant() {
        return Math.PI * alpha / (Math.sqrt(2) * wMass * wMass * sin2);
    }

    /** Returns the square of the Higgs boson's coupling 2M²/v to two W's or two Z's, in GeV². */
    double higgsCoupling2(boolean charged) {
        return 4 * Math.PI * alpha / sin2 * (charged ? wMass * wMass : zMass * zMass / (1 - sin2));
    }

    /** Returns the electric charge of a particle, in units of e. */
    public static double charge(int id) {
        return Pdg.threeCharge(id) / 3.0;
    }

    /** Returns the Z's coupling to a left- or right-handed fermion, in units of e. */
    public double zCoupling(int fermion, boolean left) {
        double isospin = !left ? 0 : fermion % 2 == 0 ? 0.5 : -0.5;
        return (isospin - charge(fermion) * effectiveSin2) / Math.sqrt(sin2 * (1 - sin2));
    }

    /** Returns the product of the W's couplings to a quark pair and to a lepton pair, in units of e². */
    public double wCouplings(int up, int down) {
        return ckm.get(3 * (up / 2 - 1) + down / 2) / (2 * sin2);
    }
}
