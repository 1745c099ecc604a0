package org.laddermc.analysis.general;

import java.util.Optional;
import org.laddermc.analysis.Booking;
import org.laddermc.analysis.Histo;
import org.laddermc.analysis.Plot;
import org.laddermc.event.Beams;
import org.laddermc.event.FourVector;
import org.laddermc.event.Pdg;
import org.laddermc.event.collision.Projectiles;
import org.laddermc.histo.Axis;

/** A boson as fixed-target and proton–nucleus experiments show it: in the beams' centre of mass, and with a sign. */
final class CentreOfMassHistograms {
    private final FourVector system;
    private final Histo rapidity;
    private final Histo feynmanX;
    private final Histo mass;
    private final Histo pt;

    private CentreOfMassHistograms(Booking book, String boson, Beams beams) {
        system = Projectiles.system(beams);
        rapidity = book.histogram(
                "y_cm", Axis.linear(50, -5, 5), Plot.spectrum(boson + " rapidity in the centre of mass", "y", ""));
        feynmanX = book.histogram(
                "xf",
                Axis.linear(40, -1, 1),
                Plot.spectrum(boson + " Feynman $x$", "x_F", "").logY());
        mass = book.histogram(
                "mass_low",
                Axis.linear(64, 4, 20),
                Plot.spectrum(boson + " mass", "m", "GeV").logY());
        pt = book.histogram(
                "pt_low",
                Axis.linear(24, 0, 6),
                Plot.spectrum(boson + " transverse momentum", "p_T", "GeV").logY());
    }

    /** Books them for a target at rest, a nucleus, a neutron or a pion. Other beams' files merge with older ones. */
    static Optional<CentreOfMassHistograms> of(Booking book, String boson) {
        return Optional.ofNullable(book.run().beams())
                .filter(beams ->
                        Projectiles.hasTarget(beams) || isOtherHadron(beams.id1()) || isOtherHadron(beams.id2()))
                .map(beams -> new CentreOfMassHistograms(book, boson, beams));
    }

    void fill(FourVector boson) {
        double y = boson.rapidity() - system.rapidity();
        rapidity.fill(y);
        feynmanX.fill(2 * Math.hypot(boson.mass(), boson.pt()) * Math.sinh(y) / system.mass());
        mass.fill(boson.mass());
        pt.fill(boson.pt());
    }

    private static boolean isOtherHadron(int id) {
        return Projectiles.mass(id) > 0 && Math.abs(id) != Pdg.PROTON;
    }
}
