package org.laddermc.gen.internal.drellyan;

import static org.laddermc.gen.internal.weight.DensityTable.CORRECTION;

import org.laddermc.event.Scattering;
import org.laddermc.gen.internal.card.Settings;
import org.laddermc.gen.internal.hard.DrellYanBorn;
import org.laddermc.gen.internal.hard.DrellYanBorn.Channel;
import org.laddermc.gen.internal.hard.DrellYanSetup;
import org.laddermc.gen.internal.hard.Hadrons;
import org.laddermc.gen.internal.hard.HelicityShares;
import org.laddermc.gen.internal.sampling.SignedChoice;
import org.laddermc.gen.internal.weight.BornDensity;
import org.laddermc.gen.internal.weight.DensityGrid;
import org.laddermc.gen.internal.weight.DensityGrid.Stencil;
import org.laddermc.gen.internal.weight.DensityTable;
import org.laddermc.gen.internal.weight.Inputs;

/**
 * The density B = σ_Born · {@link Luminosity} from which Born points are drawn, flavour by flavour.
 */
final class DrellYanDensity implements BornDensity {
    private final DrellYanSetup setup;
    private final BornPhaseSpace space;
    private final DensityGrid grid;
    private final Inputs nominal;
    private final Luminosity luminosity;
    private final boolean nlo;
    private final double biasPower;
    private final double logMinMass;
    private final Channel[] channels;

    /** The table slots of each term's two partons. An even term takes the quark from the first beam. */
    private final int[] slots1;

    private final int[] slots2;
    private final SignedChoice terms;
    private final float[] first = new float[DensityTable.WIDTH];
    private final float[] second = new float[DensityTable.WIDTH];

    private BornPhaseSpace.Point point;
    private Stencil at1;
    private Stencil at2;
    private double a;
    private double bias = 1;
    private int term;

    DrellYanDensity(DrellYanSetup setup, DensityGrid grid, Inputs nominal) {
        this.setup = setup;
        this.grid = grid;
        this.nominal = nominal;
        space = new BornPhaseSpace(setup);
        luminosity = new Luminosity(
                setup.card().get(Settings.MC_SCHEME), setup.card().get(Settings.KEEP_NEGATIVE_PDFS));
        nlo = setup.card().get(Settings.NLO);
        biasPower = setup.card().get(Settings.BIAS_MASS);
        logMinMass = Math.log(setup.mass().min());
        channels = setup.born().channels().toArray(Channel[]::new);
        terms = new SignedChoice(2 * channels.length);
        slots1 = new int[2 * channels.length];
        slots2 = new int[2 * channels.length];
        for (int i = 0; i < slots1.length; i++) {
            slots1[i] = DensityTable.slot(quark(i), setup.sign(0));
            slots2[i] = DensityTable.slot(quark(i ^ 1), setup.sign(1));
        }
        point = space.at(0.5, 0.5);
        at1 = grid.stencil(point.x1(), point.logMass2());
        at2 = at1;
    }

    private int quark(int index) {
        return index % 2 == 0 ? channels[index / 2].quark() : channels[index / 2].antiquark();
    }

    /** The result includes the bias in mass. */
    @Override
    public double at(double[] unit) {
        point = space.at(unit[0], unit[1]);
        if (point.x1() >= Hadrons.MAX_X || point.x2() >= Hadrons.MAX_X) {
            return 0;
        }
        at1 = grid.stencil(point.x1(), point.logMass2());
        at2 = grid.stencil(point.x2(), point.logMass2());
        nominal.table().all(at1, first);
        nominal.table().all(at2, second);
        a = nlo ? nominal.a(at1) : 0;
        DrellYanBorn.Propagators propagators = setup.born().at(point.mass2());
        for (int i = 0; i < channels.length; i++) {
            double born = propagators.helicities(channels[i]).total();
            terms.set(2 * i, born * luminosity(2 * i));
            terms.set(2 * i + 1, born * luminosity(2 * i + 1));
        }
        if (biasPower != 0) {
            bias = Math.exp(biasPower * (0.5 * point.logMass2() - logMinMass));
        }
        return terms.total() * point.jacobian() * bias;
    }

    private double luminosity(int index) {
        int one = slots1[index];
        int two = slots2[index];
        return luminosity.of(first[one], first[one + CORRECTION], second[two], second[two + CORRECTION], a);
    }

    @Override
    public SignedChoice terms() {
        return terms;
    }

    @Override
    public double pickFlavours(double uniform) {
        term = terms.pick(uniform);
        return terms.sign(term);
    }

    @Override
    public double t() {
        return point.logMass2();
    }

    BornPhaseSpace.Point point() {
        return point;
    }

    /** Returns the PDG code of the first (side 0) or second (side 1) beam's parton. */
    int parton(int side) {
        return quark(term ^ side);
    }

    /** Returns x·f of a side's parton. */
    double xf(int side) {
        return side == 0 ? first[slots1[term]] : second[slots2[term]];
    }

    @Override
    public double bias() {
        return bias;
    }

    double alphaS() {
        return 2 * Math.PI * nominal.a(at1);
    }

    double deltaFactor() {
        return luminosity.deltaFactor(a);
    }

    BornPoint bornPoint() {
        HelicityShares shares = setup.born().at(point.mass2()).shares(channels[term / 2]);
        return new BornPoint(point.mass2(), parton(0), parton(1), point.x1(), point.x2(), shares);
    }

    Scattering.Partons partons() {
        return new Scattering.Partons(
                parton(0), parton(1), point.x1(), point.x2(), Math.sqrt(point.mass2()), xf(0), xf(1));
    }

    /** Returns a·B₀/B: the coupling at which rungs make up the real emission of NLO. */
    double firstOrderCoupling() {
        return nominal.a(at1) * luminosity.bornShare(xf(0), xf(1), luminosity(term));
    }

    @Override
    public Change change(Inputs varied) {
        DensityTable table = varied.table();
        int one = slots1[term];
        int two = slots2[term];
        double f1 = table.value(at1, one);
        double f2 = table.value(at2, two);
        double coupling = nlo ? varied.a(at1) : 0;
        double changed =
                luminosity.of(f1, table.value(at1, one + CORRECTION), f2, table.value(at2, two + CORRECTION), coupling);
        double rate = coupling * luminosity.bornShare(f1, f2, changed) * luminosity.deltaFactor(coupling);
        return new Change(changed / luminosity(term), nlo ? rate / (firstOrderCoupling() * deltaFactor()) : 1);
    }
}
