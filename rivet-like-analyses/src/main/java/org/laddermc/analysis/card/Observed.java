package org.laddermc.analysis.card;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.analysis.general.HiggsDecay;
import org.laddermc.analysis.general.Orientation;
import org.laddermc.analysis.projection.CollinsSoper;
import org.laddermc.analysis.projection.DisEvent;
import org.laddermc.analysis.projection.DisKinematics;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.analysis.projection.Lepton;
import org.laddermc.analysis.projection.MissingMomentum;
import org.laddermc.analysis.projection.Projection;
import org.laddermc.analysis.projection.PromptParticles;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.event.Scattering;

/** An event as expressions see it. Each thing is found from the record alone, once, and only if it is asked for. */
public final class Observed {
    /** An event without particles, for expressions that need none. */
    static final Observed NOTHING = new Observed(
            new EventView(Event.ofParticles(0, new double[] {1}, new Scattering(0, 0, 0, 0, null, null), List.of())),
            new Orientation(0, 0, 0));

    private final EventView event;
    private final Orientation orientation;
    private @Nullable HiggsDecay higgs;
    private @Nullable Decay decay;
    private int turn;

    /** Wraps an event of a run whose beams have this orientation. */
    public Observed(EventView event, Orientation orientation) {
        this.event = event;
        this.orientation = orientation;
    }

    /** Says which of the leptons or jets, from 0, is meant where each has its turn. */
    public void turn(int position) {
        turn = position;
    }

    int turn() {
        return turn;
    }

    @Nullable
    FourVector higgs() {
        return higgsDecay().higgs();
    }

    Decay decay() {
        if (decay == null) {
            DisEvent dis = dis();
            decay = dis != null
                    ? Decay.scattered(event, dis)
                    : Decay.ofBoson(higgsDecay().rest());
        }
        return decay;
    }

    /** Returns the lepton pair; without one the record's W or Z, and without that the Higgs boson. */
    @Nullable
    FourVector boson() {
        FourVector pair = decay().dressedSum();
        return pair != null ? pair : born();
    }

    @Nullable
    FourVector bareBoson() {
        FourVector pair = decay().bareSum();
        return pair != null ? pair : born();
    }

    /** Returns the record's boson, which has the photons that its leptons radiate. */
    @Nullable
    FourVector born() {
        if (dis() != null) {
            return null;
        }
        Particle boson =
                HiggsDecay.lastCopy(higgsDecay().rest().particles(), id -> id == Pdg.Z || Math.abs(id) == Pdg.W);
        return boson != null ? boson.momentum() : decay().pair().isEmpty() ? higgs() : null;
    }

    @Nullable
    CollinsSoper angles() {
        FourVector pair = decay().dressedSum();
        return pair == null
                ? null
                : CollinsSoper.of(decay().pair().get(0).momentum(), pair, orientation.plusZIsForward(pair));
    }

    List<Lepton> leptons() {
        return event.get(Decay.DRESSED);
    }

    List<FourVector> photons() {
        return event.get(new Photons());
    }

    FourVector missing() {
        return event.get(MissingMomentum.NEUTRINOS);
    }

    List<FourVector> jets(Projection<List<FourVector>> jets) {
        return higgsDecay().rest().get(jets);
    }

    @Nullable
    DisEvent dis() {
        return event.get(new DisKinematics()).orElse(null);
    }

    private HiggsDecay higgsDecay() {
        if (higgs == null) {
            higgs = HiggsDecay.of(event);
        }
        return higgs;
    }

    private record Photons() implements Projection<List<FourVector>> {
        @Override
        public List<FourVector> project(EventView view) {
            return view.get(new PromptParticles()).stream()
                    .filter(particle -> particle.id() == Pdg.PHOTON)
                    .map(Particle::momentum)
                    .sorted(Comparator.comparingDouble(photon -> -photon.pt2()))
                    .toList();
        }
    }
}
