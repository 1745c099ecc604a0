package org.laddermc.gen.internal.partons;

import java.util.List;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;

/**
 * An outgoing particle while its event is being built. Its momentum is in light-cone components, k± = E ± pz, since
 * Cartesian ones lose digits for collinear rungs.
 */
public final class Outgoing {
    public final int id;
    public double plus;
    public double minus;
    public double px;
    public double py;
    public double mass;
    public int colour;
    public int antiColour;

    /** The scale from which a later final-state shower should start. */
    public double showerScale;

    /** Creates a particle with no momentum yet. */
    public Outgoing(int id, double showerScale) {
        this.id = id;
        this.showerScale = showerScale;
    }

    /** Sets the momentum. */
    public void set(double newPlus, double newMinus, double newPx, double newPy) {
        plus = newPlus;
        minus = newMinus;
        px = newPx;
        py = newPy;
    }

    /** Boosts it along the beam, so that k⁺ grows by this factor. */
    public void boost(double factor) {
        plus *= factor;
        minus /= factor;
    }

    /** Returns the momentum. */
    public FourVector momentum() {
        return FourVector.lightCone(plus, minus, px, py);
    }

    /** Returns it as a final-state particle. */
    public Particle particle(List<Integer> parents) {
        return new Particle(id, Particle.FINAL, momentum(), mass, colour, antiColour, parents, showerScale, null);
    }
}
