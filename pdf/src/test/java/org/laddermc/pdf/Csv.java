package org.laddermc.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.laddermc.testing.Needs;

/** Tables of numbers in the reference data. */
public final class Csv {
    private Csv() {}

    /** Returns the rows below the header. */
    public static List<double[]> rows(String name) {
        try {
            return Files.readAllLines(Needs.data(name)).stream()
                    .skip(1)
                    .map(line -> Arrays.stream(line.split(","))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
