package org.laddermc.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Item;
import org.laddermc.histo.conventions.CardNotes;
import org.laddermc.histo.latex.Latex;
import org.laddermc.report.Comparison.Agreement;
import org.laddermc.report.Measurements.Match;
import org.laddermc.report.Overlay.Curve;

/** The body of a comparison: a section for each analysis, with a table of its single numbers and then its plots. */
final class Sections {
    private static final String FURTHER_JETS =
            "LadderMC has one exact emission; further jets are the ladder's approximation, and too few.";
    private static final Match NO_DATA = new Match(Optional.empty(), "");

    private final Page page;
    private final List<Sample> samples;
    private final Map<String, Match> matches;
    private final List<Agreement> agreements = new ArrayList<>();
    private final Map<List<Integer>, List<List<String>>> factsOfSamples = new HashMap<>();
    private final View view;
    private final int reference;
    private int plots;

    Sections(Page page, List<Sample> samples, Map<String, Match> matches, View view, int reference) {
        this.view = view;
        this.reference = reference;
        this.page = page;
        this.samples = samples;
        this.matches = matches;
    }

    int plots() {
        return plots;
    }

    List<Agreement> agreements() {
        return agreements;
    }

    void add(Map<String, List<Curve>> curves) {
        Map<String, Map<String, List<Curve>>> byFolder = new LinkedHashMap<>();
        curves.forEach((path, copies) -> byFolder.computeIfAbsent(Paths.folder(path), key -> new LinkedHashMap<>())
                .put(path, copies));
        byFolder.forEach((folder, inside) -> {
            page.heading(folder.isEmpty() ? "Histograms" : folder);
            numbers(inside);
            inside.forEach(this::figures);
        });
        if (!agreements.isEmpty()) {
            page.text("χ² adds the data's errors and the samples' statistical errors in quadrature. It takes the bins"
                    + " as unrelated and leaves out the scale and PDF bands.");
        }
    }

    private void numbers(Map<String, List<Curve>> curves) {
        List<String> head = new ArrayList<>(List.of("Quantity"));
        samples.forEach(sample -> head.add(Latex.plain(sample.label())));
        List<List<String>> rows = new ArrayList<>(List.of(head));
        curves.forEach((path, copies) -> {
            Item first = copies.get(0).item();
            if (first.content().dimension() == 1) {
                String title = Latex.plain(first.annotation(Item.TITLE));
                List<String> row = new ArrayList<>(List.of(title.isEmpty() ? Paths.name(path) : title));
                samples.forEach(sample -> row.add("–"));
                copies.forEach(copy -> row.set(
                        copy.look() + 1,
                        Summary.measured(copy.item().content().points(0).get(0).measured())));
                rows.add(row);
            }
        });
        if (rows.size() > 1) {
            page.table(rows);
        }
    }

    /** With one emission alone, further jets are those of the shower that followed. */
    private boolean showsLadderJets(Curve curve) {
        HistogramSet set = samples.get(curve.look()).histograms();
        return curve.item().annotation(Item.FURTHER_JETS).equals("1")
                && set.annotation(HistogramSet.GENERATOR).contains("LadderMC")
                && set.annotation(HistogramSet.CARD).lines().noneMatch("emissions: hardest"::equals);
    }

    /** Returns what a plot says of its samples, and then of the analysis and its cuts. */
    private List<List<String>> facts(String path, List<Curve> copies, List<String> more) {
        List<List<String>> groups = new ArrayList<>(factsOfSamples.computeIfAbsent(
                copies.stream().map(Curve::look).toList(),
                looks -> RunFacts.of(looks.stream().map(samples::get).toList())));
        List<String> last = new ArrayList<>();
        if (Paths.analysis(path).matches(Measurements.RIVET_NAME)) {
            last.add(Paths.folder(path));
        }
        List<String> cuts = copies.stream()
                .map(copy -> copy.item().annotation(CardNotes.SELECTION))
                .toList();
        boolean shared = cuts.stream().filter(cut -> !cut.isEmpty()).distinct().count() < 2
                && !(path.startsWith("/CARD/") && cuts.contains(""));
        for (int i = 0; i < cuts.size(); i++) {
            if (!cuts.get(i).isEmpty()) {
                String text = (shared ? "" : copies.get(i).label() + ": ") + cuts.get(i);
                boolean longList =
                        text.length() > 80 && path.startsWith("/CARD/") && !text.matches(".*\\b(or|not)\\b.*");
                last.addAll(List.of(text.split(longList ? "; | and " : "; ", -1)));
            }
        }
        groups.add(Stream.concat(shared ? last.stream().distinct() : last.stream(), more.stream())
                .toList());
        return groups;
    }

    private void figures(String path, List<Curve> copies) {
        int dimension = copies.get(0).item().content().dimension();
        if (dimension == 2) {
            Overlay overlay = new Overlay(path, copies, matches.getOrDefault(path, NO_DATA), reference);
            overlay.plot.present(facts(path, copies, overlay.facts), view);
            if (copies.stream().anyMatch(this::showsLadderJets)) {
                overlay.caution(FURTHER_JETS);
            }
            page.figure(path, overlay.plot, overlay.caption, overlay.numbers);
            agreements.addAll(overlay.agreements);
            plots++;
        } else if (dimension == 3) {
            for (Curve copy : copies) {
                String title = copy.item().annotations().getOrDefault(Item.TITLE, path.substring(1));
                String name = samples.size() == 1 ? path : path + " " + Latex.plain(copy.label());
                HeatMap map = new HeatMap(samples.size() == 1 ? title : copy.label() + ": " + title, copy.item());
                map.present(facts(path, List.of(copy), List.of()), view);
                page.figure(name, map, List.of(), List.of(BinTable.ofCurve(copy.label(), copy.item(), copy.bands())));
                plots++;
            }
        }
    }
}
