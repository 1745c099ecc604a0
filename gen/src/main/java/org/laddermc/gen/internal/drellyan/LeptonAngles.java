package org.laddermc.gen.internal.drellyan;

import org.jspecify.annotations.Nullable;
import org.laddermc.event.FourVector;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.SudakovFractions;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.gen.process.RandomStream.Azimuth;

/**
 * The lepton's direction in the boson's rest frame. It follows the Born pattern (1 ± cos θ)² about one of two axes,
 * picked by the hardest rung of the quark lines. For one emission this is the exact matrix element (eq:DYsig1).
 *
 * <table>
 *   <caption>The axes and their weights</caption>
 *   <tr><th>rung<th>for the Born parton of its side<th>for the other Born parton
 *   <tr><td>q → qg<td>its own beam, (1−β)²<td>the other beam, (1−α)²
 *   <tr><td>g → qq̄<td>the emitted parton, (1−z)²<td>the other beam, (1−α)²
 * </table>
 */
final class LeptonAngles {
    private static final FourVector FIRST_BEAM = new FourVector(0, 0, 1, 1);
    private static final FourVector SECOND_BEAM = new FourVector(0, 0, -1, 1);

    /** The hardest rung of the quark lines, its side (0 or 1) and its emitted parton's momentum. */
    record Hardest(Rung rung, int side, FourVector emitted) {}

    /**
     * The lepton's direction, as a light-like vector of unit energy, and its helicity. The antilepton has the other.
     *
     * @param cos of its angle to the quark of the Born pattern
     */
    record Lepton(FourVector direction, boolean left, double cos) {}

    private LeptonAngles() {}

    static Lepton draw(BornPoint born, FourVector boson, @Nullable Hardest hardest, RandomStream random) {
        int side = 0;
        FourVector axis = FIRST_BEAM;
        if (hardest != null) {
            Rung rung = hardest.rung;
            SudakovFractions fractions = SudakovFractions.of(rung, born.s());
            double own = rung.endsQuarkLine() ? 1 - rung.z() : 1 - fractions.beta();
            double other = 1 - fractions.alpha();
            boolean ownSide = random.uniform() * (own * own + other * other) < own * own;
            side = ownSide ? hardest.side : 1 - hardest.side;
            axis = ownSide && rung.endsQuarkLine() ? hardest.emitted : side == 0 ? FIRST_BEAM : SECOND_BEAM;
        }
        // The greatest of three uniform numbers has the density 3u².
        double cos = 2 * Math.max(random.uniform(), Math.max(random.uniform(), random.uniform())) - 1;
        boolean quark = (side == 0 ? born.quark1() : born.quark2()) > 0;
        double amplitude = random.uniform();
        boolean same = born.helicities().same(amplitude);
        FourVector atRest = axis.toRestFrameOf(boson, Math.sqrt(born.s()));
        return new Lepton(
                about(atRest, quark == same ? cos : -cos, random.azimuth()),
                born.helicities().leftLepton(amplitude),
                same ? cos : -cos);
    }

    private static FourVector about(FourVector axis, double cos, Azimuth azimuth) {
        double inverse = 1 / axis.p();
        double x = axis.px() * inverse;
        double y = axis.py() * inverse;
        double z = axis.pz() * inverse;
        double sin = Math.sqrt((1 - cos) * (1 + cos));
        // A vector at right angles to the axis: the rotation that takes ±z to the axis, applied to one in the xy plane.
        double along = x * azimuth.cos() + y * azimuth.sin();
        double bend = along / (1 + Math.abs(z));
        return new FourVector(
                cos * x + sin * (azimuth.cos() - bend * x),
                cos * y + sin * (azimuth.sin() - bend * y),
                cos * z - sin * (z < 0 ? -along : along),
                1);
    }
}
