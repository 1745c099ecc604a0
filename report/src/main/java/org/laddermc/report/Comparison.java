package org.laddermc.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.laddermc.histo.Item;
import org.laddermc.histo.Point;
import org.laddermc.histo.conventions.OpenBins;
import org.laddermc.histo.formats.HistogramFormats;
import org.laddermc.histo.latex.Latex;
import org.laddermc.io.Failures;
import org.laddermc.io.InputException;
import org.laddermc.io.InputFile;
import org.laddermc.report.Measurements.Match;
import org.laddermc.report.Overlay.Curve;

/**
 * The page that sets samples against each other and against data. Histograms of the same path share a plot, and those
 * that are empty in every sample are left out. Data are also looked for on {@code RIVET_DATA_PATH}.
 *
 * <pre>{@code
 * new Comparison(List.of(new Sample("LadderMC", histograms))).write(Path.of("plots"));
 * }</pre>
 */
public final class Comparison {
    /** The χ² of one sample's histogram against the data or, without data, against the first sample. */
    public record Agreement(String path, String sample, String against, ChiSquared chiSquared) {}

    /** What was written; the notes are the cautions that the page shows about matching histograms and data. */
    public record Outcome(Path page, int plots, List<Agreement> agreements, List<String> notes) {}

    private final List<Sample> samples = new ArrayList<>();
    private final Measurements measurements = new Measurements();
    private final Set<String> dataNotes = new LinkedHashSet<>();
    private final List<Path> dataFiles = new ArrayList<>();
    private View view = View.AUTOMATIC;
    private int reference = -1;
    private boolean png;
    private String title = "";
    private Predicate<String> wanted = path -> true;
    private @Nullable PdfRule pdfRule;
    private boolean bands = true;
    private boolean dataGiven;

    /** Starts a comparison. A sample that holds only {@code /REF} paths is taken as data, if there are others. */
    public Comparison(List<Sample> given) {
        Predicate<Sample> isData = sample -> !sample.histograms().results().isEmpty()
                && sample.histograms().results().stream().allMatch(item -> Paths.isData(item.path()));
        for (Sample sample : given) {
            if (isData.test(sample) && !given.stream().allMatch(isData)) {
                measurements.add(sample.histograms());
                dataGiven = true;
            } else {
                samples.add(sample);
            }
        }
    }

    /** Adds a file of data in YODA, AIDA or CSV, or a folder in which files are named after their analyses. */
    public Comparison data(Path fileOrFolder) {
        if (Files.isDirectory(fileOrFolder)) {
            measurements.addFolder(fileOrFolder);
        } else {
            dataFiles.add(fileOrFolder);
            try (InputFile input = InputFile.open(fileOrFolder)) {
                if (DataCsv.takes(fileOrFolder) && !HistogramFormats.recognises(input.head())) {
                    DataCsv.read(input, fileOrFolder, dataNotes).forEach(measurements::add);
                } else {
                    measurements.add(HistogramFormats.read(input));
                }
            }
        }
        dataGiven = true;
        return this;
    }

    /** Gives a histogram its table of data; each is named by its path or the end of it, and CSV by its file. */
    public Comparison match(String histogram, String table) {
        measurements.choose(
                histogram, table.matches("(?i)[^\\x00]*\\.(csv|tsv|txt|dat)") ? DataCsv.pathOf(Path.of(table)) : table);
        return this;
    }

    /** Sets the page's title, which otherwise lists the samples. */
    public Comparison title(String text) {
        title = text;
        return this;
    }

    /** Keeps only the histograms whose paths pass a test; it is an error if that leaves none. */
    public Comparison only(Predicate<String> paths) {
        wanted = paths;
        return this;
    }

    /** Gives the rule for PDF bands; without it none is drawn. */
    public Comparison pdfRule(PdfRule rule) {
        pdfRule = rule;
        return this;
    }

    /** Says whether scale and PDF bands are drawn, as they are at first. */
    public Comparison bands(boolean drawn) {
        bands = drawn;
        return this;
    }

    /** Sets the axes of every plot. */
    public Comparison view(View axes) {
        view = axes;
        return this;
    }

