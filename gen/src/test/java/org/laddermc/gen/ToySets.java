package org.laddermc.gen;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laddermc.pdf.Pdf;

/** Writes small LHAPDF sets whose densities are made from the built-in ones. */
public final class ToySets {
    private static final int[] PARTONS = {-5, -4, -3, -2, -1, 1, 2, 3, 4, 5, 21};
    private static final double[] SCALES = {1.3, 2, 3, 4.7, 6, 9, 14, 25, 50, 100, 300, 1000, 5000};

    /** A set's x·f. */
    public interface Densities {
        double xf(Pdf builtIn, int parton, double x, double q2);
    }

    private ToySets() {}

    /** Writes the set of a particle, and returns its folder. */
    public static String write(Path parent, String name, String particle, Densities densities) {
        Pdf builtIn = Pdf.load("builtin");
        double[] xs = IntStream.rangeClosed(0, 50)
                .mapToDouble(i -> i == 50 ? 1 : 1 / (1 + Math.exp(14 - 0.36 * i)))
                .toArray();
        StringBuilder grid = new StringBuilder("PdfType: central\nFormat: lhagrid1\n---\n");
        grid.append(row(Arrays.stream(xs).boxed(), " "))
                .append('\n')
                .append(row(Arrays.stream(SCALES).boxed(), " "));
        grid.append('\n').append(row(Arrays.stream(PARTONS).boxed(), " ")).append('\n');
        for (double x : xs) {
            for (double q : SCALES) {
                grid.append(row(
                                Arrays.stream(PARTONS).mapToObj(id -> (float) densities.xf(builtIn, id, x, q * q)),
                                " "))
                        .append('\n');
            }
        }
        String info = """
                SetDesc: A toy made from the built-in set
                Format: lhagrid1
                NumMembers: 1
                Particle: %s
                Flavors: [%s]
                OrderQCD: 1
                MCharm: 1.4
                MBottom: 4.75
                AlphaS_Type: ipol
                AlphaS_Qs: [%s]
                AlphaS_Vals: [%s]
                """.formatted(
                        particle,
                        row(Arrays.stream(PARTONS).boxed(), ","),
                        row(Arrays.stream(SCALES).boxed(), ","),
                        row(Arrays.stream(SCALES).mapToObj(q -> builtIn.alphaS(q * q)), ","));
        try {
            Path folder = Files.createDirectories(parent.resolve(name));
            Files.writeString(folder.resolve(name + ".info"), info);
            Files.writeString(folder.resolve(name + "_0000.dat"), grid.append("---\n"));
            return folder.toString();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Writes a π⁺ whose u and d̄ both have the proton's d quark for their valence part. */
    public static String pion(Path parent) {
        return write(
                parent,
                "pion",
                "211",
                (pdf, id, x, q2) -> pdf.xf(id == 2 || id == -1 ? 1 : id == 1 || id == -2 ? -1 : id, x, q2));
    }

    private static String row(Stream<?> values, String separator) {
        return values.map(String::valueOf).collect(Collectors.joining(separator));
    }
}
