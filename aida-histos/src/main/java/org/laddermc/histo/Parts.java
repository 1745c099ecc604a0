package org.laddermc.histo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laddermc.histo.conventions.JoinedCard;
import org.laddermc.io.InputException;

/**
 * The runs of LadderMC in a merge or a sum. They show what would count twice and what is missing, and the merged file
 * keeps them, so that a later merge can be checked too.
 */
final class Parts {
    /** The key of the annotation: for each part its settings and a line for each run, with --- between the parts. */
    static final String KEY = "Parts";

    private static final String INCOMPLETE = "the run is incomplete: ";
    private static final Pattern VERSION = Pattern.compile("LadderMC (\\d[\\w.-]*)");

    private final Map<Simulated, Part> parts = new LinkedHashMap<>();
    private final Set<String> cautions = new LinkedHashSet<>();

    private record Part(String file, Simulated simulated, List<Stretch> runs) {}

    /** Takes in a file's parts, or refuses them. */
    void add(String file, HistogramSet set, Merger.Mode mode) {
        List<Part> added = partsOf(file, set);
        for (Part part : added) {
            for (Part earlier : parts.values()) {
                if (mode == Merger.Mode.ADD) {
                    requireApart(part, earlier);
                } else if (mode == Merger.Mode.SAME_SAMPLE && part.simulated.hasOtherRecoil(earlier.simulated)) {
                    throw new InputException(
                            file + ": is from LadderMC " + part.simulated.get(Simulated.VERSION) + " and "
                                    + earlier.file + " from " + earlier.simulated.get(Simulated.VERSION)
                                    + ", whose bosons recoil differently; use --force to average anyway");
                }
                requireOtherEvents(part, earlier);
            }
        }
        for (Part part : added) {
            parts.computeIfAbsent(part.simulated, key -> new Part(file, key, new ArrayList<>()))
                    .runs
                    .addAll(part.runs);
        }
    }

    /** Returns what a reader of the merged histograms should know. */
    Stream<String> cautions() {
        Stream<String> missing = parts.values().stream()
                .flatMap(part -> part.runs.stream()
                        .collect(Collectors.groupingBy(
                                run -> List.of(run.seed(), run.events()), LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream())
                .flatMap(run -> Stretch.missing(run).stream());
        return Stream.concat(cautions.stream(), missing.map(INCOMPLETE::concat));
    }

    /** Returns whether a caution of an earlier merge is one that further files may cure. */
    static boolean isProvisional(String caution) {
        return caution.startsWith(INCOMPLETE);
    }

    private void requireApart(Part part, Part earlier) {
        part.simulated.overlap(earlier.simulated).ifPresent(overlap -> {
            String both = part.file + ": overlaps " + earlier.file + ": both hold " + overlap;
            String coupling = part.simulated
                    .otherCoupling(earlier.simulated)
                    .orElseThrow(() -> new InputException(both + ", which --add would count twice; make the windows"
                            + " adjoin, and merge runs of one window without --add"));
            cautions.add(both + " and differ in " + coupling + "; whatever they have in common counts twice");
        });
    }

    private void requireOtherEvents(Part part, Part earlier) {
        boolean same = part.simulated.equals(earlier.simulated);
        if (!same
                && !(part.simulated.sharesRandomNumbers(earlier.simulated)
                        && part.simulated.sharesWindows(earlier.simulated))) {
            return;
        }
        for (Stretch run : part.runs) {
            for (Stretch other : earlier.runs) {
                long shared = run.seed() == other.seed() ? run.shared(other) : 0;
                if (shared > 0 && same) {
                    throw new InputException(
                            run.file() + ": holds events that " + other.file() + " holds too, which would"
                                    + " count twice: " + run.describe() + " and " + other.describe() + ", both of seed "
                                    + run.seed()
                                    + ", share " + shared + "; give each run its own seed");
                } else if (shared > 0) {
                    cautions.add(run.file() + " and " + other.file() + " were made from the same random numbers, so the"
                            + " errors are too small; give each run its own seed");
                }
            }
        }
    }

    private static List<Part> partsOf(String file, HistogramSet set) {
        if (!set.annotations().containsKey(KEY)) {
            return partsOfCards(file, set);
        }
        return JoinedCard.parts(set.annotation(KEY)).stream()
                .filter(text -> !text.isEmpty())
                .map(text -> {
                    Map<String, String> settings = JoinedCard.flatten(text);
                    settings.remove("run");
                    return new Part(
                            file,
                            Simulated.of(settings),
                            text.lines()
                                    .flatMap(line -> Stretch.parse(file, line).stream())
                                    .toList());
                })
                .toList();
    }

    /** A file that 0.1.0 merged has a card for each process, and does not say how many events each run gave. */
    private static List<Part> partsOfCards(String file, HistogramSet set) {
        Matcher version = VERSION.matcher(set.annotation(HistogramSet.GENERATOR));
        String made = version.find() ? version.group(1) : "unknown";
        boolean single = !set.annotation(HistogramSet.ORIGINS).strip().contains(" ");
        long held = set.totals().map(Totals::events).orElse(0L);
        List<Part> found = new ArrayList<>();
        for (String text : JoinedCard.parts(set.annotation(HistogramSet.CARD))) {
            Map<String, String> card = JoinedCard.flatten(text);
            if (card.containsKey("process")) {
                card.put(Simulated.VERSION, made);
                found.add(new Part(
                        file,
                        Simulated.of(card),
                        JoinedCard.runs(text, held).stream()
                                .filter(run -> single)
                                .flatMap(run -> Stretch.parse(file, run).stream())
                                .toList()));
            }
        }
        return found;
    }

    @Override
    public String toString() {
        return parts.values().stream()
                .map(part -> part.simulated
                        + part.runs.stream().map(run -> run + "\n").collect(Collectors.joining()))
                .collect(Collectors.joining("---\n"));
    }
}
