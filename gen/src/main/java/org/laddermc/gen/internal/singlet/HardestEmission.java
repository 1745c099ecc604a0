package org.laddermc.gen.internal.singlet;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.event.Pdg;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.Splitting;
import org.laddermc.gen.internal.ladder.SudakovFractions;

/**
 * Cuts two ladders down to POWHEG's form: one emission, attached to its Born parton with its own z, μ and azimuth.
 *
 * <p>The candidates are the rungs of the lines and every gluon emitted beyond them; without those gluons the
 * boson's pT is 15% too low. The boson keeps the rapidity of the whole event, and one emission is still exact.
 */
public final class HardestEmission {
    /** No emission is kept below this pT², POWHEG's usual cut. */
    private static final double LEAST_PT2 = 0.8;

    /** The scale of an event without an emission. */
    private static final double LEAST_SCALE = 0.9;

    private HardestEmission() {}

    /** Returns the one emission, or none. */
    public static Emissions of(Emissions whole, Singlet born) {
        int place = -1;
        double hardest2 = LEAST_PT2;
        for (int i = 0; i < whole.size(); i++) {
            Rung rung = whole.get(i);
            // A rung's pT is below its kT.
            double pt2 =
                    rung.kt2() > hardest2 && (rung.onLine() || rung.splitting().emitsGluon())
                            ? SudakovFractions.pt2(rung, born.s())
                            : 0;
            if (pt2 > hardest2) {
                hardest2 = pt2;
                place = i;
            }
        }
        if (place < 0) {
            return new Emissions(new ArrayList<>(), new ArrayList<>(), whole.rapidityFactor2(), LEAST_SCALE);
        }
        return keep(whole, place, born);
    }

    /** Returns the emission at one place of the record, whatever its pT. */
    public static Emissions keep(Emissions whole, int place, Singlet born) {
        Rung rung = whole.get(place);
        boolean first = whole.side(place) == 0;
        // With one kind of list throughout, the compiler can inline the calls on them.
        List<Rung> kept = new ArrayList<>(1);
        List<Rung> none = new ArrayList<>();
        kept.add(attached(rung, born.parton(whole.side(place)), first ? born.x1() : born.x2()));
        double pt2 = SudakovFractions.pt2(rung, born.s());
        return new Emissions(
                first ? kept : none,
                first ? none : kept,
                whole.rapidityFactor2(),
                pt2 > LEAST_PT2 ? Math.sqrt(pt2) : LEAST_SCALE);
    }

    private static Rung attached(Rung rung, int parton, double x) {
        boolean gluon = rung.splitting().emitsGluon();
        return new Rung(
                !gluon ? rung.splitting() : parton == Pdg.GLUON ? Splitting.G_GG : Splitting.Q_QG,
                parton,
                gluon ? parton : rung.parent(),
                rung.z(),
                rung.mu2(),
                rung.kt2(),
                x,
                x / rung.z(),
                rung.azimuth(),
                true,
                rung.kind());
    }
}
