package org.laddermc.io.root;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.io.InputException;
import org.laddermc.io.root.RootHistograms.Cells;
import org.laddermc.io.root.RootHistograms.Coordinates;
import org.laddermc.io.root.RootHistograms.Moments;
import org.laddermc.io.root.RootHistograms.Titles;
import org.laddermc.testing.Jsroot;
import org.laddermc.testing.Needs;

class RootFileTest {
    private static final Titles TITLES = new Titles("Z → ℓℓ; " + "long ".repeat(80), "p_{T}", "dσ/dp_{T}");
    private static final double[] EDGES = {0, 0.1, 7};
    private static final Cells WEIGHTS = new Cells(new double[] {1, -2.5, 1e-300, 4}, new double[] {5, 6, 7, 8});
    private static final Cells VALUES = new Cells(new double[] {9, 10, 11, 12}, new double[] {13, 14, 15, 16});
    private static final Cells GRID = new Cells(
            new Random(1).doubles(12).toArray(), new Random(2).doubles(12).toArray());
    private static final Moments MOMENTS = new Moments(21, 22, 23, 24, 25, 26, 27, 28);

    @TempDir
    Path folder;

    private Path everyKind(String name) {
        Path path = folder.resolve(name);
        try (RootFile file = RootFile.create(path)) {
            file.put("/A/pt", RootHistograms.histogram(TITLES, EDGES, WEIGHTS, MOMENTS));
            file.put("/B/C/map", RootHistograms.histogram2D(TITLES, EDGES, new double[] {-1, 1}, GRID, MOMENTS));
            file.put("/A/mean[MUR=2]", RootHistograms.profile(TITLES, EDGES, WEIGHTS, VALUES, MOMENTS));
            Coordinates x = new Coordinates(EDGES, new double[] {1, 2, 3}, new double[] {4, 5, 6});
            Coordinates y = new Coordinates(new double[] {7, 8, 9}, new double[] {3, 2, 1}, new double[] {6, 5, 4});
            file.put("points;a:b", RootHistograms.graph(new Titles("a;b", "x", "y"), x, y));
            file.put("card", RootObject.text("process: z\n"));
            file.put("sigma", RootObject.number(1870.25));
            file.finish();
        }
        return path;
    }

    @Test
    void jsrootReadsEveryKindOfObject() {
        Jsroot read = Jsroot.read(everyKind("all.root"));

        assertThat(read.paths()).containsExactly("A/pt", "A/mean[MUR=2]", "B/C/map", "points_a_b", "card", "sigma");
        assertThat(read.members("A/pt"))
                .containsAllEntriesOf(Map.of(
                        "_typename", "TH1D",
                        "fName", "pt",
                        "fTitle", TITLES.title(),
                        "fXaxis.fTitle", "p_{T}",
                        "fYaxis.fTitle", "dσ/dp_{T}",
                        "fXaxis.fXbins", "0 0.1 7",
                        "fArray", "1 -2.5 1e-300 4",
                        "fSumw2", "5 6 7 8",
                        "fEntries", "21",
                        "fTsumwx2", "25"));
        assertThat(read.members("A/mean[MUR=2]"))
                .containsAllEntriesOf(Map.of(
                        "_typename", "TProfile",
                        "fArray", "9 10 11 12",
                        "fSumw2", "13 14 15 16",
                        "fBinEntries", "1 -2.5 1e-300 4",
                        "fBinSumw2", "5 6 7 8",
                        "fTsumwy2", "27"));
        assertThat(read.members("B/C/map"))
                .containsAllEntriesOf(
                        Map.of("_typename", "TH2D", "fNcells", "12", "fYaxis.fXbins", "-1 1", "fTsumwxy", "28"));
        assertThat(read.numbers("B/C/map", "fArray")).containsExactly(GRID.sum());
        assertThat(read.numbers("B/C/map", "fSumw2")).containsExactly(GRID.sumOfSquares());
        assertThat(read.members("points_a_b"))
                .containsAllEntriesOf(Map.of(
                        "_typename", "TGraphAsymmErrors",
                        "fTitle", "a#;b;x;y",
                        "fX", "0 0.1 7",
                        "fEXlow", "1 2 3",
                        "fEXhigh", "4 5 6",
                        "fY", "7 8 9",
                        "fEYlow", "3 2 1",
                        "fEYhigh", "6 5 4"));
        assertThat(read.text("card", "fString")).isEqualTo("process: z\n");
        assertThat(read.number("sigma", "fVal")).isEqualTo(1870.25);
    }

