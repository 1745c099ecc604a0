package org.laddermc.histo.conventions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The card of a file that may hold several runs. It has a resolved card for each set-up, with {@code ---} between them.
 * A card that does not tell by itself which events are meant ends in a comment for each run or shard.
 */
public final class JoinedCard {
    private static final Pattern BETWEEN = Pattern.compile("(?m)^---$");
    private static final String COMMENT = "# ";

    private JoinedCard() {}

    /** Returns the texts between the lines of {@code ---}. */
    public static List<String> parts(String text) {
        return List.of(BETWEEN.split(text, -1));
    }

    /**
     * Returns the card of several files together. That of all the shards of one run is the run's own.
     *
     * @param held the number of events in each file
     */
    public static String of(List<String> cards, List<Long> held) {
        Map<String, List<String>> runsBySetup = new LinkedHashMap<>();
        Map<String, String> firstBySetup = new LinkedHashMap<>();
        for (int i = 0; i < cards.size(); i++) {
            for (String card : parts(cards.get(i))) {
                String setup = without(card, "seed:", "events:", "shard:", COMMENT);
                if (!setup.isBlank()) {
                    firstBySetup.putIfAbsent(setup, without(card, "shard:", COMMENT));
                    runsBySetup.computeIfAbsent(setup, key -> new ArrayList<>()).addAll(runs(card, held.get(i)));
                }
            }
        }
        StringJoiner joined = new StringJoiner("---\n");
        long events = held.stream().mapToLong(Long::longValue).sum();
        runsBySetup.forEach((setup, runs) -> {
            String card = firstBySetup.getOrDefault(setup, "");
            String start = "run: seed=" + flatten(card).get("seed") + " events=" + events + " ";
            boolean whole = runsBySetup.size() == 1 && runs.stream().allMatch(run -> run.startsWith(start));
            joined.add(
                    whole
                            ? card
                            : runs.stream().map(run -> COMMENT + run + "\n").collect(Collectors.joining("", card, "")));
        });
        return joined.toString();
    }

    /** Returns a {@link #run} for each of a card's comments or, without any, for the card itself. */
    public static List<String> runs(String card, long held) {
        List<String> listed = card.lines()
                .filter(line -> line.startsWith(COMMENT + "run: "))
                .map(line -> line.substring(COMMENT.length()))
                .toList();
        Map<String, String> settings = flatten(card);
        return !listed.isEmpty()
                ? listed
                : List.of(run(
                        settings.getOrDefault("seed", ""),
                        settings.getOrDefault("events", ""),
                        settings.getOrDefault("shard", "1/1").replaceAll("[\"']", ""),
                        held));
    }

    /** Returns the line that says how many events of which shard of which run are held. */
    public static String run(String seed, String events, String shard, long held) {
        return "run: seed=" + seed + " events=" + events + " shard=" + shard + " held=" + held;
    }

    /** Returns the values of a resolved card under their dotted names. */
    public static Map<String, String> flatten(String card) {
        Map<String, String> settings = new TreeMap<>();
        String group = "";
        for (String line : card.lines().filter(one -> !one.startsWith(COMMENT)).toList()) {
            String[] words = line.strip().split(": *", 2);
            if (words.length == 2 && words[1].isEmpty()) {
                group = words[0] + ".";
            } else if (words.length == 2) {
                settings.put((line.startsWith(" ") ? group : "") + words[0], words[1]);
            }
        }
        return settings;
    }

    private static String without(String card, String... starts) {
        return card.lines()
                .filter(line -> !line.isEmpty() && Stream.of(starts).noneMatch(line::startsWith))
                .map(line -> line + "\n")
                .collect(Collectors.joining());
    }
}
