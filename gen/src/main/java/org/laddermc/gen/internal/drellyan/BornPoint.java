package org.laddermc.gen.internal.drellyan;

import org.laddermc.gen.internal.hard.DrellYanBorn;
import org.laddermc.gen.internal.hard.HelicityShares;
import org.laddermc.gen.internal.singlet.Singlet;

/**
 * The hard process of a Drell–Yan event, before any emission.
 *
 * @param s the boson's mass squared
 * @param quark1 the PDG code of the first beam's quark or antiquark
 * @param x1 its momentum fraction
 * @param helicities the shares of the Born cross section, which set the leptons' angles and spins
 */
public record BornPoint(
        double s, int quark1, int quark2, double x1, double x2, HelicityShares helicities, DrellYanBorn.Decay decay)
        implements Singlet {
    @Override
    public int parton(int side) {
        return side == 0 ? quark1 : quark2;
    }

    @Override
    public int boson() {
        return decay.boson();
    }
}
