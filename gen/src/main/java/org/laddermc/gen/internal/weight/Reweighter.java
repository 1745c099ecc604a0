package org.laddermc.gen.internal.weight;

import java.util.Arrays;
import org.laddermc.gen.internal.ladder.Rung;
import org.laddermc.gen.internal.weight.DensityGrid.Stencil;
import org.laddermc.gen.process.Collider;

/**
 * Gives events their weights for other scales and PDFs, at fixed ladders. One object serves event after event.
 *
 * <p>Each δ is scaled by the change in its rung's rate: by the Born point's factor for the coupling and, for another
 * PDF, by the change in the ratio of the parent's density to the daughter's. The scaling is held below 2, so that 1 + δ
 * stays positive.
 */
public final class Reweighter {
    /** A smaller δ is not worth the look-ups that adjust it to another PDF. */
    private static final double NEGLIGIBLE = 1e-4;

    private static final double MOST_SCALING = 2;

    private final Collider beams;
    private final FullTables tables;
    private final VariedTables varied;
    private final VariedTables.Reader reader;
    private final double[] densities;
    private final double[] factors;
    private final double[] products;
    private final float[] below;
    private final float[] above;

    /** Creates the reweighter of one thread. */
    public Reweighter(Collider beams, FullTables tables) {
        this.beams = beams;
        this.tables = tables;
        varied = tables.variations().tables();
        reader = varied.reader();
        densities = new double[varied.size()];
        factors = new double[varied.size()];
        products = new double[varied.size()];
        below = new float[varied.size()];
        above = new float[varied.size()];
    }

    /** Writes an event's ratios to its nominal weight, from {@code ratios[1]} on. */
    public void vary(BornDensity.Term born, LadderWeight weight, double[] ratios) {
        if (varied.size() == 0) {
            return;
        }
        born.vary(reader, densities, factors);
        Arrays.fill(products, 1);
        for (LadderWeight.Part part : weight.parts()) {
            boolean worthwhile =
                    Math.abs(part.delta()) > NEGLIGIBLE && tables.variations().hasOtherPdfs();
            if (!(worthwhile && multiplyAdjusted(part, born.t()))) {
                multiply(part.delta());
            }
        }
        double nominal = weight.value();
        for (int i = 0; i < products.length; i++) {
            products[i] = densities[i] * (Math.min(products[i], LadderWeight.CAP) / nominal);
        }
        System.arraycopy(products, 0, ratios, 1, products.length);
    }

    private void multiply(double delta) {
        for (int i = 0; i < products.length; i++) {
            products[i] *= 1 + Math.min(factors[i], MOST_SCALING) * delta;
        }
    }

    /** Takes in a rung, with its densities at t = ln Q². Does nothing and returns false if one is not positive. */
    private boolean multiplyAdjusted(LadderWeight.Part part, double t) {
        Rung rung = part.rung();
        int side = part.side();
        Stencil daughter = tables.grid().stencil(rung.x(), t);
        Stencil parent = tables.grid().stencil(rung.xParent(), t);
        int daughterSlot = DensityTable.slot(beams.get(side), rung.daughter());
        int parentSlot = DensityTable.slot(beams.get(side), rung.parent());
        double nominalBelow = tables.nominal().table(side).value(daughter, daughterSlot);
        double nominalAbove = tables.nominal().table(side).value(parent, parentSlot);
        if (!(nominalBelow > 0 && nominalAbove > 0)) {
            return false;
        }
        varied.values(side, daughter, daughterSlot, below);
        varied.values(side, parent, parentSlot, above);
        double inverse = nominalBelow / nominalAbove;
        double delta = part.delta();
        for (int i = 0; i < products.length; i++) {
            boolean changes = varied.otherPdf(i) && below[i] > 0;
            double scaling = !changes ? factors[i] : above[i] > 0 ? factors[i] * inverse * above[i] / below[i] : 0;
            products[i] *= 1 + (scaling > MOST_SCALING ? MOST_SCALING : scaling) * delta;
        }
        return true;
    }
}
