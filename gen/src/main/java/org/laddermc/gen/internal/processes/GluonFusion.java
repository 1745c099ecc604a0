package org.laddermc.gen.internal.processes;

import java.util.List;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Setting;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.fixedorder.GluonFusionCalculation;
import org.laddermc.gen.internal.fixedorder.Theory;
import org.laddermc.gen.internal.hard.GluonFusionSetup;
import org.laddermc.gen.internal.hard.HiggsSettings;
import org.laddermc.gen.internal.higgs.GluonFusionTrial;
import org.laddermc.gen.process.Calculation;
import org.laddermc.gen.process.Model;
import org.laddermc.gen.process.Process;

/** Higgs production from two gluons. The Higgs boson is left undecayed. */
public final class GluonFusion implements Process<GluonFusionSetup> {
    @Override
    public List<String> names() {
        return List.of("h");
    }

    @Override
    public String family() {
        return "ggH";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                HiggsSettings.MASS,
                HiggsSettings.TOP_MASS,
                Settings.HARDEST_ONLY,
                Settings.CONVERSION_SCALE,
                Settings.BOSON_KT,
                Settings.INTRINSIC_KT,
                Settings.BOSON_PT,
                Settings.BIAS_BOSON_PT);
    }

    @Override
    public List<Default<?>> defaults() {
        return List.of(new Default<>(Settings.DAMPING, card -> Settings.USUAL_DAMPING));
    }

    @Override
    public GluonFusionSetup setUp(CardValues card) {
        return GluonFusionSetup.of(card);
    }

    @Override
    public Calculation fixedOrder(GluonFusionSetup setup) {
        return new GluonFusionCalculation(setup, Theory.of(setup));
    }

    @Override
    public Model model(GluonFusionSetup setup, int threads) {
        return GluonFusionTrial.model(setup, threads);
    }
}
