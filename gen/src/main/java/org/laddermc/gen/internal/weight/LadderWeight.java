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
    private double[] deltas = new double[16];
    private int[] sides = new int[16];
    private double product = 1;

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

    /**
     * Returns W for each variation over the nominal W. Each δ is scaled by the change in its rung's rate: by the
     * variation's factor for the coupling and, for another PDF, by the change in the ratio of the parent's density to
     * the daughter's. The scaling is held below 2, so that 1 + δ stays positive.
     *
     * @param t the logarithm of the hard scale squared
     */
    double[] ratios(FullTables tables, double t, double[] factors) {
        double[] changed = new double[factors.length];
        Arrays.fill(changed, 1);
        for (int place = 0; place < rungs.size(); place++) {
            double delta = deltas[place];
            double[] scalings =
                    Math.abs(delta) > NEGLIGIBLE && tables.variations().hasOtherPdfs()
                            ? withOtherPdfs(tables, t, place, factors)
                            : factors;
            for (int i = 0; i < changed.length; i++) {
                changed[i] *= 1 + Math.min(scalings[i], 2) * delta;
            }
        }
        double nominal = value();
        for (int i = 0; i < changed.length; i++) {
            changed[i] = Math.min(changed[i], CAP) / nominal;
        }
        return changed;
    }

    private double[] withOtherPdfs(FullTables tables, double t, int place, double[] factors) {
        Rung rung = rungs.get(place);
        int side = sides[place];
        Stencil daughter = tables.grid().stencil(rung.x(), t);
        Stencil parent = tables.grid().stencil(rung.xParent(), t);
        int daughterSlot = DensityTable.slot(beams.get(side), rung.daughter());
        int parentSlot = DensityTable.slot(beams.get(side), rung.parent());
        double nominalBelow = tables.nominal().table(side).value(daughter, daughterSlot);
        double nominalAbove = tables.nominal().table(side).value(parent, parentSlot);
        if (!(nominalBelow > 0 && nominalAbove > 0)) {
            return factors;
        }
        VariedTables varied = tables.variations().tables();
        float[] below = varied.values(side, daughter, daughterSlot);
        float[] above = varied.values(side, parent, parentSlot);
        double inverse = nominalBelow / nominalAbove;
        double[] scalings = factors.clone();
        for (int i = 0; i < scalings.length; i++) {
            if (varied.otherPdf(i) && below[i] > 0) {
                scalings[i] *= above[i] > 0 ? inverse * above[i] / below[i] : 0;
            }
        }
        return scalings;
    }
}