    @Test
    void classesAreDescribedAsRootDescribesThem() {
        Map<String, Map<String, String>> byRoot = new HashMap<>();
        for (String name : List.of("uproot-issue-722.root", "hepdata_full.root", "uproot-sample-6.20.04-zlib.root")) {
            byRoot.putAll(descriptions(Jsroot.read(Needs.data("formats/root/" + name))));
        }
        Path path = folder.resolve("tree.root");
        try (RootFile file = RootFile.create(path)) {
            new Tree<>(file, "events", EventColumns.of(List.of("Default"), false, false, false)).finish("");
            file.finish();
        }
        Map<String, Map<String, String>> ours = descriptions(Jsroot.read(everyKind("all.root")));
        ours.putAll(descriptions(Jsroot.read(path)));

        // The reference files lack these classes; the checksums are those that uproot 4.3 holds for ROOT 6.24.
        assertThat(ours.remove("TH2")).containsEntry("fCheckSum", Long.toString(0x0182347FL));
        assertThat(ours.remove("TH2D")).containsEntry("fCheckSum", Long.toString(0x7FBA82F0L));
        assertThat(ours.remove("TProfile")).containsEntry("fCheckSum", Long.toString(0x4BEDEE54L));
        assertThat(ours.remove("TParameter<double>")).containsEntry("fClassVersion", "2");
        assertThat(ours).containsKeys("TH1D", "TGraphAsymmErrors", "TTree", "TBranch", "TLeafD", "TObjString");
        ours.forEach((name, description) -> assertThat(description).as(name).isEqualTo(byRoot.get(name)));
    }

    /** Leaves out the members' comments and the status bits. */
    private static Map<String, Map<String, String>> descriptions(Jsroot file) {
        Map<String, Map<String, String>> all = new HashMap<>();
        for (String name : file.classes()) {
            Map<String, String> description = new TreeMap<>(file.members("#" + name));
            description.keySet().removeIf(member -> member.endsWith("fTitle") || member.endsWith("fBits"));
            all.put(name, description);
        }
        return all;
    }

    @Test
    void theSameContentsGiveTheSameBytes() {
        assertThat(everyKind("one.root")).hasSameBinaryContentAs(everyKind("another.root"));
    }

    @Test
    void aNameThatIsTakenIsRefusedAndTheOlderFileStays() throws IOException {
        Path path = Files.writeString(folder.resolve("old.root"), "old");
        try (RootFile file = RootFile.create(path)) {
            file.put("/A/b", RootObject.number(1));
            for (String taken : List.of("/A/b", "/A/b/c")) {
                assertThatThrownBy(() -> file.put(taken, RootObject.number(2)))
                        .isInstanceOf(InputException.class)
                        .hasMessage(path + ": cannot store " + taken + ": the name 'b' is taken");
            }
            assertThatThrownBy(() -> file.put("/", RootObject.number(2))).isInstanceOf(InputException.class);
        }
        assertThat(path).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("old.root");
    }

    @Test
    void aPayloadPastSixteenMegabytesIsSplitIntoBlocks() throws DataFormatException {
        byte[] plain = new byte[0xFF_FFFF + 3];
        plain[plain.length - 1] = 42;
        byte[] stored = Payload.zstd(plain).stored();

        assertThat(stored).startsWith('Z', 'L', 8);
        int second = 9 + (stored[3] & 255) + ((stored[4] & 255) << 8) + ((stored[5] & 255) << 16);
        Inflater inflater = new Inflater();
        inflater.setInput(stored, second + 9, stored.length - second - 9);
        byte[] rest = new byte[4];
        assertThat(inflater.inflate(rest)).isEqualTo(3).isEqualTo(stored[second + 6]);
        assertThat(rest).containsExactly(0, 0, 42, 0);
    }
}
