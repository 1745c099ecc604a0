package org.laddermc.histo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.testing.Jsroot;
import org.laddermc.testing.Needs;
import org.xml.sax.InputSource;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

class WrittenFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"a.yoda, 0", "a.YODA.gz, 0", "a.aida, 1e-14"})
    void runsOfAnySizeComeBack(String name, double tolerance) {
        for (int events : new int[] {1, 2, 7, 30, 500}) {
            HistogramSet set = Runs.run(events, 2 * events, 1)
                    .annotate("Card", "a: 1\n  b: [\"ü\"]\n")
                    .build();
            HistogramSet back = roundTrip(name, set);
            Runs.assertSameItems(back.items(), set.items(), tolerance);
            assertThat(back.weightNames()).isEqualTo(Runs.WEIGHTS);
            assertThat(back.annotations()).isEqualTo(set.annotations());
            assertThat(back.totals().orElseThrow().crossSection(1))
                    .isEqualTo(set.totals().orElseThrow().crossSection(1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.yoda", "a.aida"})
    void anyTitleStaysText(String name) {
        List<String> parts = List.of(
                "a",
                " ",
                "\n",
                "\t",
                "\r",
                ": ",
                "#",
                "\"",
                "'",
                "\\",
                "\\n",
                "$",
                "<",
                "&",
                "]]>",
                "~",
                "{",
                "[",
                "=",
                "|",
                "---",
                "φ",
                "\nEND YODA_COUNTER_V2\n",
                "BEGIN ");
        Random random = new Random(1);
        HistogramSet.Builder builder = HistogramSet.builder(List.of(""));
        for (int i = 0; i < 500; i++) {
            String title = random.ints(1 + random.nextInt(5), 0, parts.size())
                    .mapToObj(parts::get)
                    .collect(Collectors.joining());
            builder.add(
                    new Item("/dir/h " + i + " [GeV]", new Counter(1), Map.of(Item.TITLE, title, "SQRT(S) =", title)));
        }
        Runs.assertSameItems(
                roundTrip(name, builder.build()).items(), builder.build().items(), 0);
    }

    @Test
    void yodaIsLaidOutAsRivetExpects() throws IOException {
        Histogram1D histogram = new Histogram1D(Axis.of(0, 2), 2);
        Counter all = new Counter(2);
        histogram.fill(1.5, new double[] {2, 4});
        all.fill(new double[] {2, 4});
        Path file = folder.resolve("a.yoda");
        HistogramFiles.write(
                file,
                HistogramSet.builder(List.of("Default", "MUR=2"))
                        .totals(new Totals(all, null, 10, 0.5))
                        .add(new Item("/A/h", histogram, Map.of()))
                        .build());
        assertThat(Files.readString(file).replaceAll("[ \t]+", " ").replace(" \n", "\n"))
                .contains("""
                        BEGIN YODA_HISTO1D_V2 /A/h[MUR=2]
                        Path: /A/h[MUR=2]
                        Title:
                        Type: Histo1D
                        ---
                        # ID ID sumw sumw2 sumwx sumwx2 numEntries
                        Total Total 4 16 6 9 1
                        Underflow Underflow 0 0 0 0 0
                        Overflow Overflow 0 0 0 0 0
                        # xlow xhigh sumw sumw2 sumwx sumwx2 numEntries
                        0 2 4 16 6 9 1
                        END YODA_HISTO1D_V2
                        """)
                .contains(
                        "BEGIN YODA_COUNTER_V2 /_EVTCOUNT\n", "BEGIN YODA_SCATTER1D_V2 /_XSEC[MUR=2]\n", "\n20 1 1\n");
    }

    @Test
    void aidaIsValidAgainstItsDtd() throws Exception {
        Path dtd = Needs.data("formats/aida/aida.dtd");
        Path file = folder.resolve("a.aida");
        HistogramFiles.write(file, Runs.run(0, 100, 1).build());
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setValidating(true);
        DocumentBuilder parser = factory.newDocumentBuilder();
        parser.setEntityResolver((publicId, systemId) -> new InputSource(Files.newInputStream(dtd)));
        parser.setErrorHandler(new DefaultHandler() {
            @Override
            public void error(SAXParseException e) throws SAXParseException {
                throw e;
            }
        });
        assertThat(parser.parse(file.toFile()).getElementsByTagName("profile1d").getLength())
                .isEqualTo(6);
        Files.writeString(file, Files.readString(file).replace("binNum=", "number="));
        assertThatThrownBy(() -> parser.parse(file.toFile())).isInstanceOf(SAXParseException.class);
    }

    @Test
    void jsrootReadsTheSameEdgesContentsAndErrors() {
        HistogramSet set = Runs.run(0, 200, 1).annotate("Card", "process: z").build();
        Path file = folder.resolve("a.root");
        HistogramFiles.write(file, set);
        Jsroot root = Jsroot.read(file);
        Map<String, String> types = Map.of("A/plus", "TH1D", "A/inside", "TH2D", "A/profile", "TProfile");
        types.forEach((path, type) -> {
            Binned binned = (Binned) Runs.content(set, "/" + path);
            String varied = path + "[MUR=2__MUF=1]";
            int first = type.equals("TProfile") ? 4 : 0;
            assertThat(root.text(varied, "_typename")).isEqualTo(type);
            assertThat(root.numbers(varied, "fXaxis.fXbins")).containsExactly(0, 1, 2.5, 4);
            for (int cell = 0; cell < binned.cells(); cell++) {
                assertThat(root.numbers(varied, "fArray")[cell]).isEqualTo(binned.sums(cell, 1)[first]);
                assertThat(root.numbers(path, "fSumw2")[cell]).isEqualTo(binned.sums(cell, 0)[first + 1]);
            }
        });
        assertThat(root.text("A/plus", "fXaxis.fTitle")).isEqualTo("p_{T}^{#mu} [GeV]");
        assertThat(root.numbers("A/ratio", "fY")[2])
                .isEqualTo(Runs.content(set, "/A/ratio")
                        .points(0)
                        .get(2)
                        .measured()
                        .value());
        assertThat(root.numbers("_XSEC", "fY")[0])
                .isCloseTo(set.totals().orElseThrow().crossSection(), within(0.0));
        assertThat(root.paths())
                .contains("A/count[odd_name [1]]", "_RUN/Card")
                .noneMatch(path -> path.startsWith("RAW"));
    }

    private HistogramSet roundTrip(String name, HistogramSet set) {
        HistogramFiles.write(folder.resolve(name), set);
        return HistogramFiles.read(folder.resolve(name));
    }
}
