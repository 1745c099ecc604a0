package org.laddermc.gen.internal.drellyan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.Scattering;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.internal.hard.AnnihilationSetup;
import org.laddermc.gen.internal.hard.DrellYanBorn;
import org.laddermc.gen.internal.sampling.Foam;
import org.laddermc.gen.internal.sampling.SignedChoice;
import org.laddermc.gen.internal.weight.BornDensity;
import org.laddermc.gen.internal.weight.DensityGrid;
import org.laddermc.gen.internal.weight.DensityTable;
import org.laddermc.gen.internal.weight.TabulatedPdfs;
import org.laddermc.gen.internal.weight.VariedTables;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.RandomStream;

/** The density B = σ_Born · {@link Luminosity} from which Born points are drawn, flavour by flavour. */
final class DrellYanDensity implements BornDensity {
    private static final int CORRECTION = DensityTable.CORRECTION;

    private static final int BOXES = 1200;

    private final AnnihilationSetup setup;
    private final BornPhaseSpace space;
    private final DensityGrid grid;
    private final TabulatedPdfs nominal;
    private final Luminosity luminosity;
    private final VariedLuminosity variedLuminosity;
    private final boolean nlo;
    private final double biasPower;
    private final double logMinMass;
    private final DrellYanBorn.Channel[] channels;

    /** The table slots of each term's two partons. An even term takes the quark from the first beam. */
    private final int[] slots1;

    private final int[] slots2;
    private final SignedChoice terms;
    private final float[] first = new float[DensityTable.WIDTH];
    private final float[] second = new float[DensityTable.WIDTH];

    DrellYanDensity(AnnihilationSetup setup, DensityGrid grid, TabulatedPdfs nominal) {
        this.setup = setup;
        this.grid = grid;
        this.nominal = nominal;
        space = new BornPhaseSpace(setup);
        luminosity = new Luminosity(
                setup.card().get(Settings.MC_SCHEME), setup.card().get(Settings.KEEP_NEGATIVE_PDFS));
        nlo = setup.card().get(Settings.NLO);
        variedLuminosity = new VariedLuminosity(luminosity, nlo);
        biasPower = setup.card().get(Settings.BIAS_MASS);
        logMinMass = Math.log(setup.mass().min());
        channels = setup.born().channels().toArray(DrellYanBorn.Channel[]::new);
        terms = new SignedChoice(2 * channels.length);
        slots1 = new int[2 * channels.length];
        slots2 = new int[2 * channels.length];
        for (int i = 0; i < slots1.length; i++) {
            slots1[i] = DensityTable.slot(setup.beams().first(), quark(i));
            slots2[i] = DensityTable.slot(setup.beams().second(), quark(i ^ 1));
        }
    }

    private int quark(int index) {
        return index % 2 == 0 ? channels[index / 2].quark() : channels[index / 2].antiquark();
    }

    @Override
    public @Nullable Flavours at(double[] unit) {
        Place place = place(unit);
        return place == null ? null : new Flavours(place);
    }

    /** Returns one term at a point, or null outside the phase space. A uniform number picks its decay. */
    @Nullable
    Picked at(int term, double[] unit, double forDecay) {
        Place place = place(unit);
        return place == null ? null : new Picked(place, term, forDecay);
    }

    private @Nullable Place place(double[] unit) {
        BornPhaseSpace.Point point = space.at(unit[0], unit[1]);
        return point.x1() >= Beam.MAX_X || point.x2() >= Beam.MAX_X ? null : new Place(point);
    }

    /** Each term has boxes of its own, so that a trial looks up two densities, and not all. */
    @Override
    public Foam sampler(RandomStream random) {
        List<ToDoubleFunction<double[]>> sizes = new ArrayList<>();
        for (int i = 0; i < slots1.length; i++) {
            int term = i;
            sizes.add(unit -> {
                Picked picked = at(term, unit, 0);
                return picked == null ? 0 : picked.size();
            });
        }
        return Foam.adapt(BOXES, this::value, sizes, random);
    }

    double mass2(double[] unit) {
        return space.at(unit[0], unit[1]).mass2();
    }

    /** What all flavours share at one point. */
    private final class Place {
        private final BornPhaseSpace.Point point;
        private final DensityGrid.Stencil at1;
        private final DensityGrid.Stencil at2;
        private final DrellYanBorn.Propagators propagators;
        private final double a;
        private final double bias;

