package org.laddermc.gen.internal.hard;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Range;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.process.Collider;

/** A card of gg → H, checked and with its PDF loaded. */
public record GluonFusionSetup(CardValues card, Collider beams, GluonFusionBorn born) implements PartonicSetup {
    /** Reads a card. */
    public static GluonFusionSetup of(CardValues card) {
        Collider beams = HiggsSettings.beams(card);
        HiggsSettings.requireReach(card, beams, 0);
        if (card.get(Settings.MC_SCHEME)) {
            throw Settings.MC_SCHEME.error("kept whole, it makes gg -> H about 6% too large; take expanded");
        }
        return new GluonFusionSetup(card, beams, GluonFusionBorn.of(card));
    }

    /** Returns the Higgs boson's mass squared. */
    public double mass2() {
        return born.mass() * born.mass();
    }

    @Override
    public Range scales2() {
        return new Range(mass2(), Math.nextUp(mass2()));
    }

    @Override
    public double minX() {
        return mass2() / s();
    }

    @Override
    public String order() {
        return order(card.get(Settings.BOSON_PT).min() > 0);
    }

    @Override
    public Map<String, String> remarks() {
        Map<String, String> remarks = new LinkedHashMap<>(beams.remarks());
        remarks.put(
                "missing", "NNLO, which adds 25-30% to NLO; the top loop's effect on pT, large above the top's mass");
        return remarks;
    }

    @Override
    public List<String> ownWarnings() {
        IdleSettings idle = new IdleSettings(card)
                .ofPrimordialKt()
                .because("the Higgs boson is left undecayed", Settings.LEPTON_PT, Settings.LEPTON_ABS_ETA)
                .because(
                        "this process has no W or Z",
                        Settings.Z_WIDTH,
                        Settings.W_WIDTH,
                        Settings.SIN2_THETA_EFF,
                        Settings.CKM);
        if (!card.has(Settings.ALPHA)) {
            idle.because(
                    "the Higgs boson's coupling follows from the Fermi constant",
                    Settings.Z_MASS,
                    Settings.W_MASS,
                    Settings.SIN2_THETA_W);
        } else if (card.has(Settings.SIN2_THETA_W)) {
            idle.because("this process has no W or Z", Settings.Z_MASS);
        }
        return idle.warnings();
    }
}
