package org.laddermc.pdf;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.laddermc.io.LineReader;

/** LHAPDF's {@code pdfsets.index}, each of whose lines starts with the first id of a set and its name. */
final class SetIndex {
    private SetIndex() {}

    /** Returns the last set that starts at or below an id, by the index files in these folders. */
    static Optional<Map.Entry<Integer, String>> atOrBelow(int id, List<Path> folders) {
        NavigableMap<Integer, String> names = new TreeMap<>();
        for (Path folder : folders) {
            Path index = folder.resolve("pdfsets.index");
            if (!Files.isRegularFile(index)) {
                continue;
            }
            try (LineReader lines = LineReader.open(index)) {
                while (lines.next()) {
                    if (lines.hasToken() && lines.peek() != '#') {
                        names.putIfAbsent(lines.nextInt(), lines.nextToken());
                    }
                }
            }
        }
        return Optional.ofNullable(names.floorEntry(id));
    }
}
