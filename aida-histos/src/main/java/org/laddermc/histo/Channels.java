package org.laddermc.histo;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Tells from the lines of two set-ups whether some events belong to both. */
final class Channels {
    private static final String PROCESS = "process:";
    private static final String LEPTON = "lepton:";

    private Channels() {}

    /** Returns whether they differ only in their processes and leptons, and have one of each in common. */
    static boolean overlap(List<String> one, List<String> other) {
        return rest(one).equals(rest(other))
                && !Collections.disjoint(processes(one), processes(other))
                && !Collections.disjoint(values(one, LEPTON), values(other, LEPTON));
    }

    private static List<String> rest(List<String> setup) {
        return setup.stream().filter(line -> !line.startsWith(PROCESS) && !line.startsWith(LEPTON)).toList();
    }

    private static List<String> processes(List<String> setup) {
        List<String> named = values(setup, PROCESS);
        return named.contains("w") ? List.of("w+", "w-") : named;
    }

    private static List<String> values(List<String> setup, String key) {
        return setup.stream()
                .filter(line -> line.startsWith(key))
                .flatMap(line -> Arrays.stream(line.substring(key.length()).split("[\\[\\],'\" ]+", -1)))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
