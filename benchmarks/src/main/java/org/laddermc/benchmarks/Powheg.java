package org.laddermc.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * Measures the events per CPU second that a process of POWHEG BOX writes on one core, once its grids exist.
 *
 * @param cards the parts of its input
 * @param folder where the first measurement makes the grids
 */
record Powheg(Workshop shop, Path program, List<Path> cards, Path folder, int lhapdfId) implements DoubleSupplier {
    private static final int EVENTS = 30_000;

    @Override
    public double getAsDouble() {
        try {
            if (!Files.exists(folder)) {
                Files.createDirectory(folder);
                System.err.println("The set-up of " + folder.getFileName() + " took " + Math.round(seconds(1)) + " s");
            }
            return EVENTS / (seconds(EVENTS) - seconds(1));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private double seconds(int events) throws IOException {
        StringBuilder input = new StringBuilder();
        for (Path card : cards) {
            input.append(Files.readString(card));
        }
        input.append("numevts " + events + "\nlhans1 " + lhapdfId + "\nlhans2 " + lhapdfId + "\n");
        Files.writeString(folder.resolve("powheg.input"), input);
        Files.deleteIfExists(folder.resolve("pwgevents.lhe"));
        return shop.run(Workshop.onOneCoreIn(folder, program)).cpu();
    }
}
