package org.laddermc.gen.internal.dis;

import static org.laddermc.gen.internal.weight.DensityTable.CORRECTION;

import org.laddermc.gen.internal.card.Settings;
import org.laddermc.gen.internal.hard.DisBorn;
import org.laddermc.gen.internal.hard.DisBorn.Channel;
import org.laddermc.gen.internal.hard.DisSetup;
import org.laddermc.gen.internal.hard.Helicities;
import org.laddermc.gen.internal.sampling.SignedChoice;
import org.laddermc.gen.internal.weight.BornDensity;
import org.laddermc.gen.internal.weight.DensityGrid;
import org.laddermc.gen.internal.weight.DensityGrid.Stencil;
import org.laddermc.gen.internal.weight.DensityTable;
import org.laddermc.gen.internal.weight.Inputs;

/**
 * The density from which x, Q² and the flavour are drawn: the Born cross section with max(c_same, c_opp)·(1 + (1−y)²)
 * for its helicity pattern, and with f + a·(K + C)⊗f for the quark's density. The weight restores the pattern;
 * dividing by the Born one would be unbounded as y → 1.
 */
final class DisDensity implements BornDensity {
    private final DisSetup setup;
    private final DensityGrid grid;
    private final Inputs nominal;
    private final boolean nlo;
    private final boolean keepNegative;
    private final double minT;
    private final double rangeT;
    private final Channel[] channels;
    private final int[] slots;
    private final SignedChoice terms;
    private final float[] densities = new float[DensityTable.WIDTH];

    private double t;
    private double q2;
    private double x;
    private double y;
    private double a;
    private Stencil at;
    private DisBorn.Propagators propagators;
    private int term;
    private double spare;

    DisDensity(DisSetup setup, DensityGrid grid, Inputs nominal) {
        this.setup = setup;
        this.grid = grid;
        this.nominal = nominal;
        nlo = setup.card().get(Settings.NLO);
        keepNegative = setup.card().get(Settings.KEEP_NEGATIVE_PDFS);
        minT = Math.log(setup.q2().min());
        rangeT = Math.log(setup.q2().max()) - minT;
        channels = setup.born().channels().toArray(Channel[]::new);
        terms = new SignedChoice(channels.length);
        slots = new int[channels.length];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = DensityTable.slot(channels[i].struck(), setup.sign());
        }
        at = grid.stencil(setup.x().max(), minT);
        propagators = setup.born().at(setup.q2().min());
    }

    /** The square is uniform in ln Q² and ln x. */
    @Override
    public double at(double[] unit) {
        t = minT + rangeT * unit[0];
        q2 = Math.exp(t);
        double minX = setup.minX(q2);
        double range = Math.log(setup.maxX(q2) / minX);
        x = minX * Math.exp(range * unit[1]);
        y = q2 / (x * setup.s());
        if (!(range > 0 && y < 1)) {
            return 0;
        }
        at = grid.stencil(x, t);
        nominal.table().all(at, densities);
        a = nlo ? nominal.a(at) : 0;
        propagators = setup.born().at(q2);
        for (int i = 0; i < channels.length; i++) {
            Helicities c = propagators.helicities(channels[i]);
            terms.set(i, (c.same() > c.opposite() ? c.same() : c.opposite()) * corrected(i));
        }
        return terms.total() * (1 + (1 - y) * (1 - y)) * DisBorn.flux(q2) * q2 * rangeT * range;
    }

    private double corrected(int index) {
        return corrected(densities[slots[index]], densities[slots[index] + CORRECTION], a);
    }

    private double corrected(double f, double correction, double coupling) {
        return (keepNegative ? f == 0 : f <= 0) ? 0 : f + coupling * correction;
    }

    @Override
    public SignedChoice terms() {
        return terms;
    }

    @Override
    public double pickFlavours(double uniform) {
        term = terms.pick(uniform);
        spare = terms.remainder(term, uniform);
        return terms.sign(term);
    }

    /** Returns the point, with the lepton's helicity for a matrix element of which a share has equal helicities. */
    DisPoint point(double sameShare) {
        boolean left = spare < propagators.leftChance(channels[term], sameShare);
        return new DisPoint(x, q2, y, channels[term].struck(), channels[term].outgoing(), left);
    }

    @Override
    public double t() {
        return t;
    }

    double xf() {
        return densities[slots[term]];
    }

    double alphaS() {
        return 2 * Math.PI * nominal.a(at);
    }

    /** Returns a·B₀/B: the coupling at which rungs would make up just the real emission of NLO. */
    double firstOrderCoupling() {
        return nominal.a(at) * xf() / corrected(term);
    }

    /** Returns the factor that restores the helicity pattern, if a share of the matrix element has equal helicities. */
    double helicityFactor(double sameShare) {
        Helicities c = propagators.helicities(channels[term]);
        return c.mixed(sameShare) / Math.max(c.same(), c.opposite());
    }

    @Override
    public Change change(Inputs varied) {
        DensityTable table = varied.table();
        int slot = slots[term];
        double changed = corrected(table.value(at, slot), table.value(at, slot + CORRECTION), nlo ? varied.a(at) : 0);
        return new Change(changed / corrected(term), varied.a(at) / nominal.a(at));
    }
}
