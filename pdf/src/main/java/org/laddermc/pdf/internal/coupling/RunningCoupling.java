package org.laddermc.pdf.internal.coupling;

import java.util.Arrays;
import org.laddermc.pdf.internal.grid.Metadata;
import org.laddermc.pdf.qcd.BetaFunction;

/** αs as the numerical solution of the renormalisation-group equation through one reference value. */
public final class RunningCoupling {
    /** The reference scale of a set that names none, in GeV. */
    public static final double Z_MASS = 91.1876;

    private static final double STEP = 0.04;
    private static final double TABLE_Q2_MIN = 0.01;
    private static final double TABLE_Q2_MAX = 1e12;
    private static final double TABLE_ALPHA_MAX = 2;

    private final int loops;
    private final FlavourScheme scheme;
    private final double referenceQ2;
    private final double referenceValue;
    private final Matching matching;

    /** The ratio of αs below the threshold of a flavour to αs above it, given the latter. */
    private interface Matching {
        double ratio(int flavour, double alphaS);
    }

    /** Creates a coupling that is continuous at the thresholds, as it is at one and two loops. */
    public RunningCoupling(int loops, FlavourScheme scheme, double referenceQ2, double referenceValue) {
        this(loops, scheme, referenceQ2, referenceValue, (flavour, alphaS) -> 1);
    }

    private RunningCoupling(
            int loops, FlavourScheme scheme, double referenceQ2, double referenceValue, Matching matching) {
        this.loops = loops;
        this.scheme = scheme;
        this.referenceQ2 = referenceQ2;
        this.referenceValue = referenceValue;
        this.matching = matching;
    }

    /** Returns the flavour scheme in which it runs. */
    public FlavourScheme scheme() {
        return scheme;
    }

    /** Returns the number of loops in its beta function. */
    public int loops() {
        return loops;
    }

    /** Returns αs at a squared scale in GeV². */
    public double alphaS(double q2) {
        return alphaS(q2, scheme.flavours(q2));
    }

    private double alphaS(double q2, int targetFlavours) {
        double from = referenceQ2;
        double value = referenceValue;
        int flavours = scheme.flavours(from);
        while (flavours != targetFlavours) {
            boolean up = flavours < targetFlavours;
            int heavy = up ? flavours + 1 : flavours;
            double before = run(value, from, scheme.threshold2(heavy), flavours);
            value = up ? before : before * matching.ratio(heavy, before);
            for (int iteration = 0; up && iteration < 8; iteration++) {
                value = before / matching.ratio(heavy, value);
            }
            from = scheme.threshold2(heavy);
            flavours += up ? 1 : -1;
        }
        return run(value, from, q2, flavours);
    }

    /** Runge–Kutta steps in ln Q². */
    private double run(double start, double fromQ2, double toQ2, int flavours) {
        double span = Math.log(toQ2 / fromQ2);
        int steps = (int) Math.ceil(Math.abs(span) / STEP);
        double h = span / steps;
        double value = start;
        for (int step = 0; step < steps; step++) {
            double k1 = BetaFunction.slope(value, loops, flavours);
            double k2 = BetaFunction.slope(value + h / 2 * k1, loops, flavours);
            double k3 = BetaFunction.slope(value + h / 2 * k2, loops, flavours);
            double k4 = BetaFunction.slope(value + h * k3, loops, flavours);
            value += h / 6 * (k1 + 2 * k2 + 2 * k3 + k4);
        }
        return value;
    }

    /** Solves for the coupling of a set of type {@code ode}, and puts it in a table. */
    static Coupling tabulate(Metadata info) {
        boolean own = info.has("AlphaS_Reference") && info.has("AlphaS_MassReference");
        String valueKey = own ? "AlphaS_Reference" : "AlphaS_MZ";
        String scaleKey = own ? "AlphaS_MassReference" : "MZ";
        double scale = info.has(scaleKey) ? info.positive(scaleKey) : Z_MASS;
        int loops = BetaFunction.loops(info);
        FlavourScheme scheme = FlavourScheme.ofCoupling(info);
        for (int flavour = scheme.fewest() + 1; flavour <= scheme.most(); flavour++) {
            double below = flavour > 4 ? scheme.threshold2(flavour - 1) : TABLE_Q2_MIN;
            if (!(scheme.threshold2(flavour) > 1.01 * below && scheme.threshold2(flavour) < 1e100)) {
                throw info.error("AlphaS_Type", "is ode, which needs quark masses that rise from charm to top");
            }
        }
        if (scale < 0.1 || scale > 1e6) {
            throw info.error(scaleKey, "must be between 0.1 and 1e6 GeV");
        }
        Matching matching = (flavour, alphaS) -> {
            double mass = FlavourScheme.scale(info, flavour, "AlphaS_M", "M");
            return decoupling(alphaS, Math.log(scheme.threshold2(flavour) / (mass * mass)), flavour - 1, loops);
        };
        double[][] table = new RunningCoupling(loops, scheme, scale * scale, info.positive(valueKey), matching).table();
        if (table[0].length < 4) {
            throw info.error(valueKey, "gives no finite coupling");
        }
        return new InterpolatedCoupling(table[0], table[1]);
    }

    /** The decoupling relation of hep-ph/9708255. Like LHAPDF, it keeps as many orders as there are loops. */
    private static double decoupling(double alphaS, double log, int light, int loops) {
        double[] terms = {
            1,
            -log / 6,
            11.0 / 72 + log * (-11.0 / 24 + log / 36),
            0.972057
                    - 0.0846515 * light
                    + log * ((67.0 * light - 955) / 576 + log * (53.0 / 576 - light / 36.0 - log / 216))
        };
        double sum = 0;
        for (int order = Math.min(loops, terms.length - 1); order >= 0; order--) {
            sum = sum * alphaS / Math.PI + terms[order];
        }
        return sum;
    }

    /** Returns knots and values, filled from the highest scale down until αs nears its pole. */
    private double[][] table() {
        int size = (int) (Math.log(TABLE_Q2_MAX / TABLE_Q2_MIN) / STEP) + 20;
        double[] knots = new double[size];
        double[] values = new double[size];
        int first = size;
        double top = TABLE_Q2_MAX;
        boolean finite = true;
        for (int flavours = scheme.flavours(top / 1.01); finite && flavours >= scheme.fewest(); flavours--) {
            double bottom = flavours > scheme.fewest() ? scheme.threshold2(flavours) : TABLE_Q2_MIN;
            int steps = (int) Math.ceil(Math.log(top / bottom) / STEP);
            for (int step = 0; finite && step <= steps; step++) {
                double q2 = step == steps ? bottom : top * Math.pow(bottom / top, (double) step / steps);
                double value = step == 0 ? alphaS(q2, flavours) : run(values[first], knots[first], q2, flavours);
                finite = value > 0 && value < TABLE_ALPHA_MAX;
                if (finite) {
                    knots[--first] = q2;
                    values[first] = value;
                }
            }
            top = bottom;
        }
        return new double[][] {Arrays.copyOfRange(knots, first, size), Arrays.copyOfRange(values, first, size)};
    }
}
