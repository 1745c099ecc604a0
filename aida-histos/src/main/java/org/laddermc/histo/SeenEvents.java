package org.laddermc.histo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.laddermc.histo.conventions.Fingerprints;
import org.laddermc.io.InputException;

/** Recognises events that an earlier file of a merge held, by the events themselves: it needs no card. */
final class SeenEvents {
    /** Hand-made samples may have an event or two in common. */
    private static final int ENOUGH = 3;

    private static final int REMEMBERED = 1 << 16;

    private final Map<String, String> fileOfOrigin = new HashMap<>();
    private final NavigableMap<Long, String> fileOfHash = new TreeMap<>();

    /** Takes note of a file's first events and fingerprints, or refuses it. */
    void add(String file, List<String> origins, Fingerprints fingerprints) {
        for (String origin : origins) {
            String earlier = fileOfOrigin.putIfAbsent(origin, file);
            if (earlier != null) {
                throw twice(file, earlier);
            }
        }
        List<String> holders = fingerprints
                .hashes()
                .mapToObj(hash -> fileOfHash.putIfAbsent(hash, file))
                .filter(Objects::nonNull)
                .toList();
        if (holders.size() >= ENOUGH) {
            throw twice(file, holders.get(0));
        }
        while (fileOfHash.size() > REMEMBERED) {
            fileOfHash.pollLastEntry();
        }
    }

    /** Returns those of all the files together. */
    Fingerprints fingerprints() {
        return Fingerprints.NONE.with(fileOfHash.keySet().stream().mapToLong(Long::longValue));
    }

    private static InputException twice(String file, String earlier) {
        return new InputException(file + ": holds events that " + earlier
                + " holds too, which would count twice; give each run its own seed");
    }
}
