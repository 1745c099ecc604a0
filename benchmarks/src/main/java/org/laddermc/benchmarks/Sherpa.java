package org.laddermc.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleSupplier;
import org.laddermc.io.InputException;

/**
 * Measures the showered events per CPU second of Sherpa's MC@NLO, on one core and without output.
 *
 * @param bin the folder of its programs
 * @param sources the folder {@code benchmarks/peers}
 * @param folder where its set-up is found, or else made by the first measurement
 */
record Sherpa(Workshop shop, Path bin, Path sources, Path folder, String set) implements DoubleSupplier {
    private static final int FEW = 500;
    private static final int MANY = 5500;

    @Override
    public double getAsDouble() {
        try {
            setUp();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return (MANY - FEW) / (seconds(MANY) - seconds(FEW));
    }

    private void setUp() throws IOException {
        Path card = sources.resolve("sherpa.dat");
        Path copy = folder.resolve("Run.dat");
        Path done = folder.resolve("set-up-done");
        if (!Files.exists(copy)) {
            Files.createDirectories(folder);
            Files.copy(card, copy);
            double seconds = shop.run(
                            Workshop.onOneCoreIn(folder, sources.resolve("set-up-sherpa"), bin.toString(), set))
                    .cpu();
            System.err.println("Sherpa's set-up took " + Math.round(seconds) + " s");
            Files.createFile(done);
        } else if (!Files.exists(done) || Files.mismatch(card, copy) >= 0) {
            throw new InputException(folder + ": this set-up of Sherpa is unfinished or of another card; delete it");
        }
    }

    /** Sherpa can exit with 0 after a crash, so its count of events is checked. */
    private double seconds(int events) {
        double seconds = shop.run(
                        Workshop.onOneCoreIn(folder, bin.resolve("Sherpa"), "PDF_SET=" + set, "EVENTS=" + events))
                .cpu();
        if (!shop.output().contains("Event " + events + " (")) {
            throw new InputException("Sherpa did not make its " + events + " events:\n" + shop.output());
        }
        return seconds;
    }
}
