package org.laddermc.gen.internal.processes;

import java.util.List;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Range;
import org.laddermc.gen.card.Setting;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.drellyan.DrellYanTrial;
import org.laddermc.gen.internal.fixedorder.DrellYanCalculation;
import org.laddermc.gen.internal.fixedorder.Theory;
import org.laddermc.gen.internal.hard.DrellYanSetup;
import org.laddermc.gen.internal.paper.PaperModel;
import org.laddermc.gen.process.Calculation;
import org.laddermc.gen.process.Model;
import org.laddermc.gen.process.Process;

/** W and Z production, with the boson's decay to leptons. */
public final class DrellYan implements Process<DrellYanSetup> {
    @Override
    public List<String> names() {
        return DrellYanSetup.PROCESSES;
    }

    @Override
    public String family() {
        return "Drell-Yan";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                Settings.LEPTON,
                Settings.MASS,
                Settings.HARDEST_ONLY,
                Settings.QED,
                Settings.CUT_LEPTONS,
                Settings.RUNNING_WIDTH,
                Settings.CONVERSION_SCALE,
                Settings.BOSON_KT,
                Settings.INTRINSIC_KT,
                Settings.BOSON_PT,
                Settings.VARY_ELECTROWEAK,
                Settings.BIAS_BOSON_PT,
                Settings.BIAS_MASS);
    }

    @Override
    public List<Default<?>> defaults() {
        return List.of(new Default<>(
                Settings.MASS,
                card -> card.get(Settings.PROCESS).startsWith("z") ? new Range(66, 116) : new Range(60, 100)));
    }

    @Override
    public DrellYanSetup setUp(CardValues card) {
        return DrellYanSetup.of(card);
    }

    @Override
    public Calculation fixedOrder(DrellYanSetup setup) {
        return new DrellYanCalculation(setup, Theory.of(setup));
    }

    @Override
    public Model model(DrellYanSetup setup, int threads) {
        return setup.card().isPaper() ? PaperModel.drellYan(setup) : DrellYanTrial.model(setup, threads);
    }
}
