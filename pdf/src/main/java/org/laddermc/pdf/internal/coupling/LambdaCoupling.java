package org.laddermc.pdf.internal.coupling;

import org.laddermc.pdf.internal.grid.Metadata;
import org.laddermc.pdf.qcd.BetaFunction;

/** αs from Λ, expanded in 1/ln(Q²/Λ²) to at most four loops. It is infinite at and below Λ. */
final class LambdaCoupling implements Coupling {
    private final int loops;
    private final double constant;
    private final FlavourScheme scheme;
    private final double[] lambdas;

    private LambdaCoupling(Metadata info, FlavourScheme scheme, double[] lambdas) {
        loops = BetaFunction.loops(info);
        constant = info.has("AlphaS_MZ") ? info.positive("AlphaS_MZ") : 0.118;
        this.scheme = scheme;
        this.lambdas = lambdas;
    }

    /** The number of flavours stays within those that have a Λ; one in between that has none takes the Λ below. */
    static LambdaCoupling of(Metadata info) {
        FlavourScheme scheme = FlavourScheme.ofCoupling(info);
        double[] lambdas = new double[7];
        int fewest = 0;
        int most = 0;
        for (int flavours = scheme.fewest(); flavours <= Math.min(5, scheme.most()); flavours++) {
            String key = "AlphaS_Lambda" + flavours;
            lambdas[flavours] = info.has(key) ? info.positive(key) : lambdas[flavours - 1];
            if (info.has(key)) {
                fewest = fewest == 0 ? flavours : fewest;
                most = flavours;
            }
        }
        if (most == 0) {
            throw info.error(
                    "AlphaS_Type",
                    info.has("AlphaS_Type")
                            ? "is analytic, which needs AlphaS_Lambda" + Math.min(5, scheme.most())
                            : "is missing");
        }
        return new LambdaCoupling(info, new FlavourScheme(fewest, most, scheme.thresholds()), lambdas);
    }

    @Override
    public double alphaS(double q2) {
        if (loops == 0) {
            return constant;
        }
        int flavours = scheme.flavours(q2);
        double t = Math.log(q2 / (lambdas[flavours] * lambdas[flavours]));
        if (t <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        double b0 = BetaFunction.coefficient(0, flavours);
        double c1 = BetaFunction.coefficient(1, flavours) / b0;
        double c2 = BetaFunction.coefficient(2, flavours) / b0;
        double c3 = BetaFunction.coefficient(3, flavours) / b0;
        double l = Math.log(t);
        double[] terms = {
            1,
            -c1 * l,
            c1 * c1 * (l * l - l - 1) + c2,
            -c1 * c1 * c1 * (l * l * l - 2.5 * l * l - 2 * l + 0.5) - 3 * c1 * c2 * l + 0.5 * c3
        };
        double sum = 0;
        for (int order = Math.min(loops, terms.length) - 1; order >= 0; order--) {
            sum = (sum + terms[order]) / (b0 * t);
        }
        return sum;
    }
}
