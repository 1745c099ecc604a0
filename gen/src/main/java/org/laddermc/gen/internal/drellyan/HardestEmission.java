package org.laddermc.gen.internal.drellyan;

import java.util.List;
import org.laddermc.event.Pdg;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.Splitting;
import org.laddermc.gen.internal.ladder.SudakovFractions;

/**
 * Cuts two ladders down to POWHEG's form: one emission, attached to its Born parton with its own z, μ and azimuth.
 *
 * <p>The candidates are the rungs of the quark lines and every gluon emitted beyond them; without those gluons the
 * boson's pT is 15% too low. The boson keeps the rapidity of the whole event, and one emission is still exact.
 */
final class HardestEmission {
    /** No emission is kept below this pT², POWHEG's usual cut. */
    private static final double LEAST_PT2 = 0.8;

    /** The scale of an event without an emission. */
    private static final double LEAST_SCALE = 0.9;

    private HardestEmission() {}

    static Emissions of(Emissions whole, BornPoint born) {
        int place = -1;
        double hardest2 = LEAST_PT2;
        for (int i = 0; i < whole.size(); i++) {
            Rung rung = whole.get(i);
            double pt2 = rung.quarkLine() || rung.splitting().emitsGluon()
                    ? born.s() * SudakovFractions.of(rung, born.s()).pt2()
                    : 0;
            if (pt2 > hardest2) {
                hardest2 = pt2;
                place = i;
            }
        }
        if (place < 0) {
            return new Emissions(List.of(), List.of(), whole.rapidityFactor2(), LEAST_SCALE);
        }
        boolean first = whole.side(place) == 0;
        List<Rung> kept = List.of(
                attached(whole.get(place), first ? born.quark1() : born.quark2(), first ? born.x1() : born.x2()));
        return new Emissions(
                first ? kept : List.of(), first ? List.of() : kept, whole.rapidityFactor2(), Math.sqrt(hardest2));
    }

    private static Rung attached(Rung rung, int quark, double x) {
        boolean gluon = rung.splitting().emitsGluon();
        return new Rung(
                gluon ? Splitting.Q_QG : Splitting.G_QQ,
                quark,
                gluon ? quark : Pdg.GLUON,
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
