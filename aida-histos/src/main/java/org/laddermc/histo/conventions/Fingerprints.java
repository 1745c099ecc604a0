package org.laddermc.histo.conventions;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * The smallest hashes of a sample's events. Two samples that have more than a few per cent of their events in common
 * have some of these in common too, whatever the events' order and whichever program made them.
 */
public final class Fingerprints {
    /** The key of a set's annotation. */
    public static final String KEY = "Fingerprints";

    /** Those of no event. */
    public static final Fingerprints NONE = new Fingerprints(new long[0]);

    private static final int KEPT = 128;
    private static final Pattern WORD = Pattern.compile("\\p{XDigit}{1,16}");

    private final long[] smallest;

    private Fingerprints(long[] smallest) {
        this.smallest = smallest;
    }

    /** Reads what {@link #toString} wrote. */
    public static Fingerprints parse(String text) {
        return NONE.with(Arrays.stream(text.split("\\s+"))
                .filter(WORD.asMatchPredicate())
                .mapToLong(word -> Long.parseUnsignedLong(word, 16)));
    }

    /** Returns those of a sample that has further events, with these hashes. */
    public Fingerprints with(LongStream more) {
        long bound = smallest.length < KEPT ? Long.MAX_VALUE : smallest[KEPT - 1];
        return new Fingerprints(LongStream.concat(hashes(), more.filter(hash -> hash < bound))
                .sorted()
                .distinct()
                .limit(KEPT)
                .toArray());
    }

    /** Returns the hashes, in rising order. */
    public LongStream hashes() {
        return Arrays.stream(smallest);
    }

    @Override
    public String toString() {
        return hashes().mapToObj(Long::toHexString).collect(Collectors.joining(" "));
    }
}
