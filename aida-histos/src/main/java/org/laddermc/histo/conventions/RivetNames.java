package org.laddermc.histo.conventions;

import java.util.Map;

/** The built-in analyses that Rivet 4 calls after their INSPIRE numbers, and Rivet 3.1 after SPIRES, as we do. */
public final class RivetNames {
    private static final Map<String, String> OURS =
            Map.of("CDF_2000_I505738", "CDF_2000_S4155203", "D0_2008_I791230", "D0_2008_S7837160");

    private RivetNames() {}

    /** Returns our name for an analysis of Rivet 4; any other name stays as it is. */
    public static String ours(String name) {
        return OURS.getOrDefault(name, name);
    }

    /** Returns Rivet 4's name for one of our analyses; any other name stays as it is. */
    public static String inRivet4(String name) {
        return OURS.keySet().stream()
                .filter(theirs -> ours(theirs).equals(name))
                .findFirst()
                .orElse(name);
    }
}
