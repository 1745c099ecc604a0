package org.laddermc.histo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.laddermc.histo.ForeignFilesTest.AIDA;
import static org.laddermc.histo.ForeignFilesTest.YODA_2;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.io.InputException;

class DamagedFilesTest {
    private static final String YODA_1 = """
            # BEGIN YODA_HISTO1D /h
            Title=Gap
            0 1 2 4 1 1 1
            2 3 2 4 5 9 1
            # END YODA_HISTO1D
            """;
    private static final List<String> INSERTS =
            List.of("", "", "-", "nan", "1e999", "2147483647", "\n", "\"", "[", "]", "<", "&", "/", " 0", "#", "\0");

    @TempDir
    Path folder;

    @Test
    void damageIsNamedWithItsLine() {
        refused("", "f: is empty");
        refused("<LesHouchesEvents>", "f: holds events, not histograms");
        refused(
                YODA_1.replace("# END YODA_HISTO1D\n", ""),
                "f:4: /h, begun on line 1, has no END; the file is cut short");
        refused(YODA_1.replace("5 9 1", "5 9"), "f:4: expected 7 numbers but found 6");
        refused(YODA_1.replace("5 9", "5,5 9"), "f:4: expected a number but found");
        refused(YODA_1.replace("2 3 2", "0.5 3 2"), "f:3: the bin overlaps another");
        refused(YODA_1 + YODA_1, "f:6: /h appears a second time");
        refused(YODA_1.replace("HISTO1D", "TREE"), "f:1: the type");
        refused(
                YODA_2.replace("6.0 -1 1 --- ---\n", ""),
                "f:1: /REF/A/d01-x01-y01 has 4 rows, but its edges call for 5");
        refused(AIDA.substring(0, AIDA.indexOf("</data1d>")), "f:9: the file is cut short");
        refused(AIDA.replace("binNum=\"1\"", "binNum=\"2\""), "f:7: binNum must be a whole number from 0 to 1");
        refused(AIDA.replace("\"0.5\"", "\"0,5\""), "f:7: expected a number for error");
    }

    @Test
    void limitsRefuseBeforeMemoryIsTaken() {
        refused(AIDA.replace("\"2\" min", "\"2000000000\" min"), "f:5: numberOfBins must be a whole number from 1 to");
        String axis = "<axis numberOfBins='50000' min='0' max='1'/>";
        refused(
                "<aida><histogram2d>" + axis + axis + "</histogram2d></aida>",
                "f:1: an object has more than the limit");
        refused("<aida><" + "x".repeat(17 << 20), "f:1: a tag or text is longer than the limit of 16 MiB");
        refused(
                IntStream.range(0, 2000).mapToObj(i -> "<x" + i + "/>").reduce("<aida>", String::concat),
                "f:1: the XML has more");
        refused("<aida>" + "<tuple>".repeat(10_000), "f:1: the XML cannot be read: Maximum Element Depth limit (100)");
        refused(YODA_1.replace("5 9", "5 ".repeat(30_000)), "f:4: the row has more than the limit of 20000 numbers");
    }

    @Test
    void entitiesAreNeverLoaded() throws IOException {
        Path other = Files.writeString(folder.resolve("other.xml"), "<dataPointSet name='x' dimension='1'/>");
        refused(
                "<!DOCTYPE aida [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>\n<aida>&e;</aida>",
                "f:2: the XML cannot be read: Undeclared general entity");
    }

    @Test
    void mutatedFilesAreReadAndMergedOrRefused() throws IOException {
        Random random = new Random(5);
        int refusals = 0;
        for (String clean : List.of(YODA_1, YODA_2, AIDA, written("a.yoda"), written("a.aida"))) {
            for (int trial = 0; trial < 300; trial++) {
                StringBuilder text = new StringBuilder(clean);
                for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                    int at = random.nextInt(text.length());
                    text.replace(
                            at,
                            at + random.nextInt(trial % 5 == 0 ? 60 : 3),
                            INSERTS.get(random.nextInt(INSERTS.size())));
                }
                try {
                    HistogramSet set = Runs.read(text.toString());
                    set.items().forEach(item -> item.content().points(0));
                    if (set.totals().isPresent()) {
                        Merger merger = new Merger(Merger.Mode.ADD);
                        merger.add("f", set);
                        merger.result();
                    }
                } catch (InputException e) {
                    assertThat(e.getMessage()).startsWith("f:");
                    refusals++;
                }
            }
        }
        assertThat(refusals).isBetween(300, 1400);
    }

    private String written(String name) throws IOException {
        HistogramFiles.write(folder.resolve(name), Runs.run(0, 4, 1).build());
        return Files.readString(folder.resolve(name));
    }

    private static void refused(String text, String message) {
        assertThatThrownBy(() -> Runs.read(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }
}