    /** Names the sample that the lower panels divide by, in place of the data or the first sample. */
    public Comparison reference(String label) {
        List<String> labels = samples.stream().map(Sample::label).toList();
        reference = labels.contains(label)
                ? labels.indexOf(label)
                : label.matches("[1-9]\\d?") ? Integer.parseInt(label) - 1 : -1;
        if (reference >= labels.size() || (reference < 0 && !label.equalsIgnoreCase("data"))) {
            throw new InputException("no sample is called " + Failures.quote(label)
                    + ", so it cannot be the reference; the samples are " + String.join(", ", labels));
        }
        return this;
    }

    /** Says whether each plot is also written as PNG. */
    public Comparison png(boolean written) {
        png = written;
        return this;
    }

    /** Writes {@code index.html}, and each plot as SVG, PDF and CSV, into a folder. */
    public Outcome write(Path folder) {
        measurements.addFolders(Objects.requireNonNullElse(System.getenv("RIVET_DATA_PATH"), ""));
        List<Variations> variations = samples.stream()
                .map(s -> new Variations(s.histograms(), pdfRule))
                .toList();
        Map<String, List<Curve>> curves = curves(variations);
        Map<String, List<Point>> binnings = new LinkedHashMap<>();
        curves.forEach((path, copies) -> {
            if (copies.get(0).item().content().dimension() == 2) {
                binnings.put(path, copies.get(0).item().content().points(0));
            }
        });
        String example = curves.keySet().stream().findFirst().orElse("");
        Map<String, Match> matches = measurements.match(binnings);
        if (curves.keySet().removeIf(wanted.negate()) && curves.isEmpty()) {
            throw new InputException("none of the filled histograms is chosen; their paths are like " + example);
        }
        matches.keySet().removeIf(wanted.negate());
        String labels = samples.stream().map(s -> Latex.plain(s.label())).collect(Collectors.joining(", "));
        Page page = new Page(title.isEmpty() ? labels : title).png(png);
        Summary.add(page, samples, variations);
        List<String> notes = new ArrayList<>(dataNotes);
        if (curves.isEmpty()) {
            notes.add("No histogram is filled, so there is nothing to plot.");
        } else if (samples.size() > 1 && curves.values().stream().allMatch(copies -> copies.size() == 1)) {
            notes.add("No histogram is filled in more than one sample: run the same analysis on each.");
        }
        if (dataGiven
                && !curves.isEmpty()
                && matches.values().stream().allMatch(match -> match.table().isEmpty())) {
            notes.add("No table of the data was matched to a histogram by its path or bins. Run the measurement's own"
                    + " analysis (see 'laddermc analyses'), or pair them with --match.");
        }
        notes.forEach(page::warning);
        matches.forEach((path, match) -> {
            if (!match.note().isEmpty()) {
                notes.add(path + ": "
                        + match.table().map(table -> table.path() + ". ").orElse("") + match.note());
            }
        });
        Sections sections = new Sections(page, samples, matches, view, reference);
        sections.add(curves);
        dataFiles.forEach(file -> page.requireSpared(folder, file));
        return new Outcome(page.write(folder), sections.plots(), sections.agreements(), notes);
    }

    /** Returns the filled copies of each histogram, by path. */
    private Map<String, List<Curve>> curves(List<Variations> variations) {
        Map<String, List<Curve>> curves = new LinkedHashMap<>();
        for (int i = 0; i < samples.size(); i++) {
            for (Item stored : samples.get(i).histograms().results()) {
                Item item = OpenBins.closed(stored);
                String path = Paths.ours(item.path());
                if (Paths.isData(item.path())
                        && samples.get(i)
                                .histograms()
                                .find(Paths.withoutRef(item.path()))
                                .isPresent()) {
                    measurements.add(item);
                } else if (Paths.isShown(path) && isFilled(item)) {
                    boolean banded = bands && item.content().dimension() > 1 && wanted.test(path);
                    List<Curve> copies = curves.computeIfAbsent(path, key -> new ArrayList<>());
                    copies.add(new Curve(
                            samples.get(i).label(),
                            i,
                            item,
                            banded ? variations.get(i).bands(item.content()) : List.of()));
                    copies.removeIf(copy -> copy.item().content().dimension()
                            != copies.get(0).item().content().dimension());
                }
            }
        }
        return curves;
    }

    private static boolean isFilled(Item item) {
        return item.content().points(0).stream()
                .mapToDouble(point -> point.measured().value())
                .anyMatch(value -> value != 0 && Double.isFinite(value));
    }
}
