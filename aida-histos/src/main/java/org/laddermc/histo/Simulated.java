package org.laddermc.histo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laddermc.histo.conventions.JoinedCard;
import org.laddermc.io.Numbers;

/**
 * What a run of LadderMC simulated, and how. Runs that agree on all this and on the seed make the same events.
 *
 * @param settings the card's settings under their dotted names, and the program's version
 */
record Simulated(SortedMap<String, String> settings) {
    static final String VERSION = "version";

    /** The settings that do not change a run's first events. */
    private static final Pattern IDLE =
            Pattern.compile("seed|events|shard|analyses|histograms|outputs|plots|weight-ids|variations\\..*");

    private static final List<String> WINDOWS = List.of("mass", "q2", "x", "y", "cuts.boson-pt");
    private static final double NUCLEON_MASS = 0.939;
    private static final String NUMBER = "(\\d+\\.?\\d*(?:[eE][-+]?\\d+)?|\\.inf)";
    private static final Pattern PAIR = Pattern.compile("\\[" + NUMBER + ", *" + NUMBER + "]");

    private record Range(double low, double high) {
        Range within(Range other) {
            return new Range(Math.max(low, other.low), Math.min(high, other.high));
        }

        boolean isEmpty() {
            return low >= high;
        }

        @Override
        public String toString() {
            return "from " + Numbers.rounded(low, 8)
                    + (Double.isFinite(high) ? " to " + Numbers.rounded(high, 8) : " up");
        }
    }

    static Simulated of(Map<String, String> card) {
        SortedMap<String, String> settings = new TreeMap<>(card);
        settings.keySet().removeIf(IDLE.asMatchPredicate());
        return new Simulated(settings);
    }

    /** Returns words for the collisions that both cover, such as "process z with mass from 80 to 116". */
    Optional<String> overlap(Simulated other) {
        List<String> processes = common(other, "process");
        if (processes.isEmpty() || common(other, "lepton").isEmpty() || !sharesWindows(other)) {
            return Optional.empty();
        }
        List<String> windows = new ArrayList<>();
        for (String key : WINDOWS) {
            if (!agrees(other, key) || (settings.containsKey(key) && (key.equals("mass") || key.equals("q2")))) {
                windows.add(key + " " + shared(other, key));
            }
        }
        return Optional.of("process " + (processes.size() == 1 ? processes.get(0) : get("process"))
                + (windows.isEmpty() ? "" : " with " + String.join(" and ", windows)));
    }

    /** In DIS, windows of Q², x and y that each overlap still share nothing unless Q² = xys can hold in all three. */
    boolean sharesWindows(Simulated other) {
        if (WINDOWS.stream().anyMatch(key -> shared(other, key).isEmpty())) {
            return false;
        }
        if (!settings.containsKey("q2")) {
            return true;
        }
        Range x = shared(other, "x");
        Range y = shared(other, "y");
        Range energies = range("energies");
        double product = energies.low * energies.high;
        double s = product > 0 ? 4 * product : 2 * NUCLEON_MASS * (energies.low + energies.high);
        return !shared(other, "q2")
                .within(new Range(x.low * y.low * s, x.high * y.high * s))
                .isEmpty();
    }

    /** Returns the first electroweak setting in which they differ; such runs may be parts of one process. */
    Optional<String> otherCoupling(Simulated other) {
        return Stream.concat(settings.keySet().stream(), other.settings.keySet().stream())
                .filter(key -> key.startsWith("electroweak.") && !agrees(other, key))
                .findFirst();
    }

    /** Version 0.1.0 drew the same random numbers for every process, lepton and beam. */
    boolean sharesRandomNumbers(Simulated other) {
        return (isFirstRelease() && other.isFirstRelease())
                || Stream.of(VERSION, "process", "lepton", "beams", "energies").allMatch(key -> agrees(other, key));
    }

    /** Returns whether one has the ladders of Drell–Yan as 0.1.0 made them, and the other has today's. */
    boolean hasOtherRecoil(Simulated other) {
        return isFirstRelease() != other.isFirstRelease()
                && !agrees(other, "ladder.conversion-scale")
                && overlap(other).isPresent();
    }

    String get(String key) {
        return settings.getOrDefault(key, "");
    }

    private boolean isFirstRelease() {
        return get(VERSION).equals("0.1.0");
    }

    private boolean agrees(Simulated other, String key) {
        return get(key).equals(other.get(key));
    }

    private List<String> common(Simulated other, String key) {
        return choices(key).stream().filter(other.choices(key)::contains).toList();
    }

    /** Returns the entries of a setting that may be a list; the process w stands for both charges. */
    private List<String> choices(String key) {
        return get(key).equals("w")
                ? List.of("w+", "w-")
                : List.of(get(key).replaceAll("[\\[\\] ]", "").split(",", -1));
    }

    private Range shared(Simulated other, String key) {
        return range(key).within(other.range(key));
    }

    private Range range(String key) {
        Matcher pair = PAIR.matcher(get(key));
        return pair.matches()
                ? new Range(number(pair.group(1)), number(pair.group(2)))
                : new Range(0, Double.POSITIVE_INFINITY);
    }

    private static double number(String text) {
        return text.equals(".inf") ? Double.POSITIVE_INFINITY : Double.parseDouble(text);
    }

    /** Returns the settings as {@link JoinedCard#flatten} reads them. */
    @Override
    public String toString() {
        return settings.entrySet().stream()
                .map(setting -> setting.getKey() + ": " + setting.getValue() + "\n")
                .collect(Collectors.joining());
    }
}
