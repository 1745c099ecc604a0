package org.laddermc.gen.internal.higgs;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.Pdg;
import org.laddermc.event.Scattering;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.hard.GluonFusionSetup;
import org.laddermc.gen.internal.sampling.SignedChoice;
import org.laddermc.gen.internal.singlet.Singlet;
import org.laddermc.gen.internal.weight.BornDensity;
import org.laddermc.gen.internal.weight.DensityGrid;
import org.laddermc.gen.internal.weight.DensityTable;
import org.laddermc.gen.internal.weight.TabulatedPdfs;
import org.laddermc.gen.internal.weight.VariedTables;
import org.laddermc.gen.process.Beam;

/**
 * The density from which the Born points of gg → H are drawn. Only the rapidity varies. With the {@link GluonKernels},
 *
 * <pre>
 * B    = σ₀ { g₁g₂ (1 + Δ) + a [((K+D)⊗f)₁ g₂ + g₁ ((K+D)⊗f)₂] }
 * B_qq̄ = σ₀ a (A⊗f_q)₁ (f_q̄)₂, and its mirror image, for each of the ten quarks and antiquarks
 * </pre>
 *
 * The sum is the whole NLO cross section, so the rungs carry no weight.
 */
final class GluonFusionDensity implements BornDensity {
    private static final int CORRECTION = DensityTable.CORRECTION;

    /** The gluons, and then the pairs of quarks. */
    private static final List<Flavours> FLAVOURS = Stream.concat(
                    Stream.of(new Flavours(Pdg.GLUON, Pdg.GLUON, -1)),
                    IntStream.rangeClosed(-Pdg.BOTTOM, Pdg.BOTTOM)
                            .filter(quark -> quark != 0)
                            .boxed()
                            .flatMap(
                                    quark -> Stream.of(new Flavours(quark, -quark, 0), new Flavours(quark, -quark, 1))))
            .toList();

    private final GluonFusionSetup setup;
    private final DensityGrid grid;
    private final TabulatedPdfs nominal;
    private final boolean nlo;
    private final boolean keepNegative;
    private final double logMass2;
    private final double logTau;
    private final double constant;
    private final SignedChoice terms;
    private final float[] first = new float[DensityTable.WIDTH];
    private final float[] second = new float[DensityTable.WIDTH];

    /** The partons of the two beams, and for quarks the side that emits their gluon. */
    private record Flavours(int first, int second, int emitter) {}

    GluonFusionDensity(GluonFusionSetup setup, DensityGrid grid, TabulatedPdfs nominal) {
        this.setup = setup;
        this.grid = grid;
        this.nominal = nominal;
        nlo = setup.card().get(Settings.NLO);
        keepNegative = setup.card().get(Settings.KEEP_NEGATIVE_PDFS);
        logMass2 = Math.log(setup.mass2());
        logTau = Math.log(setup.minX());
        constant = GluonKernels.constant(nominal.scales());
        terms = new SignedChoice(nlo ? FLAVOURS.size() : 1);
    }

    @Override
    public boolean weighsRungs() {
        return false;
    }

    @Override
    public @Nullable Rapidity at(double[] unit) {
        double x1 = Math.exp(logTau * (1 - unit[1]));
        double x2 = Math.exp(logTau * unit[1]);
        return x1 >= Beam.MAX_X || x2 >= Beam.MAX_X ? null : new Rapidity(x1, x2);
    }

    private int slot(int side, int parton) {
        return DensityTable.slot(setup.beams().get(side), parton);
    }

    private boolean counts(double density) {
        return keepNegative ? density != 0 : density > 0;
    }

    /** Returns a term over σ₀, given each side's density f and its correction k; a = 0 gives the leading order. */
    private double luminosity(
            Flavours flavours, double f1, double k1, double f2, double k2, double a, double constant) {
        return switch (flavours.emitter) {
            case 0 -> counts(f2) ? a * k1 * f2 : 0;
            case 1 -> counts(f1) ? a * f1 * k2 : 0;
            default -> counts(f1) && counts(f2) ? f1 * f2 + a * (constant * f1 * f2 + k1 * f2 + f1 * k2) : 0;
        };
    }

