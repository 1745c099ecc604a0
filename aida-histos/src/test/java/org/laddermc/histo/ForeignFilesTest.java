package org.laddermc.histo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.laddermc.histo.Runs.content;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.testing.Needs;

class ForeignFilesTest {
    static final String YODA_2 = """
            BEGIN YODA_ESTIMATE1D_V3 /REF/A/d01-x01-y01
            Title: 'It''s $p_T$'
            ---
            Edges(A1): [0, 1, 2, 4]
            MaskedBins: [2]
            ErrorLabels: ["stat", "sys,lumi"]
            nan --- --- --- ---
            5.0 -3 3 4 -4
            6.0 -1 1 --- ---
            7.0 -1 2 --- ---
            nan --- --- --- ---
            END YODA_ESTIMATE1D_V3
            BEGIN YODA_BINNEDESTIMATE<S>_V3 /REF/A/d02-x01-y01
            ---
            Edges(A1): ["66 - 116", "ee"]
            nan
            1
            2
            END YODA_BINNEDESTIMATE<S>_V3
            BEGIN YODA_PROFILE1D_V3 /A/p
            ---
            Edges(A1): [0, 1]
            0 0 0 0 0 0 0 0
            2 2 1 0.5 6 20 3 2
            0 0 0 0 0 0 0 0
            END YODA_PROFILE1D_V3
            """;
    static final String AIDA = """
            <?xml version="1.0" encoding="ISO-8859-1" ?>
            <!DOCTYPE aida SYSTEM "no-such-file.dtd">
            <aida version="3.3">
              <profile1d name="p" path="/A/" title="Größe">
                <axis direction="x" numberOfBins="2" min="0" max="4"/>
                <data1d>
                  <bin1d binNum="1" entries="4" height="3" error="0.5" rms="2"/>
                  <bin1d binNum="&OVERFLOW;" entries="1" height="9"/>
                </data1d>
              </profile1d>
              <cloud1d name="c" maxEntries="9"><entries1d><entry1d valueX="1" weight="2"/></entries1d></cloud1d>
              <tuple name="t"><rows><row/></rows></tuple>
            </aida>
            """;

    @Test
    void estimatesBecomePointsWithTheirErrorsInQuadrature() {
        HistogramSet set = Runs.read(YODA_2);
        assertThat(set.results().get(0).annotation(Item.TITLE)).isEqualTo("It's $p_T$");
        assertThat(content(set, "/REF/A/d01-x01-y01").points(0))
                .containsExactly(
                        Point.of(Coordinate.of(0.5, 0.5), Coordinate.of(5, 5)),
                        Point.of(Coordinate.of(3, 1), new Coordinate(7, 1, 2)));
        assertThat(content(set, "/REF/A/d02-x01-y01").points(0).stream().map(Point::x))
                .containsExactly(Coordinate.of(91, 25), Coordinate.of(2, 0.5));
        assertThat(((Profile1D) content(set, "/A/p")).mean(1, 0)).isEqualTo(Coordinate.of(3, 1));
    }

    @Test
    void aidaProfilesKeepTheirErrorsAndSkippedObjectsAreNamed() {
        HistogramSet set = Runs.read(AIDA.getBytes(ISO_8859_1));
        Profile1D profile = (Profile1D) content(set, "/A/p");
        assertThat(profile.mean(2, 0).value()).isEqualTo(3);
        assertThat(profile.mean(2, 0).plus()).isCloseTo(0.5, within(1e-14));
        assertThat(profile.mean(3, 0).value()).isEqualTo(9);
        assertThat(set.results().get(0).annotation(Item.TITLE)).isEqualTo("Größe");
        assertThat(((Binned) content(set, "/c")).integral(0, false)).isEqualTo(2);
        assertThat(set.annotation(HistogramSet.WARNING)).isEqualTo("These AIDA objects were not read: 1 tuple.");
    }

    @Test
    void editorsChangeNothing() {
        for (String clean : List.of(YODA_2, AIDA)) {
            List<Item> expected = Runs.read(clean).items();
            for (String edited : List.of(
                    "\ufeff" + clean,
                    clean.replace("\n", " \r\n"),
                    "\n\n" + clean.strip(),
                    clean.replace("\n", "\n\n\t"))) {
                Runs.assertSameItems(Runs.read(edited).items(), expected, 0);
            }
            Runs.assertSameItems(Runs.read(clean.getBytes(UTF_16)).items(), expected, 0);
        }
    }

    @ParameterizedTest
    @CsvSource({"formats/yoda, 12", "formats/aida, 6", "measurements, 10"})
    void everyReferenceFileReadsAndConverts(String name, int count, @TempDir Path folder) throws IOException {
        try (Stream<Path> listed = Files.list(Needs.data(name))) {
            List<Path> files = listed.filter(f -> f.toString().matches(".*\\.(yoda|aida)(\\.gz)?"))
                    .toList();
            assertThat(files).hasSize(count);
            for (Path file : files) {
                HistogramSet set = HistogramFiles.read(file);
                assertThat(set.results()).as("%s", file).isNotEmpty();
                Path copy = folder.resolve(name.endsWith("aida") ? "a.yoda" : "a.aida");
                HistogramFiles.write(copy, set);
                Runs.assertSameItems(HistogramFiles.read(copy).items(), set.items(), 1e-12);
            }
        }
    }

    @Test
    void hepDataGivesTheSamePointsInBothVersions() {
        HistogramSet old = read("formats/yoda/yoda1_hepdata.yoda");
        HistogramSet current = read("formats/yoda/yoda2_hepdata.yoda");
        assertThat(current.items()).hasSameSizeAs(old.items());
        for (Item item : old.items()) {
            List<Point> points = content(current, item.path()).points(0);
            assertThat(points).hasSameSizeAs(item.content().points(0));
            for (Point wanted : item.content().points(0)) {
                double tolerance = 1e-6 * Math.abs(wanted.measured().value());
                assertThat(points)
                        .as(item.path())
                        .anyMatch(found -> found.x().value() == wanted.x().value()
                                && found.measured().value() == wanted.measured().value()
                                && Math.abs(found.measured().minus()
                                                - wanted.measured().minus())
                                        <= tolerance);
            }
        }
    }

    @Test
    void otherProgramsNumbersArrive() {
        Totals rivet = read("formats/yoda/yoda1_rivet3_mc_ATLAS_2019_I1768911.yoda.gz")
                .totals()
                .orElseThrow();
        assertThat(rivet.crossSection()).isEqualTo(2382.675);
        assertThat(rivet.events()).isEqualTo(1000);
        assertThat(rivet.negativeShare()).isNaN();
        Binned map = (Binned) content(read("formats/yoda/yoda2_histo2d.yoda"), "/");
        assertThat(map.integral(0, true)).isEqualTo(19306);
        Histogram1D jaida = (Histogram1D) content(read("formats/aida/jaida_histogram1d.aida"), "/pt");
        assertThat(jaida.axis().edges()).containsExactly(0, 1, 3, 10);
        assertThat(jaida.sums(2, 0)).containsExactly(new double[] {0.3, 0.29, 0.5, 0.9166667}, within(1e-7));
        assertThat(read("formats/aida/jaida_hps_gzipped.aida").items().stream()
                        .mapToDouble(item -> ((Binned) item.content()).totalEntries(true))
                        .sum())
                .isEqualTo(80_983 + 24_129);
    }

    private static HistogramSet read(String name) {
        return HistogramFiles.read(Needs.data(name));
    }
}
