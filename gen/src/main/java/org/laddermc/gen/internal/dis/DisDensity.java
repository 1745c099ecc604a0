package org.laddermc.gen.internal.dis;

import static org.laddermc.gen.internal.weight.DensityTable.CORRECTION;

import org.jspecify.annotations.Nullable;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.hard.DisBorn;
import org.laddermc.gen.internal.hard.DisBorn.Channel;
import org.laddermc.gen.internal.hard.DisSetup;
import org.laddermc.gen.internal.hard.Helicities;
import org.laddermc.gen.internal.sampling.SignedChoice;
import org.laddermc.gen.internal.weight.BornDensity;
import org.laddermc.gen.internal.weight.DensityGrid;
import org.laddermc.gen.internal.weight.DensityGrid.Stencil;
import org.laddermc.gen.internal.weight.DensityTable;
import org.laddermc.gen.internal.weight.TabulatedPdfs;
import org.laddermc.gen.internal.weight.VariedTables;

/**
 * The density from which x, Q² and the flavour are drawn: the Born cross section with max(c_same, c_opp)·(1 + (1−y)²)
 * for its helicity pattern, and with f + a·(K + C)⊗f for the quark's density. The weight restores the pattern;
 * dividing by the Born one would be unbounded as y → 1.
 */
final class DisDensity implements BornDensity {
    private final DisSetup setup;
    private final DensityGrid grid;
    private final TabulatedPdfs nominal;
    private final boolean nlo;
    private final boolean keepNegative;
    private final double minT;
    private final double rangeT;
    private final Channel[] channels;
    private final int[] slots;
    private final SignedChoice terms;
    private final float[] densities = new float[DensityTable.WIDTH];

    DisDensity(DisSetup setup, DensityGrid grid, TabulatedPdfs nominal) {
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
            slots[i] = DensityTable.slot(setup.hadron(), channels[i].struck());
        }
    }

    /** The square is uniform in ln Q² and ln x. */
    @Override
    public @Nullable Flavours at(double[] unit) {
        double t = minT + rangeT * unit[0];
        double q2 = Math.exp(t);
        double minX = setup.minX(q2);
        double range = Math.log(setup.maxX(q2) / minX);
        double x = minX * Math.exp(range * unit[1]);
        double y = q2 / (x * setup.s());
        return range > 0 && y < 1 ? new Flavours(t, q2, x, y, range) : null;
    }

    private double corrected(double f, double correction, double coupling) {
        return (keepNegative ? f == 0 : f <= 0) ? 0 : f + coupling * correction;
    }

    /** The density of all flavours at one point. */
    final class Flavours implements Point {
        private final double t;
        private final double q2;
        private final double x;
        private final double y;
        private final double a;
        private final Stencil at;
        private final DisBorn.Propagators propagators;
        private final double value;

        private Flavours(double t, double q2, double x, double y, double range) {
            this.t = t;
            this.q2 = q2;
            this.x = x;
            this.y = y;
            at = grid.stencil(x, t);
            nominal.table(setup.side()).all(at, densities);
            a = nlo ? nominal.a(at) : 0;
            propagators = setup.born().at(q2);
            for (int i = 0; i < channels.length; i++) {
                Helicities c = propagators.helicities(channels[i]);
                terms.set(i, (c.same() > c.opposite() ? c.same() : c.opposite()) * density(i));
            }
            value = terms.total() * (1 + (1 - y) * (1 - y)) * DisBorn.flux(q2) * q2 * rangeT * range;
        }

        private double density(int index) {
            return corrected(densities[slots[index]], densities[slots[index] + CORRECTION], a);
        }

        @Override
        public double value() {
            return value;
        }

        @Override
        public SignedChoice terms() {
            return terms;
        }

        /** Picks the flavour, at a point whose value is not 0. */
        Picked pick(double uniform) {
            int term = terms.pick(uniform);
            return new Picked(this, term, terms.remainder(term, uniform));
        }
    }

    /** One flavour at one point. */
    final class Picked implements Term {
        private final Flavours all;
        private final int term;
        private final double spare;
        private final double sign;
        private final double xf;
        private final double density;

        private Picked(Flavours all, int term, double spare) {
            this.all = all;
            this.term = term;
            this.spare = spare;
            sign = terms.sign(term);
            xf = densities[slots[term]];
            density = all.density(term);
        }

        /** Returns the sign of its density. */
        double sign() {
            return sign;
        }

        /** Returns the point, with the lepton's helicity for a matrix element of which a share has equal helicities. */
        DisPoint point(double sameShare) {
            boolean left = spare < all.propagators.leftChance(channels[term], sameShare);
            return new DisPoint(all.x, all.q2, all.y, channels[term].struck(), channels[term].outgoing(), left);
        }

        @Override
        public double t() {
            return all.t;
        }

        double xf() {
            return xf;
        }

        double alphaS() {
            return 2 * Math.PI * nominal.a(all.at);
        }

        /** Returns a·B₀/B: the coupling at which rungs would make up just the real emission of NLO. */
        double firstOrderCoupling() {
            return nominal.a(all.at) * xf / density;
        }

        /**
         * Returns the factor that restores the helicity pattern, if a share of the matrix element has equal helicities.
         */
        double helicityFactor(double sameShare) {
            Helicities c = all.propagators.helicities(channels[term]);
            return c.mixed(sameShare) / Math.max(c.same(), c.opposite());
        }

        @Override
        public void vary(VariedTables.Reader varied, double[] densities, double[] deltas) {
            float[] parton = varied.parton(setup.side(), all.at, slots[term]);
            double[] a = varied.a(all.at);
            int count = densities.length;
            for (int i = 0; i < count; i++) {
                densities[i] = corrected(parton[i], parton[count + i], nlo ? a[i] : 0) / density;
                deltas[i] = a[i] / nominal.a(all.at);
            }
        }
    }
}
