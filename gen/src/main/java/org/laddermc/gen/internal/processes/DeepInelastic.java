package org.laddermc.gen.internal.processes;

import java.util.List;
import org.laddermc.event.Pdg;
import org.laddermc.event.collision.Prompt;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Setting;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.dis.DisTrial;
import org.laddermc.gen.internal.fixedorder.DisCalculation;
import org.laddermc.gen.internal.fixedorder.Theory;
import org.laddermc.gen.internal.hard.DisSetup;
import org.laddermc.gen.internal.paper.PaperModel;
import org.laddermc.gen.process.Calculation;
import org.laddermc.gen.process.Model;
import org.laddermc.gen.process.Process;

/** Deep-inelastic scattering, by the neutral or the charged current. */
public final class DeepInelastic implements Process<DisSetup> {
    @Override
    public List<String> names() {
        return DisSetup.PROCESSES;
    }

    @Override
    public String family() {
        return "DIS";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(Settings.Q2, Settings.X, Settings.Y, Settings.POLARISATION);
    }

    /** HERA's beams. */
    @Override
    public List<Default<?>> defaults() {
        return List.of(
                new Default<>(Settings.BEAMS, card -> List.of(-Pdg.ELECTRON, Pdg.PROTON)),
                new Default<>(
                        Settings.ENERGIES,
                        card -> card.get(Settings.BEAMS).stream()
                                .map(id -> Prompt.isLepton(id) ? 27.5 : 920)
                                .toList()),
                new Default<>(Settings.DAMPING, card -> Settings.USUAL_DAMPING));
    }

    @Override
    public DisSetup setUp(CardValues card) {
        return DisSetup.of(card);
    }

    @Override
    public Calculation fixedOrder(DisSetup setup) {
        return new DisCalculation(setup, Theory.of(setup));
    }

    @Override
    public Model model(DisSetup setup, int threads) {
        return setup.card().isPaper() ? PaperModel.dis(setup) : DisTrial.model(setup, threads);
    }
}
