package org.laddermc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.cli.Cli;
import org.laddermc.testing.Needs;

class InspectCommandTest {
    @TempDir
    Path folder;

    @Test
    void describesEventsInAnyLocale() throws IOException {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(Cli.run("inspect", file("any.name", SmallFiles.LHE))).isEqualTo(new Cli(0, """
                    format       Les Houches
                    made by      Maker 2
                    beams        2212 at 6500 GeV, 2212 at 6500 GeV
                    pdf          LHAPDF id 10800
                    events       4, effective size 1
                    particles    4 in an event
                    sigma        15 +- 0.5 pb
                    mean weight  15 +- 15, unweighted, IDWTUP -4
                    negative     1 of the events, 25% of the sum of |w|
                    weights      Default
                                 up: 20 pb
                    verdict      sound
                    """, ""));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void theSummaryHasEveryKeyOfARunAndItsValues() throws IOException {
        Path events = folder.resolve("z.hepmc");
        Path card = file("z.yaml", "{process: z, events: 50, precision: 0.05}");
        Cli.run("generate", card, "--out", events, "--summary", folder.resolve("run.json"));
        assertThat(Cli.run("inspect", events, "--summary", folder.resolve("file.json"))
                        .status())
                .isZero();
        List<String> run = Files.readAllLines(folder.resolve("run.json"));
        List<String> found = Files.readAllLines(folder.resolve("file.json"));
        assertThat(keys(found)).containsAll(keys(run));
        assertThat(run.stream().filter(line -> line.matches("  \"(events|cross_section.*|negative_weight_share)\":.*")))
                .hasSize(4)
                .isSubsetOf(found);
    }

    @Test
    void anUnsoundFileFailsTheCheck() throws IOException {
        Path file = file("a.lhe", SmallFiles.LHE.replace("-2 -1 0 0 0 501 0 0 -50 50", "-2 -1 0 0 0 502 0 0 -51 51"));
        Cli result = Cli.run("inspect", file);
        assertThat(result.status()).isOne();
        assertThat(result.out()).endsWith("""
                problem      momentum: 4 events; in event 1 the final state misses the incoming momentum by 1.00000 GeV
                problem      colour: 4 events; in event 1 the colour tag 501 does not join two particles
                verdict      unsound
                """);
        assertThat(Cli.run("inspect", file, "--tolerance", 0.1).out()).doesNotContain("momentum");
    }

    @Test
    void aFileCutShortReportsItsWholeEvents() throws IOException {
        Path file = file("a.lhe", SmallFiles.CUT_LHE);
        Cli result = Cli.run("inspect", file, "--summary", folder.resolve("s.json"));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).contains("events       3,").endsWith("verdict      damaged\n");
        assertThat(result.err())
                .isEqualTo("laddermc: " + file
                        + ":42: the file is cut short inside event 4; 3 events before it are whole\n");
        assertThat(folder.resolve("s.json")).content().contains("\"events\": 3,", "\"sound\": false");
    }

    @Test
    void warnsOfUnshoweredEvents() throws IOException {
        Path file = file("a.lhe", SmallFiles.LHE.replace("<init>", "PYTHIA8 = parton_shower\n<init>"));
        Cli.run("convert", file, folder.resolve("a.hepmc"));
        assertThat(Cli.run("inspect", folder.resolve("a.hepmc")).out()).contains("MC@NLO events before showering");
    }

    @Test
    void describesHistograms() throws IOException {
        assertThat(Cli.run("inspect", file("a.yoda", SmallFiles.YODA))).isEqualTo(new Cli(0, """
                format       histograms
                objects      1
                             /REF/A/d01: 2 points
                verdict      sound
                """, ""));
    }

    @Test
    void describesRootAndHepRepFilesAndNoticesCuts() throws IOException {
        for (String name : List.of("a.root", "a.heprep", "a.heprep.zip")) {
            Path file = folder.resolve(name);
            Cli.run("convert", file("a.lhe", SmallFiles.LHE), file);
            assertThat(Cli.run("inspect", file).out()).contains("events       4\n");
            byte[] bytes = Files.readAllBytes(file);
            assertThat(Cli.run("inspect", Files.write(file, Arrays.copyOf(bytes, bytes.length - 30)))
                            .status())
                    .isEqualTo(2);
        }
    }

    @Test
    void listsFilesThatRootItselfWrote() {
        assertThat(Cli.run("inspect", Needs.data("formats/root/uproot-HZZ.root"))
                        .out())
                .contains("events: TTree, 2421 entries");
    }

    @Test
    void aMutatedRootFileIsListedOrRefused() throws IOException {
        Path file = folder.resolve("a.root");
        Cli.run("convert", file("a.lhe", SmallFiles.LHE), file);
        byte[] sound = Files.readAllBytes(file);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 100; i++) {
            byte[] bytes = sound.clone();
            random.ints(8, -600, 200).forEach(at -> bytes[Math.floorMod(at, bytes.length)] = (byte) random.nextInt());
            Cli result = Cli.run("inspect", Files.write(file, bytes));
            assertThat(result.status()).as(result.err()).isIn(0, 2);
        }
    }

    @Test
    void checksEveryMemberOfAPdfSet() throws IOException {
        Path set = Files.createDirectory(folder.resolve("CT10nlo"));
        for (String name : List.of("CT10nlo.info", "CT10nlo_0000.dat")) {
            Files.copy(Needs.data("pdf/CT10nlo/" + name), set.resolve(name));
        }
        Cli partial = Cli.run("inspect", set);
        assertThat(partial.status()).isZero();
        assertThat(partial.out()).contains("LHAPDF id 11000", "warning      only 1 of the 53 members are installed");
        Files.writeString(set.resolve("CT10nlo_0007.dat"), "Format: lhagrid1\n---\nx\n");
        Cli damaged = Cli.run("inspect", set.resolve("CT10nlo.info"));
        assertThat(damaged.status()).isEqualTo(2);
        assertThat(damaged.err()).contains("CT10nlo_0007.dat:3");
        assertThat(Cli.run("inspect", set.resolve("CT10nlo_0000.dat")).status()).isZero();
    }

    @Test
    void refusesWhatItDoesNotKnow() throws IOException {
        Path file = file("a.lhe", "hello\n");
        String formats = "Les Houches, HepMC, ROOT, HepRep, YODA, AIDA or LHAPDF";
        assertThat(Cli.run("inspect", file))
                .isEqualTo(new Cli(2, "", "laddermc: " + file + ": is not a " + formats + " file\n"));
        assertThat(Cli.run("inspect", file("a.lhe", "")).err()).endsWith("a.lhe: is empty\n");
        assertThat(Cli.run("inspect", file, "--summary", file).err()).endsWith("an output would replace this input\n");
    }

    private static List<String> keys(List<String> json) {
        return json.stream()
                .filter(line -> line.startsWith("  \""))
                .map(line -> line.split("\"")[1])
                .toList();
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
