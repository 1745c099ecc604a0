package org.laddermc.gen.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.laddermc.gen.internal.dis.JetSplitting;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.process.RandomStream;

/**
 * The gluons of one ladder, in increasing u = μ²/(hard scale)². The quark keeps the fraction z at each. One thread
 * fills this buffer again and again.
 */
public final class Gluons {
    private double[] z = new double[32];
    private double[] u = new double[32];
    private int size;

    /** Removes all gluons. */
    public void clear() {
        size = 0;
    }

    /** Adds a gluon at its place in the order. */
    public void add(double fraction, double angle) {
        if (size == z.length) {
            z = Arrays.copyOf(z, 2 * size);
            u = Arrays.copyOf(u, 2 * size);
        }
        int at = size++;
        for (; at > 0 && u[at - 1] > angle; at--) {
            z[at] = z[at - 1];
            u[at] = u[at - 1];
        }
        z[at] = fraction;
        u[at] = angle;
    }

    /** Returns the number of gluons. */
    public int size() {
        return size;
    }

    /** Returns a gluon's z. */
    public double z(int i) {
        return z[i];
    }

    /** Returns a gluon's u. */
    public double u(int i) {
        return u[i];
    }

    /** Returns the fraction that the quark keeps in all, Πz. */
    public double fraction() {
        double product = 1;
        for (int i = 0; i < size; i++) {
            product *= z[i];
        }
        return product;
    }

    /** Returns the sum over the gluons of a function of z and u. */
    public double sum(DoubleBinaryOperator term) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += term.applyAsDouble(z[i], u[i]);
        }
        return sum;
    }

    /** Returns them as initial-state rungs with random azimuths, outward from the hard process' quark at x. */
    public List<Rung> rungs(int quark, double x, double scale2, RandomStream random) {
        List<Rung> rungs = new ArrayList<>(size);
        double inner = x;
        for (int i = size - 1; i >= 0; i--) {
            Rung rung = Rung.gluon(quark, z[i], scale2 * u[i], inner, random.azimuth());
            rungs.add(rung);
            inner = rung.xParent();
        }
        return rungs;
    }

    /** Returns them as the splittings of the struck quark in DIS, widest angle first. */
    public List<JetSplitting> jet(double q2) {
        List<JetSplitting> splittings = new ArrayList<>(size);
        double kept = 1;
        for (int i = size - 1; i >= 0; i--) {
            splittings.add(JetSplitting.of(z[i], u[i], kept, q2));
            kept *= z[i];
        }
        return splittings;
    }
}
