package org.laddermc.histo;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.laddermc.histo.conventions.JoinedCard;

/**
 * Which events of a run a file holds: some or all of those of one shard.
 *
 * @param file what messages call the file
 * @param events the size of the whole run
 * @param held the number of events in the file
 */
record Stretch(String file, long seed, long events, int shard, int shards, long held) {
    private static final Pattern LINE = Pattern.compile(
            "run: seed=(\\d{1,19}) events=(\\d{1,18}) shard=([1-9]\\d{0,8})/([1-9]\\d{0,8}) held=(\\d{1,18})");
    private static final int LISTED = 10;

    /** Reads what {@link #toString} wrote. */
    static Optional<Stretch> parse(String file, String line) {
        Matcher words = LINE.matcher(line);
        return words.matches()
                ? Optional.of(new Stretch(
                        file,
                        Long.parseUnsignedLong(words.group(1)),
                        Long.parseLong(words.group(2)),
                        Integer.parseInt(words.group(3)),
                        Integer.parseInt(words.group(4)),
                        Long.parseLong(words.group(5))))
                : Optional.empty();
    }

    /**
     * Returns how many events both must hold, if their seeds and cards agree. A file that holds less than its shard may
     * have any of those events, since it may have been cut from a larger one.
     */
    long shared(Stretch other) {
        long common = Math.min(end(), other.end()) - Math.max(start(), other.start());
        return Math.max(0, common - lacking() - other.lacking());
    }

    /** Returns words such as "shard 2/3 of 6000 events". */
    String describe() {
        return (shards == 1 ? "a run" : "shard " + shard + "/" + shards) + " of " + events + " events";
    }

    /** Returns what is missing from the files of one run, if it was split. */
    static Optional<String> missing(List<Stretch> run) {
        Stretch first = run.get(0);
        long held = run.stream().mapToLong(Stretch::held).sum();
        if (held >= first.events || (run.size() == 1 && first.shards == 1)) {
            return Optional.empty();
        }
        String counts = held + " of the " + first.events + " events of seed " + first.seed + " are here";
        if (first.shards == 1 || run.stream().map(Stretch::shards).distinct().count() > 1) {
            return Optional.of(counts + "; a shard is missing or cut short");
        }
        Set<Integer> present = run.stream().map(Stretch::shard).collect(Collectors.toSet());
        int absent = first.shards - present.size();
        if (absent <= 0) {
            Stretch shortest =
                    run.stream().max(Comparator.comparingLong(Stretch::lacking)).orElseThrow();
            return Optional.of(counts + "; shard " + shortest.shard + "/" + first.shards + " is cut short");
        }
        String names = IntStream.rangeClosed(1, first.shards)
                .filter(index -> !present.contains(index))
                .limit(LISTED)
                .mapToObj(index -> index + "/" + first.shards)
                .collect(Collectors.joining(", "));
        return Optional.of(counts
                + (absent == 1
                        ? "; shard " + names + " is missing"
                        : "; shards " + names + (absent > LISTED ? " and " + (absent - LISTED) + " more" : "")
                                + " are missing"));
    }

    private long lacking() {
        return Math.max(0, end() - start() - held);
    }

    private long start() {
        return boundary(shard - 1);
    }

    private long end() {
        return boundary(shard);
    }

    private long boundary(int parts) {
        return events / shards * parts + events % shards * parts / shards;
    }

    @Override
    public String toString() {
        return JoinedCard.run(Long.toString(seed), Long.toString(events), shard + "/" + shards, held);
    }
}
