package org.laddermc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.cli.Cli;
import org.laddermc.testing.Needs;

class DisplayCommandTest {
    private static final Cli SILENT = new Cli(0, "", "");

    @TempDir
    static Path folder;

    @BeforeAll
    static void generate() throws IOException {
        for (String process : List.of("z", "dis-nc")) {
            Path card = Files.writeString(folder.resolve("card.yaml"), "process: " + process + "\nevents: 8");
            String stem = folder.resolve(process).toString();
            Cli run = Cli.run(
                    "generate", card, "--out", stem + ".lhe", "--out", stem + ".hepmc", "--out", stem + ".heprep");
            assertThat(run.status()).as(run.err()).isZero();
        }
    }

    private static String draw(Path events, int place) throws IOException {
        Path picture = folder.resolve("event.svg");
        assertThat(Cli.run("display", events, "--event", place, "--out", picture))
                .isEqualTo(SILENT);
        return Files.readString(picture);
    }

    private static long count(String text, String pattern) {
        return Pattern.compile(pattern).matcher(text).results().count();
    }

    private static void validate(Path hepRep) throws Exception {
        SchemaFactory.newDefaultInstance()
                .newSchema(Needs.data("formats/heprep/HepRep2.xsd").toFile())
                .newValidator()
                .validate(new StreamSource(hepRep.toFile()));
    }

    @Test
    void everyRungOfTheChosenEventIsDrawnFromEitherFormat() throws IOException {
        for (String process : List.of("z", "dis-nc")) {
            List<String> ladders = Files.readAllLines(folder.resolve(process + ".lhe")).stream()
                    .filter(line -> line.startsWith("#ladders"))
                    .toList();
            assertThat(ladders).hasSize(8);
            for (int place = 1; place <= ladders.size(); place++) {
                for (String ending : List.of(".lhe", ".hepmc")) {
                    String svg = draw(folder.resolve(process + ending), place);
                    String diagram = svg.substring(0, svg.indexOf("</g>"));
                    assertThat("#ladders " + count(diagram, ">F\\d+<") + " " + count(diagram, ">B\\d+<") + " "
                                    + count(diagram, ">J\\d+<"))
                            .isEqualTo(ladders.get(place - 1));
                    assertThat(svg)
                            .contains("Event " + place + " of " + process + ending)
                            .doesNotContain("nan");
                    assertThat(svg.contains("Breit")).isEqualTo(process.equals("dis-nc"));
                }
            }
        }
    }

    @Test
    void hepRepFromGenerateAndFromDisplayIsValid() throws Exception {
        Path one = folder.resolve("one.heprep");

        assertThat(Cli.run("display", folder.resolve("z.hepmc"), "--event", 3, "--out", one))
                .isEqualTo(SILENT);
        assertThat(one).content().containsOnlyOnce("<instance type=\"Event\">").contains("name=\"Event 3\"");
        assertThat(count(Files.readString(folder.resolve("z.heprep")), "<instance type=\"Event/Boson\">"))
                .isEqualTo(8);
        for (Path file : List.of(one, folder.resolve("z.heprep"), folder.resolve("dis-nc.heprep"))) {
            validate(file);
        }
    }

    @Test
    void otherProgramsEventsAreShownWithoutLadders() throws Exception {
        Path hadrons = Needs.data("peers/pythia-z-13tev.hepmc.gz");
        String svg = draw(hadrons, 2);

        assertThat(count(svg, "<title>π")).isGreaterThan(20);
        assertThat(count(svg, "<title>Z")).isOne();
        assertThat(draw(Needs.data("formats/lhe/powheg_v2_w.lhe"), 1))
                .contains("<title>W")
                .doesNotContain("rung");
        Path hepRep = folder.resolve("hadrons.heprep");
        assertThat(Cli.run("display", hadrons, "--out", hepRep)).isEqualTo(SILENT);
        validate(hepRep);
    }

    @Test
    void mistakesAreNamedAndWriteNothing() {
        Path events = folder.resolve("z.lhe");
        Path svg = folder.resolve("none.svg");
        Path png = folder.resolve("none.png");

        assertThat(Cli.run("display", events, "--event", 9, "--out", svg))
                .isEqualTo(new Cli(2, "", "laddermc: z.lhe: has no event 9; it holds 8\n"));
        assertThat(Cli.run("display", events, "--event", 0, "--out", svg))
                .isEqualTo(new Cli(2, "", "laddermc: --event counts from 1, but is 0\n"));
        assertThat(Cli.run("display", events, "--out", svg, "--out", png))
                .isEqualTo(
                        new Cli(2, "", "laddermc: " + png + ": the name of a display must end in .svg or .heprep\n"));
        assertThat(svg).doesNotExist();
    }
}
