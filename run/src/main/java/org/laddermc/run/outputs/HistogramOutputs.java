package org.laddermc.run.outputs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.formats.HistogramFormats;
import org.laddermc.io.FileNames;

/**
 * Where the histograms of a run go.
 *
 * @param files histogram files, each in the format of its ending
 * @param plots the folder of a page of plots, or null
 */
public record HistogramOutputs(List<Path> files, @Nullable Path plots) {
    /** The ending that asks for histograms in ROOT's format, also where a plain {@code .root} means events. */
    public static final String ROOT_ENDING = ".histos.root";

    /** Refuses a file whose ending is not that of a histogram format. */
    public HistogramOutputs {
        files.forEach(HistogramFormats::checkEnding);
    }

    /** Returns whether a name has the {@link #ROOT_ENDING}. */
    public static boolean hasRootEnding(Path file) {
        return FileNames.uncompressed(file).toLowerCase(Locale.ROOT).endsWith(ROOT_ENDING);
    }

    /** Returns the outputs that would replace nothing, which are all that a failed run may write. */
    public HistogramOutputs withoutExisting(Consumer<String> warnings) {
        Predicate<Path> free = path -> {
            boolean taken = Files.isRegularFile(path) && path.toFile().length() > 0;
            if (taken) {
                warnings.accept(path + " is not replaced by the results of a damaged sample");
            }
            return !taken;
        };
        return new HistogramOutputs(
                files.stream().filter(free).toList(),
                plots != null && free.test(plots.resolve("index.html")) ? plots : null);
    }

    /** Warns if the run of this card is a shard whose histograms could not be merged with the others'. */
    public void checkMergeable(String card, Consumer<String> warnings) {
        if (card.lines().anyMatch(line -> line.startsWith("shard:") && !line.endsWith(" 1/1"))
                && !files.isEmpty()
                && files.stream().map(FileNames::ending).allMatch(List.of(".root", ".csv", ".json")::contains)) {
            warnings.accept((FileNames.ending(files.get(0)).equals(".root")
                            ? "ROOT histograms of shards cannot be merged, and hadd multiplies their cross section;"
                            : "the CSV and JSON files of shards cannot be merged;")
                    + " write a .yoda file too, and give those to 'laddermc merge'");
        }
    }

    /** Writes them all. */
    public void write(HistogramSet set) {
        files.forEach(file -> HistogramFiles.write(file, set));
        if (plots != null) {
            String generator = set.annotation(HistogramSet.GENERATOR);
            Plots.write(plots, generator.lines().findFirst().orElse("events").split(", ", 2)[0], set);
        }
    }
}
