package org.laddermc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.cli.Cli;
import org.laddermc.cli.Main;
import org.laddermc.histo.Binned;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;
import org.laddermc.testing.Needs;

class AnalyseCommandTest {
    private static final String END = "</LesHouchesEvents>\n";

    @TempDir
    Path folder;

    /** Returns a file of 100 pb, without its end, whose pairs have one mass; extra weights are twice the nominal. */
    private static String sample(int events, double mass, double weight, String... weights) {
        StringBuilder text = new StringBuilder("<LesHouchesEvents version=\"3.0\">\n<header>\n<initrwgt>\n");
        StringBuilder extra = new StringBuilder();
        for (String name : weights) {
            text.append("<weight id='" + name + "'> " + name + " </weight>\n");
            extra.append("<wgt id='" + name + "'> " + 2 * weight + " </wgt>\n");
        }
        text.append("</initrwgt>\n</header>\n<init>\n2212 2212 6500 6500 0 0 0 0 3 1\n100 1 1 1\n</init>\n");
        String event = """
                <event>
                4 1 WEIGHT 91 0.0078 0.118
                2 -1 0 0 501 0 0 0 HALF HALF 0 0 9
                -2 -1 0 0 0 501 0 0 -HALF HALF 0 0 9
                11 1 1 2 0 0 HALF 0 0 HALF 0 0 9
                -11 1 1 2 0 0 -HALF 0 0 HALF 0 0 9
                """.replace("WEIGHT", "" + weight).replace("HALF", "" + mass / 2);
        return text + (event + (extra.isEmpty() ? "" : "<rwgt>\n" + extra + "</rwgt>\n") + "</event>\n").repeat(events);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static double massBin(HistogramSet set, int mass, int stream) {
        return set.find("/MC_Z/mass")
                .orElseThrow()
                .content()
                .points(stream)
                .get(mass - 66)
                .measured()
                .value();
    }

    @Test
    void writesEveryOutput() throws IOException {
        Path events = write("z.lhe", sample(4, 90.5, 1) + END);

        Cli result = Cli.run(
                "analyse",
                events,
                "--analysis",
                "mc_z",
                "MC_XS",
                "--out",
                folder.resolve("z.yoda"),
                folder.resolve("z.aida"),
                "--out",
                folder.resolve("z.root"),
                "--summary",
                folder.resolve("z.json"),
                "--plots",
                folder.resolve("plots"));

        assertThat(result).isEqualTo(new Cli(0, """
                events            4, as good as 4 unweighted
                cross section     100 +- 1 pb
                negative weights  0 events, 0% of the sum of |w|
                histograms        24
                """, ""));
        assertThat(massBin(HistogramFiles.read(folder.resolve("z.yoda")), 90, 0))
                .isEqualTo(100);
        assertThat(massBin(HistogramFiles.read(folder.resolve("z.aida")), 90, 0))
                .isEqualTo(100);
        assertThat(folder.resolve("z.root")).isNotEmptyFile();
        assertThat(folder.resolve("plots/index.html")).isNotEmptyFile();
        assertThat(folder.resolve("z.json"))
                .content()
                .contains("\"events\": 4,", "\"cross_section_pb\": 100", "\"complete\": true");
    }

    @Test
    void filesOfOneSampleMayDifferInSizeUnitAndWeights() throws IOException {
        Path small = write("small.lhe", sample(10, 80.5, 10, "a", "b") + END);
        Path large = write("large.lhe", sample(30, 90.5, 100.0 / 30, "c", "b") + END);
        Path out = folder.resolve("z.yoda");

        Cli result = Cli.run("analyse", small, large, "--analysis", "MC_Z", "--out", out);

        assertThat(result.err())
                .isEqualTo("laddermc: warning: the files have different weights;"
                        + " the nominal one and the 1 that they share are kept\n");
        HistogramSet set = HistogramFiles.read(out);
        assertThat(set.weightNames()).hasSize(2).last().asString().contains("b");
        assertThat(massBin(set, 80, 0)).isCloseTo(25, within(1e-9));
        assertThat(massBin(set, 90, 0)).isCloseTo(75, within(1e-9));
        assertThat(massBin(set, 90, 1)).isCloseTo(150, within(1e-9));
        assertThat(Cli.run("analyse", small, large, "--add", "--analysis", "MC_Z", "--out", out)
                        .out())
                .contains("cross section     200 +- ");
    }

    @Test
    void aCutFileGivesItsWholeEventsButReplacesNothing() throws IOException {
        String whole = sample(5, 90.5, 1);
        Path events = write("cut.lhe", whole.substring(0, whole.length() - 60));
        Path old = write("old.yoda", "precious");
        Path fresh = folder.resolve("new.yoda");

        Cli result = Cli.run("analyse", events, "--analysis", "MC_Z", "--out", old, fresh);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).startsWith("events            4,");
        assertThat(result.err())
                .contains("laddermc: warning: " + old + " is not replaced", "laddermc: " + events + ":");
        assertThat(old).hasContent("precious");
        assertThat(HistogramFiles.read(fresh).annotation(HistogramSet.WARNING)).contains("cut.lhe");
    }

