package org.laddermc.gen.internal.paper;

import static org.laddermc.gen.process.Densities.GLUON;

import java.util.List;
import org.laddermc.gen.internal.dis.DisPoint;
import org.laddermc.gen.internal.hard.DisBorn;
import org.laddermc.gen.internal.hard.DisSetup;
import org.laddermc.gen.internal.hard.Helicities;
import org.laddermc.gen.internal.sampling.SignedChoice;
import org.laddermc.pdf.Pdf;

/**
 * The Born cross section in DIS with the PDFs at q0, and with (c_same + c_opp)·(1 + (1−y)²) for its helicity pattern.
 * It remembers the last point, and belongs to one thread.
 */
final class CrudeDis {
    /** Q² and x. */
    static final int DIMENSIONS = 2;

    /** The share of the guide that stands for the quarks which come down from greater x. */
    private static final double FED_DOWN = 0.1;

    private final DisSetup setup;
    private final PaperInputs inputs;
    private final List<DisBorn.Channel> channels;
    private final SignedChoice terms;
    private final double[] xf = new double[Pdf.PARTONS];

    private double q2;
    private double x;
    private double y;
    private DisBorn.Propagators propagators;
    private int term;
    private double spare;

    CrudeDis(DisSetup setup, PaperInputs inputs) {
        this.setup = setup;
        this.inputs = inputs;
        channels = setup.born().channels();
        terms = new SignedChoice(channels.size());
        propagators = setup.born().at(setup.q2().min());
    }

    /** Returns a guess of the cross section per unit area, for the sampler to adapt to. */
    double guide(double[] unit) {
        double factor = moveTo(unit);
        return factor == 0 ? 0 : factor * (partons(x) + FED_DOWN * partons(Math.sqrt(x)));
    }

    /** Moves to a point of the unit square, and returns the factor in pb by which {@link #partons} is multiplied. */
    double moveTo(double[] unit) {
        double q2Range = Math.log(setup.q2().max() / setup.q2().min());
        q2 = setup.q2().min() * Math.exp(q2Range * unit[0]);
        double xRange = Math.log(setup.maxX(q2) / setup.minX(q2));
        x = setup.minX(q2) * Math.exp(xRange * unit[1]);
        y = q2 / (x * setup.s());
        propagators = setup.born().at(q2);
        return xRange > 0 && y < 1 ? DisBorn.flux(q2) * (1 + (1 - y) * (1 - y)) * q2 * q2Range * xRange : 0;
    }

    /** Returns the sum over flavours of the couplings times |x·f|, for a quark that leaves the hadron at {@code x0}. */
    double partons(double x0) {
        inputs.fill(setup.side(), x0, xf);
        for (int i = 0; i < channels.size(); i++) {
            terms.set(i, propagators.helicities(channels.get(i)).total() * xf(i));
        }
        return terms.total();
    }

    /** Picks one of the flavours that were last summed, and returns the sign of its density. */
    double pickFlavour(double uniform) {
        term = terms.pick(uniform);
        spare = terms.remainder(term, uniform);
        return terms.sign(term);
    }

    /** Returns the last point, with the flavour that was last picked. */
    DisPoint point() {
        DisBorn.Channel channel = channels.get(term);
        boolean left = spare < propagators.leftChance(channel, 1 / (1 + (1 - y) * (1 - y)));
        return new DisPoint(x, q2, y, channel.struck(), channel.outgoing(), left);
    }

    /** Returns c_same/(c_same + c_opp) of the picked flavour. */
    double sameShare() {
        Helicities couplings = propagators.helicities(channels.get(term));
        return couplings.same() / couplings.total();
    }

    private double xf(int index) {
        return xf[GLUON + channels.get(index).struck()];
    }

    /** Returns x·f of the picked flavour. */
    double xf() {
        return xf(term);
    }
}
