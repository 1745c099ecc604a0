package org.laddermc.gen.internal.dis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.event.Scattering;
import org.laddermc.event.collision.Collision;
import org.laddermc.gen.internal.hard.DisSetup;
import org.laddermc.gen.internal.hard.Masses;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.partons.ColourFlow;
import org.laddermc.gen.internal.partons.Leptons;
import org.laddermc.gen.internal.partons.Outgoing;
import org.laddermc.gen.internal.partons.QuarkMasses;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.RandomStream;

/**
 * Turns a DIS point and its two lists of rungs into an event in the laboratory, for both models. The record holds the
 * two incoming particles, the scattered lepton, the struck quark, the initial-state rungs and the final-state ones.
 *
 * @param jetScale the scale from which a later shower of the struck quark should start: the ladder's cut on kT
 */
public record DisRecord(DisSetup setup, double jetScale) {
    private static final List<Integer> FROM_INCOMING = List.of(0, 1);

    /**
     * Builds the event. Returns null if the hadron cannot supply the masses of its heavy quarks and lepton.
     *
     * @param finalState the gluons of the struck jet, widest angle first; see {@link JetSplitting}
     * @param initialState the rungs from the hard process outward; the first starts at the last final-state rung's
     *     {@code xParent}
     * @param xf the struck quark's density, for the event's PDF information
     */
    public @Nullable HardEvent build(
            DisPoint point,
            List<Rung> finalState,
            List<Rung> initialState,
            double alphaS,
            double xf,
            RandomStream random) {
        List<Outgoing> partons = new ArrayList<>(initialState.size() + finalState.size() + 1);
        Outgoing quark = new Outgoing(point.outgoing(), jetScale);
        partons.add(quark);
        ColourFlow colours = new ColourFlow(random);
        ColourFlow.Incoming incoming = colours.ladder(point.struck(), initialState, partons);
        for (Rung rung : finalState) {
            partons.add(new Outgoing(rung.emitted(), Math.sqrt(rung.kt2())));
        }
        List<Outgoing> gluons = partons.subList(1 + initialState.size(), partons.size());
        colours.jet(quark, gluons);

        List<Rung> outermost = initialState.isEmpty() ? finalState : initialState;
        double x = outermost.isEmpty()
                ? point.x()
                : outermost.get(outermost.size() - 1).xParent();
        double q = Math.sqrt(point.q2());
        double plus = q * (x - point.x()) / point.x();
        quark.set(plus, q, 0, 0);
        DisMomenta.initialState(point, initialState, partons.subList(1, partons.size()), quark);
        DisMomenta.finalState(finalState, gluons, quark);
        double heavy = QuarkMasses.sum(partons);
        if (heavy > 0) {
            if (plus * q <= heavy * heavy) {
                plus += heavy * heavy / q;
                x = point.x() * (1 + plus / q);
            }
            QuarkMasses.apply(partons, plus, q);
        }
        if (x > Beam.MAX_X) {
            return null;
        }
        BreitFrame frame = new BreitFrame(setup.beams(), point, random.azimuth());
        x += frame.fractionFor(leptonMass());
        if (x > Beam.MAX_X) {
            return null;
        }
        return new HardEvent(
                scattering(point, initialState.size(), finalState.size(), alphaS, xf),
                record(frame, incoming.particle(frame.parton(x)), partons, point.leftField()),
                new Collision(setup.beams().forEvents(), 0, 0));
    }

    /** An electron's mass is left out, as the beam's is. */
    private double leptonMass() {
        int lepton = setup.born().scatteredLepton();
        return Math.abs(lepton) == Pdg.ELECTRON ? 0 : Masses.of(lepton);
    }

    private List<Particle> record(BreitFrame frame, Particle incoming, List<Outgoing> partons, boolean leftField) {
        Particle[] record = new Particle[3 + partons.size()];
        int hadron = setup.side();
        record[hadron] = incoming;
        record[1 - hadron] =
                Leptons.of(setup.born().lepton(), Particle.LHE_INCOMING, frame.lepton(), 0, List.of(), leftField);
        record[2] = Leptons.of(
                setup.born().scatteredLepton(),
                Particle.FINAL,
                frame.scatteredLepton(leptonMass()),
                leptonMass(),
                FROM_INCOMING,
                leftField);
        for (int i = 0; i < partons.size(); i++) {
            frame.toLaboratory(partons.get(i));
            record[3 + i] = partons.get(i).particle(FROM_INCOMING);
        }
        return List.of(record);
    }

    private Scattering scattering(DisPoint point, int initialRungs, int finalRungs, double alphaS, double xf) {
        double q = Math.sqrt(point.q2());
        int lepton = setup.born().lepton();
        boolean first = setup.side() == 0;
        return new Scattering(
                1,
                q,
                setup.born().alpha(point.q2()),
                alphaS,
                first
                        ? new Scattering.Partons(point.struck(), lepton, point.x(), 1, q, xf, 1)
                        : new Scattering.Partons(lepton, point.struck(), 1, point.x(), q, 1, xf),
                new Scattering.Ladders(first ? initialRungs : 0, first ? 0 : initialRungs, finalRungs));
    }
}
