package org.laddermc.gen.internal.hard;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Cuts;
import org.laddermc.gen.card.Setting;
import org.laddermc.gen.card.Settings;

/** Collects a warning for each setting that a card changes although it cannot act. */
public final class IdleSettings {
    private final CardValues card;
    private final List<String> warnings = new ArrayList<>();

    /** Starts with the settings that are idle in any process. */
    public IdleSettings(CardValues card) {
        this.card = card;
        if (!card.get(Settings.NLO)) {
            because("it is a choice within NLO", Settings.MC_SCHEME);
        }
        if (!card.get(Settings.QED)) {
            because("without qed the leptons emit no photons", Settings.CUT_LEPTONS);
        } else if (!Cuts.onLeptons(card)) {
            because("there is no cut on the leptons", Settings.CUT_LEPTONS);
        }
        if (card.has(Settings.ALPHA)) {
            because("electroweak.alpha is given", Settings.FERMI_CONSTANT);
        }
    }

    /** Takes in the electroweak settings of a process that exchanges either a W or else a Z and a photon. */
    public IdleSettings ofBoson(boolean charged) {
        boolean angle = card.has(Settings.SIN2_THETA_W);
        boolean alpha = card.has(Settings.ALPHA);
        if (charged) {
            because("this process has no Z", Settings.Z_WIDTH, Settings.SIN2_THETA_EFF);
            if (angle || !alpha) {
                because("this process has no Z", Settings.Z_MASS);
            }
            if (!alpha) {
                because("the W's couplings follow from the Fermi constant", Settings.SIN2_THETA_W);
            }
        } else {
            because("this process has no W", Settings.W_WIDTH, Settings.CKM);
            if (angle && alpha) {
                because("this process has no W, and both couplings are given", Settings.W_MASS);
            }
        }
        return this;
    }

    /** Takes in the two settings of the primordial kT. */
    IdleSettings ofPrimordialKt() {
        return card.has(Settings.INTRINSIC_KT)
                ? because("ladder.intrinsic-kt takes its place", Settings.BOSON_KT)
                : this;
    }

    /** Takes in some settings that are idle in this run. */
    public IdleSettings because(String reason, Setting<?>... settings) {
        for (Setting<?> setting : settings) {
            String opening = setting.key() + " has no effect: ";
            if (card.changes(setting) && warnings.stream().noneMatch(known -> known.startsWith(opening))) {
                warnings.add(opening + reason);
            }
        }
        return this;
    }

    /** Returns the warnings. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