        Place(BornPhaseSpace.Point point) {
            this.point = point;
            at1 = grid.stencil(point.x1(), point.logMass2());
            at2 = grid.stencil(point.x2(), point.logMass2());
            a = nlo ? nominal.a(at1) : 0;
            propagators = setup.propagators(point.mass2());
            bias = biasPower == 0 ? 1 : Math.exp(biasPower * (0.5 * point.logMass2() - logMinMass));
        }

        double born(int channel) {
            return propagators.helicities(channels[channel]).total();
        }
    }

    /** The density of all flavours at one point. */
    final class Flavours implements Point {
        private final Place place;

        private Flavours(Place place) {
            this.place = place;
            nominal.table(0).all(place.at1, first);
            nominal.table(1).all(place.at2, second);
            for (int i = 0; i < channels.length; i++) {
                double born = place.born(i);
                terms.set(2 * i, born * luminosity(2 * i));
                terms.set(2 * i + 1, born * luminosity(2 * i + 1));
            }
        }

        private double luminosity(int index) {
            int one = slots1[index];
            int two = slots2[index];
            return luminosity.of(first[one], first[one + CORRECTION], second[two], second[two + CORRECTION], place.a);
        }

        @Override
        public double value() {
            return terms.total() * place.point.jacobian() * place.bias;
        }

        @Override
        public double bias() {
            return place.bias;
        }

        @Override
        public SignedChoice terms() {
            return terms;
        }

        /** Picks the flavours, at a point whose value is not 0. */
        Picked pick(double uniform) {
            int term = terms.pick(uniform);
            return new Picked(place, term, terms.remainder(term, uniform));
        }
    }

    /** One pair of flavours at one point. */
    final class Picked implements Term {
        private final Place all;
        private final int term;
        private final double spare;
        private final double xf1;
        private final double xf2;
        private final double value;

        private Picked(Place all, int term, double spare) {
            this.all = all;
            this.term = term;
            this.spare = spare;
            xf1 = nominal.table(0).value(all.at1, slots1[term]);
            xf2 = nominal.table(1).value(all.at2, slots2[term]);
            double k1 = nominal.table(0).value(all.at1, slots1[term] + CORRECTION);
            double k2 = nominal.table(1).value(all.at2, slots2[term] + CORRECTION);
            value = luminosity.of(xf1, k1, xf2, k2, all.a);
        }

        /** Returns its part of the point's {@link Flavours#value}. */
        double size() {
            return Math.abs(all.born(channel()) * value) * all.point.jacobian() * all.bias;
        }

        /** Returns the sign of its density. */
        double sign() {
            return value < 0 ? -1 : 1;
        }

        @Override
        public double t() {
            return all.point.logMass2();
        }

        double mass2() {
            return all.point.mass2();
        }

        /** Returns the place of its flavours among the Born process' channels. */
        int channel() {
            return term / 2;
        }

        /** Returns the PDG code of a side's parton. */
        int parton(int side) {
            return quark(term ^ side);
        }

        double x(int side) {
            return side == 0 ? all.point.x1() : all.point.x2();
        }

        double xf(int side) {
            return side == 0 ? xf1 : xf2;
        }

        double bias() {
            return all.bias;
        }

        double alphaS() {
            return 2 * Math.PI * nominal.a(all.at1);
        }

        double deltaFactor() {
            return luminosity.deltaFactor(all.a);
        }

        /** Returns a·B₀/B: the coupling at which rungs make up the real emission of NLO. */
        double firstOrderCoupling() {
            return nominal.a(all.at1) * luminosity.bornShare(xf1, xf2, value);
        }

        BornPoint point() {
            return new BornPoint(
                    mass2(),
                    parton(0),
                    parton(1),
                    x(0),
                    x(1),
                    all.propagators.shares(channels[term / 2]),
                    channels[term / 2].decay(spare));
        }

        Scattering.Partons partons() {
            return new Scattering.Partons(parton(0), parton(1), x(0), x(1), Math.sqrt(mass2()), xf1, xf2);
        }

        @Override
        public void vary(VariedTables.Reader varied, double[] densities, double[] deltas) {
            variedLuminosity.vary(
                    varied,
                    new VariedLuminosity.Parton(all.at1, slots1[term]),
                    new VariedLuminosity.Parton(all.at2, slots2[term]),
                    value,
                    firstOrderCoupling() * deltaFactor(),
                    densities,
                    deltas);
        }
    }
}
