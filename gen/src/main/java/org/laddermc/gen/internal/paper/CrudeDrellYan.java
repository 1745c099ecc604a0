package org.laddermc.gen.internal.paper;

import static org.laddermc.gen.process.Densities.GLUON;

import java.util.List;
import org.laddermc.event.Scattering;
import org.laddermc.gen.internal.drellyan.BornPhaseSpace;
import org.laddermc.gen.internal.drellyan.BornPoint;
import org.laddermc.gen.internal.hard.DrellYanBorn;
import org.laddermc.gen.internal.hard.DrellYanSetup;
import org.laddermc.gen.internal.hard.HelicityShares;
import org.laddermc.gen.internal.sampling.SignedChoice;
import org.laddermc.gen.process.Beam;
import org.laddermc.pdf.Pdf;

/**
 * The density from which the sampler draws: the Born cross section, the PDFs at q0, and each ladder's G without its
 * weight Π r. It remembers the last point, and belongs to one thread.
 */
final class CrudeDrellYan {
    /** The mass, the rapidity and the two total z's. */
    static final int DIMENSIONS = 4;

    private final DrellYanSetup setup;
    private final PaperInputs inputs;
    private final BornPhaseSpace space;
    private final List<DrellYanBorn.Channel> channels;
    private final SignedChoice terms;
    private final double[][] xf = new double[2][Pdf.PARTONS];
    private final double[] totals = new double[2];

    private BornPhaseSpace.Point point;
    private ConstrainedLadder ladder;
    private int term;
    private double spare;

    CrudeDrellYan(DrellYanSetup setup, PaperInputs inputs) {
        this.setup = setup;
        this.inputs = inputs;
        space = new BornPhaseSpace(setup);
        channels = setup.born().channels();
        terms = new SignedChoice(2 * channels.size());
        point = space.at(0.5, 0.5);
        ladder = new ConstrainedLadder(inputs.rules(), point.mass2());
    }

    /** Moves to a point of the unit cube, and returns the absolute density there in pb, summed over flavours. */
    double at(double[] unit) {
        point = space.at(unit[0], unit[1]);
        if (Math.max(point.x1(), point.x2()) >= Beam.MAX_X) {
            return 0;
        }
        ladder = new ConstrainedLadder(inputs.rules(), point.mass2());
        double jacobian = point.jacobian();
        for (int side = 0; side < 2; side++) {
            ConstrainedLadder.Total total = ladder.total(unit[2 + side], x(side) / Beam.MAX_X);
            totals[side] = total.x();
            jacobian *= total.weight();
            inputs.fill(side, x(side) / total.x(), xf[side]);
        }
        DrellYanBorn.Propagators propagators = setup.born().at(point.mass2());
        for (int i = 0; i < 2 * channels.size(); i++) {
            terms.set(i, propagators.helicities(channels.get(i / 2)).total() * xf(i, 0) * xf(i, 1));
        }
        return jacobian * terms.total();
    }

    /** Picks the flavours at the last point, and returns the sign of their density. */
    double pickFlavours(double uniform) {
        term = terms.pick(uniform);
        spare = terms.remainder(term, uniform);
        return terms.sign(term);
    }

    BornPhaseSpace.Point point() {
        return point;
    }

    ConstrainedLadder ladder() {
        return ladder;
    }

    /** Returns the product of the z's on one side. */
    double total(int side) {
        return totals[side];
    }

    BornPoint born() {
        HelicityShares shares = setup.born().at(point.mass2()).shares(channels.get(term / 2));
        return new BornPoint(
                point.mass2(),
                quark(term, 0),
                quark(term, 1),
                x(0),
                x(1),
                shares,
                channels.get(term / 2).decay(spare));
    }

    /** Returns the partons at q0, which is where this model reads the PDFs. */
    Scattering.Partons partons() {
        return new Scattering.Partons(
                quark(term, 0),
                quark(term, 1),
                x(0) / totals[0],
                x(1) / totals[1],
                inputs.rules().q0(),
                xf(term, 0),
                xf(term, 1));
    }

    private double x(int side) {
        return side == 0 ? point.x1() : point.x2();
    }

    /** An even term takes the quark from the first beam. */
    private int quark(int index, int side) {
        DrellYanBorn.Channel channel = channels.get(index / 2);
        return index % 2 == side ? channel.quark() : channel.antiquark();
    }

    private double xf(int index, int side) {
        return xf[side][GLUON + quark(index, side)];
    }
}
