package org.laddermc.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.laddermc.report.Curves.bins;
import static org.laddermc.report.Curves.item;
import static org.laddermc.report.Curves.set;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.histo.Axis;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.Counter;
import org.laddermc.histo.Histogram1D;
import org.laddermc.histo.Histogram2D;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Item;
import org.laddermc.histo.Totals;
import org.laddermc.report.Measurements.Match;

class ComparisonTest {
    private static final String OURS = "/CDF_2009_I856131/d02-x01-y01";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"LadderMC 0.2.0, all, 1", "LadderMC 0.2.0, hardest, 0", "POWHEG, all, 0"})
    void aPlotOfFurtherJetsCautionsOfWholeLadders(String generator, String emissions, int cautions) throws IOException {
        Item first = item("/A/jet1", bins(1, 1, 2));
        HistogramSet set = HistogramSet.builder(List.of(""))
                .annotate(HistogramSet.GENERATOR, generator)
                .annotate(HistogramSet.CARD, "emissions: " + emissions + "\n")
                .add(first)
                .add(new Item("/A/jet2", first.content(), Map.of(Item.FURTHER_JETS, "1")))
                .build();
        String page = Files.readString(
                new Comparison(List.of(new Sample("a", set))).write(folder).page());

        assertThat(page.split("approximation, and too few", -1)).hasSize(cautions + 1);
        assertThat(page.split("height=\"524\"", -1)).as("plots with a footnote").hasSize(cautions + 1);
    }

    @Test
    void theNamesOfRivet3And4ShareAPlotAndItsData() {
        Path data = folder.resolve("D0_2008_I791230.yoda");
        HistogramFiles.write(data, set(item("/REF/D0_2008_I791230/d01-x01-y01", bins(1, 1, 2))));
        Comparison.Outcome outcome = new Comparison(List.of(
                        new Sample("3", set(item("/D0_2008_S7837160/d01-x01-y01", bins(1, 1, 2)))),
                        new Sample("4", set(item("/D0_2008_I791230/d01-x01-y01", bins(1, 1, 2))))))
                .data(folder)
                .write(folder.resolve("page"));

        assertThat(outcome.plots()).isOne();
        assertThat(outcome.agreements())
                .extracting(Comparison.Agreement::against)
                .containsExactly("data", "data");
        assertThat(outcome.notes()).isEmpty();
    }

    @Test
    void thePageHoldsTheTotalsAndEveryFilledHistogramAndOnlyText() throws IOException {
        String attack = "<script>\"'&";
        Counter all = new Counter(1);
        Counter negative = new Counter(1);
        all.set(0, 0, 10_000, 8000, 10_000);
        negative.set(0, 0, 1000, -1000, 1000);
        Histogram2D map = new Histogram2D(Axis.of(0, 1, 2), Axis.of(0, 1), 1);
        map.fill(0.5, 0.5, new double[] {1});
        HistogramSet set = HistogramSet.builder(List.of(""))
                .totals(new Totals(all, negative, 1870.32, 2.5))
                .annotate(HistogramSet.WARNING, "Not showered." + attack)
                .annotate(HistogramSet.CARD, attack)
                .annotate(HistogramSet.GENERATOR, attack)
                .add(new Item("/../" + attack, item("/x", bins(1, 1, 2)).content(), Map.of(Item.TITLE, attack)))
                .add(item("/A/h", bins(1, 1, 2)))
                .add(item("/A/H", bins(1, 1, 2)))
                .add(item("/A/empty", bins(1, 0, 0)))
                .add(new Item("/A/map", map, Map.of()))
                .add(new Item("/A/count", all, Map.of()))
                .build();
        Comparison.Outcome outcome = new Comparison(List.of(new Sample(attack, set))).write(folder);
        assertThat(outcome.plots()).isEqualTo(4);
        assertThat(folder.toFile().list((dir, name) -> name.endsWith(".pdf")))
                .containsExactlyInAnyOrder("script.pdf", "A_h.pdf", "A_H_2.pdf", "A_map.pdf");
        assertThat(Files.readString(outcome.page()))
                .contains("<td>10,000</td><td>1870.3 ± 2.5</td><td>10%</td><td>6,400</td>")
                .contains("<td>count</td><td>8000 ± 100</td>", "Not showered.&lt;script&gt;")
                .doesNotContain("<script", "http:", "https:", "empty");
    }

    @Test
    void bandsAreTheSevenPointEnvelopeAndTheSetsRule() {
        List<String> names = List.of(
                "Default",
                "MUR=2__MUF=1__LHAPDF=11000",
                "muR=0.5 muF=0.5",
                "LADDER_MUR=2",
                "MUR=2__MUF=0.5",
                "EXTRA__MUR=2",
                "MUR=1__MUF=1__LHAPDF=11001",
                "MUR=1__MUF=1__LHAPDF=11002");
        Histogram1D histogram = new Histogram1D(Axis.of(0, 1), names.size());
        histogram.fill(0.5, new double[] {10, 11, 9, 12, 50, 60, 30, 3});
        HistogramSet set = HistogramSet.builder(names)
                .annotate(HistogramSet.PDF_MEMBERS, "hessian CL=90 first=6 count=2")
                .build();
        PdfRule rule = (name, level, values) -> {
            assertThat(name + level + Arrays.toString(values)).isEqualTo("hessian90.0[10.0, 30.0, 3.0]");
            return new Coordinate(99, 4, 5);
        };
        assertThat(new Variations(set, rule).bands(histogram))
                .containsExactly(
                        new Series.Band("Scales", true, List.of(new Coordinate(10, 1, 2))),
                        new Series.Band("PDF", false, List.of(new Coordinate(10, 4, 5))));

        HistogramSet twoSets = HistogramSet.builder(names)
                .annotate(HistogramSet.PDF_MEMBERS, "hessian CL=90 first=6 count=1; replicas CL=68 first=7 count=1")
                .build();
        PdfRule byName = (name, level, values) ->
                name.equals("hessian") ? new Coordinate(0, values[1], 5) : new Coordinate(0, 40, 4 * values[1]);
        assertThat(new Variations(twoSets, byName).bands(histogram))
                .endsWith(new Series.Band("PDF", false, List.of(new Coordinate(10, 50, 13))));
    }

    @Test
    void dataAreFoundByPathThenByBins() {
        assertThat(match("/REF" + OURS, "/REF/CDF_2009_I856131/d03-x01-y01")).isEqualTo("/REF" + OURS + " ");
        assertThat(match("/REF/CDF_2009_S8383952/d02-x01-y01", "/REF/CDF_2009_S8383952/d03-x01-y01"))
                .isEqualTo("/REF/CDF_2009_S8383952/d02-x01-y01 Matched by its table number and bins.");
        assertThat(match("/REF/RIVET_ANALYSIS_NAME/d07-x01-y01"))
                .startsWith("/REF/RIVET_ANALYSIS_NAME/d07-x01-y01 Matched by its bins");
        assertThat(match("/REF/D0_2008_S7837160/d02-x01-y01")).isEqualTo("none ");
        assertThat(match("/REF/X/a", "/REF/X/b"))
                .isEqualTo(
                        "none These bins fit /REF/X/a, /REF/X/b; choose with --match " + OURS.substring(1) + "=TABLE.");
    }

    @Test
    void aTableWithTheSamePathButOtherBinsGivesWayToTheRightOne() {
        Measurements data = new Measurements();
        data.add(set(
                item("/REF" + OURS, bins(2, 1, 2, 3)), item("/REF/CDF_2009_I856131/d05-x01-y01", bins(1, 1, 2, 3))));
        assertThat(data.match(Map.of(OURS, bins(1, 1, 2, 3)))
                        .get(OURS)
                        .table()
                        .orElseThrow()
                        .path())
                .endsWith("d05-x01-y01");
        data.choose("d02-x01-y01", "d09");
        assertThatThrownBy(() -> data.match(Map.of(OURS, bins(1, 1)))).hasMessage("no table of the data is called d09");
    }

    @Test
    void dataAreFoundOnASearchPathWhateverTheAnalysisOptions() {
        HistogramFiles.write(folder.resolve("CDF_2009_I856131.yoda.gz"), set(item("/REF" + OURS, bins(1, 1))));
        Measurements data = new Measurements();
        data.addFolders(folder.resolve("none") + File.pathSeparator + File.pathSeparator + folder);
        String path = "/CDF_2009_I856131:LMODE=EL/d02-x01-y01";
        assertThat(data.match(Map.of(path, bins(1, 2))).get(path).table()).isPresent();
    }

    private static String match(String... tables) {
        Measurements data = new Measurements();
        List.of(tables).forEach(path -> data.add(item(path, bins(1, 1, 2, 3))));
        Match match = data.match(Map.of(OURS, bins(1, 4, 5, 6))).get(OURS);
        return match.table().map(Item::path).orElse("none") + " " + match.note();
    }
}
