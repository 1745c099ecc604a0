package org.laddermc.event;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.event.collision.Collision;

/** Small hard processes whose momenta are whole numbers. */
public final class Records {
    public static final Scattering SCATTERING = new Scattering(1, 91, 0, 0, null, null);

    private Records() {}

    /** A quark and a gluon give a Z, which decays, and a quark. */
    public static List<Particle> compton(int quark) {
        boolean anti = quark < 0;
        return new ArrayList<>(List.of(
                particle(quark, -1, new FourVector(0, 0, 90, 90), anti ? 0 : 501, anti ? 501 : 0),
                particle(21, -1, new FourVector(0, 0, -90, 90), anti ? 501 : 502, anti ? 502 : 501),
                particle(23, 2, new FourVector(-30, 0, -40, 130), 0, 0, 0, 1),
                particle(11, 1, new FourVector(-54, 0, -72, 90), 0, 0, 2),
                particle(-11, 1, new FourVector(24, 0, 32, 40), 0, 0, 2),
                particle(quark, 1, new FourVector(30, 0, 40, 50), anti ? 0 : 502, anti ? 502 : 0, 0, 1)));
    }

    public static Particle particle(int id, int status, FourVector p, int colour, int antiColour, Integer... parents) {
        return new Particle(id, status, p, p.mass(), colour, antiColour, List.of(parents), 0, null);
    }

    public static Event event(List<Particle> hard, Collision collision) {
        return Event.ofHardProcess(1, new double[] {1}, SCATTERING, hard, collision);
    }

    public static Event event(List<Particle> hard) {
        return event(hard, new Collision(new Beams(2212, 2212, 6500, 6500), 0, 0));
    }
}
