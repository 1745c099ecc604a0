package org.laddermc.pdf.internal.coupling;

import java.util.List;
import org.laddermc.pdf.internal.grid.Metadata;

/**
 * How many quark flavours are active at each scale.
 *
 * @param fewest the number at the lowest scales, at least 3
 * @param most the number at the highest
 * @param thresholds the scales in GeV above which charm, bottom and top are active, within those limits
 */
public record FlavourScheme(int fewest, int most, double... thresholds) {
    private static final List<String> QUARKS = List.of("Charm", "Bottom", "Top");
    private static final double[] DEFAULT_MASSES = {1.29, 4.19, 172.9};

    /** Returns the scheme with the same number of flavours at every scale. */
    public static FlavourScheme fixed(int flavours) {
        return new FlavourScheme(flavours, flavours);
    }

    /** Returns the scheme of a set's coupling, whose keys may differ from those of its partons. */
    static FlavourScheme ofCoupling(Metadata info) {
        int flavours = info.integer(info.firstOf("AlphaS_NumFlavors", "NumFlavors"), 3, 6, 5);
        if (info.text(info.firstOf("AlphaS_FlavorScheme", "FlavorScheme"), "").equalsIgnoreCase("fixed")) {
            return fixed(flavours);
        }
        double[] thresholds = new double[QUARKS.size()];
        for (int flavour = 4; flavour <= flavours; flavour++) {
            thresholds[flavour - 4] = scale(info, flavour, "AlphaS_Threshold", "Threshold", "AlphaS_M", "M");
        }
        return new FlavourScheme(3, flavours, thresholds);
    }

    /** Returns a scale of flavour 4, 5 or 6 from the first key that the set has, or else LHAPDF's default mass. */
    public static double scale(Metadata info, int flavour, String... keyPrefixes) {
        for (String prefix : keyPrefixes) {
            String key = prefix + QUARKS.get(flavour - 4);
            if (info.has(key)) {
                double scale = info.number(key);
                if (scale < 0) {
                    throw info.error(key, "must not be negative");
                }
                return scale;
            }
        }
        return DEFAULT_MASSES[flavour - 4];
    }

    /** Returns the number of flavours at a squared scale; on a threshold, the lower one. */
    public int flavours(double q2) {
        int flavours = fewest;
        while (flavours < most && q2 > threshold2(flavours + 1)) {
            flavours++;
        }
        return flavours;
    }

    /** Returns the squared threshold of a flavour above {@link #fewest}. */
    public double threshold2(int flavour) {
        return thresholds[flavour - 4] * thresholds[flavour - 4];
    }
}