    /** The density of all flavours at one point. */
    final class Rapidity implements Point {
        private final double x1;
        private final double x2;
        private final DensityGrid.Stencil at1;
        private final DensityGrid.Stencil at2;
        private final double a;

        private Rapidity(double x1, double x2) {
            this.x1 = x1;
            this.x2 = x2;
            at1 = grid.stencil(x1, logMass2);
            at2 = grid.stencil(x2, logMass2);
            nominal.table(0).all(at1, first);
            nominal.table(1).all(at2, second);
            a = nominal.a(at1);
            for (int i = 0; i < (nlo ? FLAVOURS.size() : 1); i++) {
                terms.set(i, term(FLAVOURS.get(i)));
            }
        }

        private double term(Flavours flavours) {
            int one = slot(0, flavours.first);
            int two = slot(1, flavours.second);
            return luminosity(
                    flavours,
                    first[one],
                    first[one + CORRECTION],
                    second[two],
                    second[two + CORRECTION],
                    nlo ? a : 0,
                    constant);
        }

        @Override
        public double value() {
            return -logTau * setup.born().crossSection(a) * terms.total();
        }

        @Override
        public SignedChoice terms() {
            return terms;
        }

        /** Returns the share of qq̄ → Hg in the value. */
        double pairShare() {
            return Math.max(1 - Math.abs(term(FLAVOURS.get(0))) / terms.total(), 0);
        }

        /** Picks the flavours, at a point whose value is not 0. The gluons come first. */
        Picked pick(double uniform) {
            return new Picked(this, FLAVOURS.get(terms.pick(uniform)));
        }
    }

    /** One pair of flavours at one point. */
    final class Picked implements Term, Singlet {
        private final Rapidity all;
        private final Flavours flavours;
        private final double xf1;
        private final double xf2;
        private final double value;

        private Picked(Rapidity all, Flavours flavours) {
            this.all = all;
            this.flavours = flavours;
            xf1 = first[slot(0, flavours.first)];
            xf2 = second[slot(1, flavours.second)];
            value = all.term(flavours);
        }

        /** Returns the sign of its density. */
        double sign() {
            return Math.signum(value);
        }

        /** Returns the side whose quark emits the gluon of qq̄ → Hg, or −1 for two gluons. */
        int emitter() {
            return flavours.emitter;
        }

        @Override
        public double s() {
            return setup.mass2();
        }

        @Override
        public double t() {
            return logMass2;
        }

        @Override
        public int parton(int side) {
            return side == 0 ? flavours.first : flavours.second;
        }

        @Override
        public double x1() {
            return all.x1;
        }

        @Override
        public double x2() {
            return all.x2;
        }

        @Override
        public int boson() {
            return Pdg.HIGGS;
        }

        double x(int side) {
            return side == 0 ? all.x1 : all.x2;
        }

        double xf(int side) {
            return side == 0 ? xf1 : xf2;
        }

        double alphaS() {
            return 2 * Math.PI * all.a;
        }

        /** Returns Δ. */
        double virtual() {
            return nlo ? all.a * GluonKernels.VIRTUAL : 0;
        }

        /** Returns a·B₀/B: the coupling at which rungs make up the real emission of NLO. */
        double firstOrderCoupling() {
            return all.a * Math.abs(xf1 * xf2 / value);
        }

        Scattering.Partons partons() {
            return new Scattering.Partons(
                    parton(0), parton(1), all.x1, all.x2, setup.born().mass(), xf1, xf2);
        }

        @Override
        public void vary(VariedTables.Reader varied, double[] densities, double[] deltas) {
            float[] one = varied.parton(0, all.at1, slot(0, flavours.first));
            float[] two = varied.parton(1, all.at2, slot(1, flavours.second));
            double[] couplings = varied.a(all.at1);
            int count = densities.length;
            for (int i = 0; i < count; i++) {
                double a = couplings[i];
                double constant = GluonKernels.constant(varied.scales(i));
                double changed =
                        luminosity(flavours, one[i], one[count + i], two[i], two[count + i], nlo ? a : 0, constant);
                densities[i] = a * a * changed / (all.a * all.a * value);
                deltas[i] = 1;
            }
        }
    }
}
