package org.laddermc.gen.internal.partons;

import java.util.List;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.Splitting;
import org.laddermc.gen.process.RandomStream;

/**
 * The leading-colour flow of one event, assigned outward from the Born vertex. Its two quarks share one line, and its
 * two gluons share two.
 */
public final class ColourFlow {
    private static final int BORN_LINE = 501;

    private final RandomStream random;
    private int lastLine;
    private int bornGluons;

    /** The parton that a ladder takes from its hadron. */
    public record Incoming(int id, int colour, int antiColour) {
        /** Returns it as a line of the Les Houches record. */
        public Particle particle(FourVector momentum) {
            return new Particle(id, Particle.LHE_INCOMING, momentum, 0, colour, antiColour, List.of(), 0, null);
        }
    }

    /** Starts the flow of an event with two Born quarks. */
    public ColourFlow(RandomStream random) {
        this(random, false);
    }

    /** Starts the flow of an event with two Born quarks or gluons. */
    public ColourFlow(RandomStream random, boolean ofGluons) {
        this.random = random;
        lastLine = ofGluons ? BORN_LINE + 1 : BORN_LINE;
    }

    /**
     * Appends the coloured partons of an initial-state ladder to {@code partons}, in the order of the rungs, and
     * returns the parton at the hadron's end. A tag joins an incoming colour to an outgoing colour or an incoming
     * anticolour.
     */
    public Incoming ladder(int born, List<Rung> rungs, List<Outgoing> partons) {
        int id = born;
        int colour = born > 0 ? BORN_LINE : 0;
        int antiColour = born > 0 ? 0 : BORN_LINE;
        if (born == Pdg.GLUON) {
            colour = BORN_LINE + bornGluons;
            antiColour = BORN_LINE + 1 - bornGluons++;
        }
        for (int i = 0; i < rungs.size(); i++) {
            Rung rung = rungs.get(i);
            Outgoing emitted = new Outgoing(rung.emitted(), Math.sqrt(rung.kt2()));
            if (rung.splitting() == Splitting.Q_GQ) {
                if (rung.parent() > 0) {
                    emitted.colour = antiColour;
                    antiColour = 0;
                } else {
                    emitted.antiColour = colour;
                    colour = 0;
                }
            } else if (rung.splitting() == Splitting.G_QQ ? id < 0 : onColourLine(id)) {
                emitted.antiColour = colour;
                colour = ++lastLine;
                emitted.colour = colour;
            } else {
                emitted.colour = antiColour;
                antiColour = ++lastLine;
                emitted.antiColour = antiColour;
            }
            id = rung.parent();
            partons.add(emitted);
        }
        return new Incoming(id, colour, antiColour);
    }

    private boolean onColourLine(int id) {
        return id == Pdg.GLUON ? random.uniform() < 0.5 : id > 0;
    }

    /**
     * Colours an outgoing Born quark and its gluons: widest angle first, each takes the quark's line and gives it a new
     * one.
     */
    public void jet(Outgoing quark, List<Outgoing> gluons) {
        int line = BORN_LINE;
        for (Outgoing gluon : gluons) {
            int next = ++lastLine;
            gluon.colour = quark.id > 0 ? line : next;
            gluon.antiColour = quark.id > 0 ? next : line;
            line = next;
        }
        quark.colour = quark.id > 0 ? line : 0;
        quark.antiColour = quark.id > 0 ? 0 : line;
    }
}