    @Test
    void streamsFarMoreEventsThanItsMemoryHolds() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Path log = folder.resolve("log.txt");
        List<String> command = new ArrayList<>(
                List.of(java, "-Xmx24m", "-XX:+UseSerialGC", "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(Main.class.getName(), "analyse", "-", "-a", "MC_Z", "--threads", "2"));
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try (OutputStream input = process.getOutputStream()) {
            input.write((sample(100_000, 90.5, 1) + END).getBytes(StandardCharsets.UTF_8));
        }

        assertThat(process.waitFor()).isZero();
        assertThat(log).content().contains("events            100000,");
    }

    @Test
    void saysWhenTheBeamsAreWrong() throws IOException {
        Cli result = Cli.run(
                "analyse",
                write("z.lhe", sample(1, 90.5, 1) + END),
                "-a",
                "CDF_2009_I856131",
                "--out",
                folder.resolve("z.yoda"));

        assertThat(result.status()).isZero();
        assertThat(result.err())
                .isEqualTo("laddermc: warning: CDF_2009_I856131 is meant for p pbar at 1960 GeV,"
                        + " but the events are p p at 13000 GeV\n");
    }

    @Test
    void refusesBadInputAndWritesNothing() throws IOException {
        Path events = write("z.lhe", sample(1, 90.5, 1) + END);
        Path copy = Files.copy(events, folder.resolve("copy.lhe"));
        Path empty = write("empty.lhe", sample(0, 90.5, 1) + END);
        Path out = folder.resolve("z.yoda");

        assertThat(Cli.run("analyse", empty, "-a", "MC_Z", "--out", out))
                .isEqualTo(new Cli(2, "", "laddermc: " + empty + ": holds no events\n"));
        assertThat(Cli.run("analyse", events, events, "-a", "MC_Z", "--out", out))
                .isEqualTo(new Cli(2, "", "laddermc: " + events + ": is given twice\n"));
        assertThat(Cli.run("analyse", events, copy, "-a", "MC_Z", "--out", out).err())
                .contains("would count twice");
        assertThat(Cli.run("analyse", events, "-a", "MC_Z", "--out", "z.txt").err())
                .contains("z.txt: the name of a histogram file must end in");
        assertThat(Cli.run("analyse", events, "-a", "MC_Z", "--summary", events).status())
                .isEqualTo(2);
        assertThat(out).doesNotExist();
    }

    @Test
    void generateAndAnalyseAgreeOnAnyNumberOfThreads() throws IOException {
        String mine = Needs.project().resolve("samples/analysis/ZPlusJet.java").toString();
        Path card = write(
                "z.yaml", "process: z\nevents: 4000\nvariations: {scales: true}\nanalyses: [MC_Z, '" + mine + "']\n");
        Path events = folder.resolve("z.hepmc");
        assertThat(Cli.run("generate", card, "--threads", 3, "--out", events, "--out", folder.resolve("0.yoda"))
                        .status())
                .isZero();

        for (int threads : new int[] {1, 3}) {
            Cli result = Cli.run(
                    "analyse",
                    events,
                    "-a",
                    "MC_Z",
                    mine,
                    "--threads",
                    threads,
                    "--out",
                    folder.resolve(threads + ".yoda"));
            assertThat(result.err()).isEmpty();
        }

        assertThat(folder.resolve("3.yoda")).hasSameBinaryContentAs(folder.resolve("1.yoda"));
        HistogramSet inside = HistogramFiles.read(folder.resolve("0.yoda"));
        HistogramSet after = HistogramFiles.read(folder.resolve("1.yoda"));
        assertThat(after.annotation(HistogramSet.ORIGINS)).isEqualTo(inside.annotation(HistogramSet.ORIGINS));
        for (String path : List.of("/MC_Z/pt", "/MC_Z/y", "/ZPlusJet/z_pt", "/ZPlusJet/jet_share")) {
            assertThat(values(after, path)).as(path).containsExactly(values(inside, path), within(1e-5));
        }
    }

    private static double[] values(HistogramSet set, String path) {
        return set.find(path).orElseThrow().content().points(2).stream()
                .mapToDouble(point -> point.measured().value())
                .toArray();
    }

    @Test
    void countsMcAtNlosNegativeEventsAndSaysThatTheyNeedAShower() {
        Cli result = Cli.run(
                "analyse",
                Needs.data("formats/lhe/amcatnlo_z_fxfx_01.lhe.gz"),
                "-a",
                "MC_XS",
                "--out",
                folder.resolve("z.yoda"));

        assertThat(result.out()).contains("events            10000,", "negative weights  1852 events, 18.5%");
        assertThat(result.err())
                .startsWith("laddermc: warning: these are MC@NLO events before the parton shower")
                .hasLineCount(1);
    }

    @Test
    void findsTheZInEachOfPythiasEventsAndTheLeptonInDis() {
        Path out = folder.resolve("out.yoda");
        Cli pythia = Cli.run(
                "analyse",
                Needs.data("peers/pythia-z-13tev.hepmc.gz"),
                "-a",
                "MC_Z",
                "MC_JETS",
                "ATLAS_2019_I1768911",
                "--out",
                out);

        assertThat(pythia.err()).isEmpty();
        Binned mass = (Binned)
                HistogramFiles.read(out).find("/RAW/MC_Z/mass").orElseThrow().content();
        assertThat(IntStream.range(0, mass.cells()).mapToDouble(mass::entries).sum())
                .isEqualTo(60);
        // The events were made at 66-116 GeV; a wide-angle photon takes one below that.
        assertThat(mass.entries(0)).isEqualTo(1);

        assertThat(Cli.run("analyse", Needs.data("formats/hepmc/v2_ep_dis.hepmc"), "-a", "MC_DIS", "--out", out)
                        .err())
                .isEmpty();
        HistogramSet dis = HistogramFiles.read(out);
        assertThat(((Binned) dis.find("/RAW/MC_DIS/y").orElseThrow().content()).integral(0, false))
                .isCloseTo(dis.totals().orElseThrow().sumW(), withinPercentage(1e-6));
    }
}
