package org.laddermc.report;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Item;
import org.laddermc.histo.Point;
import org.laddermc.histo.conventions.OpenBins;
import org.laddermc.histo.conventions.RivetNames;
import org.laddermc.io.InputException;

/** Published tables, and which of them belongs to which histogram. */
final class Measurements {
    static final String RIVET_NAME = "[A-Za-z0-9]+_\\d{4}_[IS]\\d+";

    /** A table for a histogram, or none; the note says what the reader should know of the choice. */
    record Match(Optional<Item> table, String note) {}

    private final Map<String, Item> tables = new LinkedHashMap<>();
    private final List<Path> folders = new ArrayList<>();
    private final Map<String, String> chosen = new LinkedHashMap<>();

    void add(HistogramSet set) {
        set.results().forEach(this::add);
    }

    void add(Item table) {
        if (Paths.isShown(table.path()) && table.content().dimension() == 2) {
            tables.putIfAbsent(Paths.ours(table.path()), OpenBins.closed(table));
        }
    }

    void addFolder(Path folder) {
        folders.add(folder);
    }

    void addFolders(String searchPath) {
        Arrays.stream(searchPath.split(File.pathSeparator))
                .filter(folder -> !folder.isBlank())
                .forEach(folder -> addFolder(Path.of(folder)));
    }

    void choose(String histogram, String table) {
        chosen.put(histogram, table);
    }

    /** Returns a match for each histogram: the user's choice, the same path, or else the same bins. */
    Map<String, Match> match(Map<String, List<Point>> histograms) {
        histograms.keySet().stream().map(Paths::analysis).distinct().forEach(this::load);
        Map<String, Match> matches = new LinkedHashMap<>();
        chosen.forEach((histogram, table) -> matches.put(
                only(histograms.keySet().stream(), histogram, "filled histogram"),
                new Match(
                        Optional.ofNullable(tables.get(only(
                                tables.keySet().stream(),
                                table.startsWith("/") ? Paths.ours(table) : table,
                                "table of the data"))),
                        "")));
        matches.replaceAll((path, match) -> match.table()
                .filter(table -> Bins.shared(
                                histograms.getOrDefault(path, List.of()),
                                table.content().points(0))
                        == 0)
                .map(table -> new Match(match.table(), "It has none of the histogram's bins."))
                .orElse(match));
        histograms.forEach((path, points) -> {
            Item table = tables.get(Paths.withoutOptions(path));
            if (table != null && fits(points, table)) {
                matches.putIfAbsent(path, new Match(Optional.of(table), ""));
            }
        });
        List<Item> free = new ArrayList<>(tables.values());
        matches.values()
                .forEach(match -> match.table()
                        .ifPresent(taken -> free.removeIf(t -> t.path().equals(taken.path()))));
        Map<String, List<Item>> candidates = new LinkedHashMap<>();
        histograms.forEach((path, points) -> {
            if (!matches.containsKey(path)) {
                candidates.put(
                        path,
                        free.stream()
                                .filter(table -> related(path, table) && fits(points, table))
                                .toList());
            }
        });
        candidates.forEach((path, fitting) -> matches.put(path, byBins(path, fitting, candidates)));
        return matches;
    }

    /** Agreement in value never decides, since that would favour the prediction. */
    private Match byBins(String path, List<Item> fitting, Map<String, List<Item>> candidates) {
        List<Item> sameName = fitting.stream()
                .filter(table -> Paths.name(table.path()).equals(Paths.name(path)))
                .toList();
        if (sameName.size() == 1) {
            boolean numbered = Paths.name(path).matches("d\\d+-.*");
            return new Match(
                    Optional.of(sameName.get(0)),
                    "Matched by its " + (numbered ? "table number" : "name") + " and bins.");
        }
        List<Item> telling = fitting.stream()
                .filter(table -> table.content().points(0).size() > 2)
                .filter(table -> candidates.entrySet().stream()
                        .noneMatch(other -> table.path().equals("/" + Paths.name(other.getKey()))
                                && other.getValue().contains(table)))
                .toList();
        if (telling.isEmpty()) {
            Item table = tables.get(Paths.withoutOptions(path));
            return new Match(Optional.empty(), table == null ? "" : table.path() + " has other bins and is not shown.");
        }
        Predicate<List<Item>> wantsIt = others ->
                others.stream().anyMatch(t -> t.path().equals(telling.get(0).path()));
        if (telling.size() == 1 && candidates.values().stream().filter(wantsIt).count() == 1) {
            return new Match(
                    Optional.of(telling.get(0)), "Matched by its bins alone: check that it is the same quantity.");
        }
        String names = telling.stream().limit(4).map(Item::path).collect(Collectors.joining(", "));
        return new Match(
                Optional.empty(),
                "These bins fit " + names + (telling.size() > 4 ? " and more" : "") + "; choose with --match "
                        + path.substring(1) + "=TABLE.");
    }

    /** Most of the bins of both must be the same. A table of the user's own, which has no folder, may be shorter. */
    private static boolean fits(List<Point> points, Item table) {
        List<Point> measured = table.content().points(0);
        int needed = Paths.folder(Paths.ours(table.path())).isEmpty()
                ? measured.size()
                : Math.max(points.size(), measured.size());
        return 2 * Bins.shared(points, measured) > needed;
    }

    /** A table under Rivet's name for one analysis is offered only to analyses of that experiment and year. */
    private static boolean related(String path, Item table) {
        String theirs = Paths.analysis(Paths.ours(table.path()));
        return !theirs.matches(RIVET_NAME)
                || !Paths.analysis(path).matches(RIVET_NAME + "|MC_.*")
                || Paths.analysis(path).startsWith(theirs.substring(0, theirs.lastIndexOf('_')));
    }

    private void load(String analysis) {
        if (analysis.matches("\\w[\\w.-]*")
                && tables.keySet().stream().noneMatch(p -> Paths.analysis(p).equals(analysis))) {
            folders.stream()
                    .flatMap(folder -> fileNames(analysis).map(folder::resolve))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .ifPresent(file -> add(HistogramFiles.read(file)));
        }
    }

    private static Stream<String> fileNames(String analysis) {
        return Stream.of(analysis, RivetNames.inRivet4(analysis))
                .flatMap(name -> Stream.of(".yoda", ".yoda.gz", ".aida").map(name::concat));
    }

    private static String only(Stream<String> paths, String given, String kind) {
        List<String> found = paths.filter(path -> path.equals(given) || path.endsWith("/" + given))
                .toList();
        if (found.size() != 1) {
            throw new InputException(
                    found.isEmpty()
                            ? "no " + kind + " is called " + given
                            : given + " may be " + found.get(0) + " or " + found.get(1) + "; give the whole path");
        }
        return found.get(0);
    }
}
