package org.laddermc.gen.internal.ladder;

/**
 * What the trials of one {@link BoundsColumn} are expected to give for p(ρ−1) of the {@link CouplingWeights}, by cell
 * and bin. Its integral is known, so the trials only have to estimate what it leaves out. Any values would be without
 * bias; good ones take away the noise.
 */
final class CouplingForecast {
    private static final int BINS = PackedBounds.BINS;

    /** The points of a bin that are averaged, as shares of the way through it in t and in s. */
    private static final double[][] POINTS = {{0.125, 0.375}, {0.375, 0.875}, {0.625, 0.125}, {0.875, 0.625}};

    private final LadderDensities densities;

    /** By variation, and then by cell and bin. */
    private final float[][] excess;

    /** By variation, the integral from the lowest scale up to each node in t. */
    private final double[][] integrals;

    /** Makes the forecast at one x of a column, for a parton's {@link Beam#flavour}. */
    CouplingForecast(LadderTables tables, int flavour, double x) {
        densities = tables.densities();
        int cells = densities.cells();
        excess = new float[CouplingWeights.COUNT][cells * BINS];
        integrals = new double[CouplingWeights.COUNT][cells + 1];
        CouplingWeights weights = tables.couplingWeights();
        Descent descent = new Descent(tables);
        descent.parton(flavour, x);
        for (int cell = densities.firstCell(LadderDensities.slot(flavour)); cell < cells; cell++) {
            for (double[] point : POINTS) {
                double t = densities.node(cell) + point[0] * densities.width(cell);
                descent.scale(Math.exp(t), t);
                for (int bin = 0; bin < BINS; bin++) {
                    Branching trial = descent.in(bin, point[1]);
                    for (int i = 0; trial != null && i < excess.length; i++) {
                        double share = Math.min(trial.acceptance(), 1) / POINTS.length;
                        excess[i][cell * BINS + bin] += (float) (share * weights.excess(i, trial.couplingScale2()));
                    }
                }
            }
            for (int i = 0; i < excess.length; i++) {
                integrals[i][cell + 1] = integrals[i][cell];
                for (int bin = 0; bin < BINS; bin++) {
                    integrals[i][cell + 1] += excess[i][cell * BINS + bin] * descent.expected(bin);
                }
            }
        }
    }

    /** Returns the forecast for a trial. */
    double at(int variation, int cell, int bin) {
        return excess[variation][cell * BINS + bin];
    }

    /** Returns the expected sum of the forecasts of all trials below t = ln μ². */
    double below(int variation, double t) {
        int cell = densities.cell(t);
        double[] sums = integrals[variation];
        return sums[cell] + Math.max(densities.across(cell, t), 0) * (sums[cell + 1] - sums[cell]);
    }
}
