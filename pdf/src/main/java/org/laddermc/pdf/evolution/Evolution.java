package org.laddermc.pdf.evolution;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.laddermc.pdf.internal.coupling.FlavourScheme;
import org.laddermc.pdf.internal.coupling.RunningCoupling;
import org.laddermc.pdf.internal.grid.GridTable;

/**
 * Parton densities that evolve upward in scale by the DGLAP equations, solved exactly in x space with μ_R = μ_F.
 *
 * <p>The coupling sets the order (one loop for LO, two for NLO) and the flavour scheme. A heavy quark starts from zero
 * at its threshold. A density depends only on those at larger x, so several lattices evolve independently, finer ones
 * towards x = 1, and the finest that reaches a point gives its value. Not safe to share between threads.
 */
public final class Evolution {
    private static final double MAX_STEP = 0.25;

    private final RunningCoupling coupling;
    private final List<Layer> layers = new ArrayList<>();
    private double q2;

    /**
     * Starts from densities at a squared scale.
     *
     * @param input for each x, an array of x·f for all partons: a quark at its PDG code plus 6, the gluon at 6
     * @param xMin the smallest x that will be asked for
     */
    public Evolution(DoubleFunction<double[]> input, double q2, RunningCoupling coupling, double xMin) {
        if (coupling.loops() < 1 || coupling.loops() > 2) {
            throw new IllegalArgumentException("the evolution is at one or two loops");
        }
        this.coupling = coupling;
        this.q2 = q2;
        layers.add(new Layer(Lattice.reaching(0.92, 0.001), input));
        layers.add(new Layer(Lattice.reaching(0.65, 0.005), input));
        layers.add(new Layer(Lattice.reaching(0.1, 0.02), input));
        layers.add(new Layer(Lattice.reaching(xMin, 0.08), input));
    }

    /** Evolves up to a squared scale. */
    public void evolveTo(double target) {
        if (!(target >= q2)) {
            throw new IllegalArgumentException("cannot evolve down from " + q2 + " to " + target);
        }
        FlavourScheme scheme = coupling.scheme();
        while (q2 < target) {
            int flavours = scheme.flavours(Math.nextUp(q2));
            double next = Math.min(target, q2 * Math.exp(MAX_STEP));
            if (flavours < scheme.most()) {
                next = Math.min(next, scheme.threshold2(flavours + 1));
            }
            double[] alphaS = {coupling.alphaS(q2), coupling.alphaS(Math.sqrt(q2 * next)), coupling.alphaS(next)};
            for (Layer layer : layers) {
                layer.step(flavours, Math.log(next / q2), alphaS);
            }
            q2 = next;
        }
    }

    /** Returns x·f of all partons at the present scale, in the order of the input. */
    public double[] xf(double x) {
        for (Layer layer : layers) {
            if (x <= 1 && layer.lattice.covers(x)) {
                return layer.xf(x);
            }
        }
        throw new IllegalArgumentException("x = " + x + " is outside the evolution's range");
    }

    /** The densities on one lattice, in the basis of {@link DglapEquations}. */
    private final class Layer {
        private final Lattice lattice;
        private final Map<Integer, DglapEquations> equationsByFlavours = new HashMap<>();
        private double[][] state;

        Layer(Lattice lattice, DoubleFunction<double[]> input) {
            this.lattice = lattice;
            state = new double[GridTable.PARTONS][lattice.size()];
            for (int i = 0; i < lattice.size(); i++) {
                double[] xf = input.apply(lattice.x(i));
                state[6][i] = xf[6];
                for (int flavour = 1; flavour <= 6; flavour++) {
                    state[6 + flavour][i] = xf[6 + flavour] + xf[6 - flavour];
                    state[6 - flavour][i] = xf[6 + flavour] - xf[6 - flavour];
                }
            }
        }

        double[] xf(double x) {
            double[] xf = new double[GridTable.PARTONS];
            xf[6] = lattice.interpolate(state[6], x);
            for (int flavour = 1; flavour <= 6; flavour++) {
                double sum = lattice.interpolate(state[6 + flavour], x);
                double difference = lattice.interpolate(state[6 - flavour], x);
                xf[6 + flavour] = (sum + difference) / 2;
                xf[6 - flavour] = (sum - difference) / 2;
            }
            return xf;
        }

        /** One Runge–Kutta step of length h in ln Q², given αs at its start, middle and end. */
        void step(int flavours, double h, double[] alphaS) {
            DglapEquations equations = equationsByFlavours.computeIfAbsent(
                    flavours, count -> new DglapEquations(lattice, count, coupling.loops()));
            double[][] k1 = equations.derivative(state, alphaS[0]);
            double[][] k2 = equations.derivative(moved(state, h / 2, k1), alphaS[1]);
            double[][] k3 = equations.derivative(moved(state, h / 2, k2), alphaS[1]);
            double[][] k4 = equations.derivative(moved(state, h, k3), alphaS[2]);
            state = moved(state, h / 6, moved(moved(k1, 1, k4), 2, moved(k2, 1, k3)));
        }

        private static double[][] moved(double[][] from, double length, double[][] direction) {
            double[][] moved = new double[from.length][];
            for (int parton = 0; parton < from.length; parton++) {
                moved[parton] = DglapEquations.sum(1, from[parton], length, direction[parton]);
            }
            return moved;
        }
    }
}
