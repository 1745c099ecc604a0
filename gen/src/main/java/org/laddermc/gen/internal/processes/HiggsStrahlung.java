package org.laddermc.gen.internal.processes;

import java.util.List;
import java.util.stream.Stream;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Setting;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.drellyan.StrahlungDecay;
import org.laddermc.gen.internal.fixedorder.DrellYanCalculation;
import org.laddermc.gen.internal.fixedorder.Theory;
import org.laddermc.gen.internal.hard.HiggsSettings;
import org.laddermc.gen.internal.hard.StrahlungSetup;
import org.laddermc.gen.process.Calculation;
import org.laddermc.gen.process.Model;
import org.laddermc.gen.process.Process;

/** ZH and WH production, with the vector boson's decay to leptons. In QCD it is Drell–Yan at the mass of the two. */
public final class HiggsStrahlung implements Process<StrahlungSetup> {
    /** Those of Drell–Yan, but for two that need its own Born amplitudes. */
    private static final List<Setting<?>> SETTINGS = Stream.concat(
                    new DrellYan().settings().stream(), Stream.of(HiggsSettings.MASS))
            .filter(setting -> setting != Settings.RUNNING_WIDTH && setting != Settings.VARY_ELECTROWEAK)
            .toList();

    @Override
    public List<String> names() {
        return StrahlungSetup.PROCESSES;
    }

    @Override
    public String family() {
        return "VH";
    }

    @Override
    public List<Setting<?>> settings() {
        return SETTINGS;
    }

    @Override
    public List<Default<?>> defaults() {
        return new DrellYan().defaults();
    }

    @Override
    public StrahlungSetup setUp(CardValues card) {
        return StrahlungSetup.of(card);
    }

    @Override
    public Calculation fixedOrder(StrahlungSetup setup) {
        return new DrellYanCalculation(setup, Theory.of(setup));
    }

    @Override
    public Model model(StrahlungSetup setup, int threads) {
        return StrahlungDecay.model(setup, threads);
    }
}
