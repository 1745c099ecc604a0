package org.laddermc.pdf;

import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * What a set's {@code Particle} key says. LHAPDF never reads it, so published sets have slips there.
 *
 * @param id the PDG code; the proton's if the key is missing or names nothing that can have a set
 * @param doubtful whether the key names nothing that can have a set
 */
record SetParticle(int id, boolean doubtful) {
    private static final int PROTON = 2212;
    private static final Map<String, Integer> NAMES = Map.of(
            "proton",
            PROTON,
            "p",
            PROTON,
            "antiproton",
            -PROTON,
            "neutron",
            2112,
            "n",
            2112,
            "pion",
            211,
            "pi+",
            211,
            "pi-",
            -211,
            "photon",
            22);

    /** Leptons, the photon, light mesons, the pomeron and nucleons. Nuclei are told by the form of their code. */
    private static final Set<Integer> KNOWN = Set.of(11, 13, 22, 111, 211, 311, 321, 990, 2112, PROTON);

    static SetParticle of(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        int id = word.matches("[-+]?\\d{1,10}(\\.0*)?") ? (int) Double.parseDouble(word) : NAMES.getOrDefault(word, 0);
        if (Math.abs(id) == 1_000_010_010) {
            return new SetParticle(Integer.signum(id) * PROTON, false);
        }
        boolean known = KNOWN.contains(Math.abs(id)) || id / 10_000_000 == 100;
        return new SetParticle(known ? id : PROTON, !known);
    }
}
