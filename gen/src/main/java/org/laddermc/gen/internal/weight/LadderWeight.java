package org.laddermc.gen.internal.weight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.weight.DensityGrid.Stencil;
import org.laddermc.gen.process.Collider;

/**
 * The weight W = min(3, Π(1 + δ)) that corrects an event's rungs to the real matrix element. One rung cannot reach the
 * cap, so the cap is a choice of order αs², and it makes unweighting exact.
 */
public final class LadderWeight {
    /** The greatest weight. */
    public static final double CAP = 3;

    /** A smaller δ is not worth the look-ups that adjust it to another PDF. */
    private static final double NEGLIGIBLE = 1e-4;

    private final Collider beams;
    private final List<Rung> rungs = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private double[] deltas = new double[16];
    private int[] sides = new int[16];
    private double product = 1;

    /** The two ends of a rung in the tables, and the nominal ratio of the daughter's density to the parent's. */
    private record Step(
            int rung, int side, Stencil daughter, int daughterSlot, Stencil parent, int parentSlot, double inverse) {}

    /** Creates the weight of the events of some beams. */
    public LadderWeight(Collider beams) {
        this.beams = beams;
    }

    /** Starts a new event. */
    public void clear() {
        rungs.clear();
        product = 1;
    }

    /** Takes in a rung of the hadron on a side. */
    public void add(Rung rung, int side, double delta) {
        int count = rungs.size();
        if (count == deltas.length) {
            deltas = Arrays.copyOf(deltas, 2 * count);
            sides = Arrays.copyOf(sides, 2 * count);
        }
        rungs.add(rung);
        deltas[count] = delta;
        sides[count] = side;
        product *= 1 + delta;
    }

    /** Returns the product so far, without the cap. */
    public double product() {
        return product;
    }

    /** Returns W. */
    public double value() {
        return product < CAP ? product : CAP;
    }

    /** Makes the event ready for {@link #ratio} with other PDFs; t is the logarithm of the hard scale squared. */
    void locate(DensityGrid grid, TabulatedPdfs nominal, double t) {
        steps.clear();
        for (int i = 0; i < rungs.size(); i++) {
            if (Math.abs(deltas[i]) > NEGLIGIBLE) {
                Rung rung = rungs.get(i);
                Stencil daughter = grid.stencil(rung.x(), t);
                Stencil parent = grid.stencil(rung.xParent(), t);
                int daughterSlot = DensityTable.slot(beams.get(sides[i]), rung.daughter());
                int parentSlot = DensityTable.slot(beams.get(sides[i]), rung.parent());
                double below = nominal.table(sides[i]).value(daughter, daughterSlot);
                double above = nominal.table(sides[i]).value(parent, parentSlot);
                if (below > 0 && above > 0) {
                    steps.add(new Step(i, sides[i], daughter, daughterSlot, parent, parentSlot, below / above));
                }
            }
        }
    }

    /**
     * Returns W for a variation over the nominal W. Each δ is scaled by the change in its rung's rate: by {@code
     * factor} for the coupling and, for another PDF, by the change in the ratio of the parent's density to the
     * daughter's. The scaling is held below 2, so that 1 + δ stays positive.
     */
    double ratio(TabulatedPdfs varied, double factor) {
        double changed = 1;
        int next = varied.otherPdf() ? 0 : steps.size();
        for (int i = 0; i < rungs.size(); i++) {
            double scaling = factor;
            if (next < steps.size() && steps.get(next).rung == i) {
                Step step = steps.get(next++);
                double below = varied.table(step.side).value(step.daughter, step.daughterSlot);
                double above = Math.max(varied.table(step.side).value(step.parent, step.parentSlot), 0);
                scaling = below > 0 ? factor * step.inverse * above / below : factor;
            }
            changed *= 1 + (scaling < 2 ? scaling : 2) * deltas[i];
        }
        return (changed < CAP ? changed : CAP) / value();
    }
}
