package org.laddermc.gen.internal.hard;

import java.util.List;
import java.util.stream.Stream;
import org.laddermc.event.Pdg;
import org.laddermc.gen.card.Range;
import org.laddermc.gen.card.Settings;

/** The set-up of a process in which a quark and an antiquark make one vector boson, whatever that becomes. */
public interface AnnihilationSetup extends PartonicSetup {
    /** Returns the flavours and their couplings, for the card's inputs and for those of its weights. */
    ElectroweakWeights electroweak();

    /** Returns them for the card's own inputs. */
    default DrellYanBorn born() {
        return electroweak().nominal();
    }

    /** Returns the window of √ŝ, the mass of the boson that the quarks make. */
    Range mass();

    /** Returns the factors of the Born cross section at this ŝ. */
    default DrellYanBorn.Propagators propagators(double s) {
        return born().at(s);
    }

    /** Returns the √ŝ about which the cross section changes within the boson's width. */
    default double peak() {
        return born().mass();
    }

    /** Returns whether any of the boson's decays has a charged lepton. */
    default boolean hasChargedLeptons() {
        return card().get(Settings.LEPTON).stream().anyMatch(Pdg::isChargedLepton);
    }

    @Override
    default List<String> ownWarnings() {
        IdleSettings idle = new IdleSettings(card()).ofBoson(born().charged());
        if (card().find(Settings.DAMPING).orElse(Settings.USUAL_DAMPING) != Settings.USUAL_DAMPING) {
            idle.because("it acts only in DIS and gg -> H", Settings.DAMPING);
        }
        idle.ofPrimordialKt();
        if (!hasChargedLeptons()) {
            idle.because("the leptons are neutrinos", Settings.QED, Settings.LEPTON_PT, Settings.LEPTON_ABS_ETA);
        }
        return Stream.concat(idle.warnings().stream(), electroweak().warnings().stream())
                .toList();
    }

    @Override
    default Range scales2() {
        return new Range(mass().min() * mass().min(), mass().max() * mass().max());
    }

    @Override
    default double minX() {
        return scales2().min() / s();
    }
}
