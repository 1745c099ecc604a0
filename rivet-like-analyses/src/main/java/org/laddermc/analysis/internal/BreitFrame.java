package org.laddermc.analysis.internal;

import org.laddermc.event.FourVector;

/** The frame of DIS in which q = (0, 0, −Q) has no energy, the hadron runs along +z, and the leptons' pT along +x. */
public final class BreitFrame {
    private final FourVector frame;
    private final double mass;
    private final FourVector x;
    private final FourVector y;
    private final FourVector z;

    /** Finds the frame from the hadron beam, the lepton beam and the exchanged momentum, all in the laboratory. */
    public BreitFrame(FourVector hadron, FourVector lepton, FourVector q) {
        frame = hadron.times(-q.mass2() / hadron.dot(q)).plus(q);
        mass = frame.mass();
        z = unit(q.toRestFrameOf(frame, mass).times(-1));
        y = unit(cross(z, lepton.toRestFrameOf(frame, mass)));
        x = cross(y, z);
    }

    /** Returns a momentum of the laboratory in this frame. */
    public FourVector fromLaboratory(FourVector momentum) {
        FourVector p = momentum.toRestFrameOf(frame, mass);
        return new FourVector(-p.dot(x), -p.dot(y), -p.dot(z), p.e());
    }

    /** Returns a momentum of this frame in the laboratory. */
    public FourVector toLaboratory(FourVector p) {
        return new FourVector(0, 0, 0, p.e())
                .plus(x.times(p.px()))
                .plus(y.times(p.py()))
                .plus(z.times(p.pz()))
                .fromRestFrameOf(frame, mass);
    }

    private static FourVector unit(FourVector v) {
        return new FourVector(v.px(), v.py(), v.pz(), 0).times(1 / v.p());
    }

    private static FourVector cross(FourVector a, FourVector b) {
        return new FourVector(
                a.py() * b.pz() - a.pz() * b.py(),
                a.pz() * b.px() - a.px() * b.pz(),
                a.px() * b.py() - a.py() * b.px(),
                0);
    }
}
