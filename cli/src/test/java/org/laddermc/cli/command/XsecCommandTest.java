package org.laddermc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.cli.Cli;
import org.laddermc.cli.Summaries;
import org.laddermc.pdf.Pdf;
import org.laddermc.testing.Needs;

class XsecCommandTest {
    @TempDir
    Path folder;

    private Path card(String text) throws IOException {
        return Files.writeString(folder.resolve("card.yaml"), text);
    }

    @Test
    void givesTheCrossSectionsOfPowheg() throws IOException {
        Path set = Needs.data("pdf/NNPDF31_nlo_as_0118_luxqed");
        Cli result = Cli.run("xsec", card("process: z"), "--set", "pdf=" + set, "--summary", folder.resolve("s.json"));
        assertThat(result.err()).isEmpty();
        assertThat(result.out().replace(set.toString(), "SET")).matches("""
                process           z with beams \\[p, p] at \\[6500, 6500] GeV
                pdf               SET
                LO                163\\d\\.\\d+ pb
                NLO               18\\d\\d\\.\\d+ pb
                NLO/LO            1\\.14\\d
                """);
        // POWHEG BOX V2 with the same inputs.
        Map<String, Object> summary = Summaries.read(folder.resolve("s.json"));
        assertThat((double) summary.get("lo_pb")).isCloseTo(1638.39, withinPercentage(0.2));
        assertThat((double) summary.get("nlo_pb")).isCloseTo(1870.35, withinPercentage(0.2));
    }

    @Test
    void listsBothOrdersAtTheOtherScales() throws IOException {
        Cli result =
                Cli.run("xsec", card("process: h\nvariations: {scales: true}"), "--summary", folder.resolve("s.json"));
        assertThat(result.out()).containsPattern("scales: LO, NLO +[\\d.]+ pb +[\\d.]+ pb +MUR=2__MUF=2\n");
        Map<String, Object> summary = Summaries.read(folder.resolve("s.json"));
        Pdf pdf = Pdf.load("builtin");
        assertThat((double) ((Map<?, ?>) summary.get("lo_scales_pb")).get("MUR=2__MUF=1")
                        / (double) summary.get("lo_pb"))
                .isCloseTo(Math.pow(pdf.alphaS(250 * 250) / pdf.alphaS(125 * 125), 2), withinPercentage(1e-6));
    }

    @Test
    void listsTheElectroweakVariations() throws IOException {
        Cli result = Cli.run("xsec", card("process: w-\nvariations: {electroweak: [fermi-constant: 2.3327574e-5]}"));
        assertThat(result.out()).containsPattern("NLO variations .* pb +\\+300.00%  EW_FERMI_CONSTANT=2.3327574e-5\n");
    }

    @Test
    void saysThatItIgnoresCuts() throws IOException {
        Cli result = Cli.run("xsec", card("process: w-\ncuts: {lepton-pt: 20}"));
        assertThat(result.status()).isZero();
        assertThat(result.err())
                .hasLineCount(1)
                .startsWith("laddermc: warning: ")
                .contains("cuts.lepton-pt");
    }

    @Test
    void blamesTheLineOfAnImpossibleWindow() throws IOException {
        Path card = card("process: z\nenergies: 100 GeV\nmass: [200, 300]");
        Cli result = Cli.run("xsec", card);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).hasLineCount(1).startsWith("laddermc: " + card + ":3: mass: ");
    }
}
