package org.laddermc.gen.internal.drellyan;

import org.jspecify.annotations.Nullable;
import org.laddermc.event.FourVector;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.ladder.SudakovFractions;
import org.laddermc.gen.internal.singlet.Emissions;
import org.laddermc.gen.internal.singlet.PartonSystem;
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
public final class LeptonAngles {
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

    /**
     * The direction of a Born parton in the boson's rest frame.
     *
     * @param quark whether that is the quark, and not the antiquark
     */
    public record Axis(FourVector direction, boolean quark) {}

    private LeptonAngles() {}

    /** Returns the rung of largest kT on the quark lines, which picks the axis. */
    static @Nullable Hardest hardest(Emissions rungs, PartonSystem system) {
        Rung hardest = null;
        int place = 0;
        for (int i = 0; i < rungs.size(); i++) {
            Rung rung = rungs.get(i);
            if (rung.onLine() && (hardest == null || rung.kt2() > hardest.kt2())) {
                hardest = rung;
                place = i;
            }
        }
        return hardest == null
                ? null
                : new Hardest(
                        hardest, rungs.side(place), system.emitted().get(place).momentum());
    }

    static Axis axis(BornPoint born, FourVector boson, @Nullable Hardest hardest, RandomStream random) {
        int side = 0;
        FourVector axis = FIRST_BEAM;
        if (hardest != null) {
            Rung rung = hardest.rung;
            SudakovFractions fractions = SudakovFractions.of(rung, born.s());
            double own = rung.endsLine() ? 1 - rung.z() : 1 - fractions.beta();
            double other = 1 - fractions.alpha();
            boolean ownSide = random.uniform() * (own * own + other * other) < own * own;
            side = ownSide ? hardest.side : 1 - hardest.side;
            axis = ownSide && rung.endsLine() ? hardest.emitted : side == 0 ? FIRST_BEAM : SECOND_BEAM;
        }
        return new Axis(axis.toRestFrameOf(boson, Math.sqrt(born.s())), born.parton(side) > 0);
    }

    static Lepton draw(BornPoint born, Axis axis, RandomStream random) {
        // The greatest of three uniform numbers has the density 3u².
        double cos = 2 * Math.max(random.uniform(), Math.max(random.uniform(), random.uniform())) - 1;

        double amplitude = random.uniform();
        boolean same = born.helicities().same(amplitude);

        return new Lepton(
                about(axis.direction, axis.quark == same ? cos : -cos, random.azimuth()),
                born.helicities().leftLepton(amplitude),
                same ? cos : -cos);
    }

    /** Returns the light-like vector of unit energy at some angles to an axis. */
    static FourVector about(FourVector axis, double cos, Azimuth azimuth) {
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
