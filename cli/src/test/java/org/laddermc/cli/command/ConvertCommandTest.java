package org.laddermc.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.cli.Cli;
import org.laddermc.cli.Main;

class ConvertCommandTest {
    @TempDir
    Path folder;

    @Test
    void convertsEventsWithTheSameBytesOnAnyThreads() throws IOException {
        Path in = file("a.lhe", SmallFiles.LHE.replace(SmallFiles.EVENT, SmallFiles.EVENT.repeat(1500)));
        Path one = folder.resolve("one.hepmc.gz");
        Path three = folder.resolve("three.hepmc.gz");
        assertThat(Cli.run("convert", in, one, "--threads", 1))
                .isEqualTo(new Cli(0, "", "wrote 4501 events to " + one + "\n"));
        Cli.run("convert", in, three, "--threads", 3);
        assertThat(three).hasSameBinaryContentAs(one);
    }

    @Test
    void convertsHistograms() throws IOException {
        Path out = folder.resolve("a.aida");
        assertThat(Cli.run("convert", file("a.yoda", SmallFiles.YODA), out))
                .isEqualTo(new Cli(0, "", "wrote 1 histogram to " + out + "\n"));
        assertThat(Cli.run("inspect", out).out()).contains("/REF/A/d01: 2 points");
    }

    @Test
    void aDamagedInputLeavesTheOldOutputUnlessSalvaged() throws IOException {
        Path in = file("a.lhe", SmallFiles.CUT_LHE);
        Path out = file("b.lhe", "old");
        String message =
                "laddermc: " + in + ":42: the file is cut short inside event 4; 3 events before it are whole\n";
        assertThat(Cli.run("convert", in, out)).isEqualTo(new Cli(2, "", message));
        assertThat(out).hasContent("old");
        assertThat(folder.toFile().list()).containsOnly("a.lhe", "b.lhe");
        assertThat(Cli.run("convert", in, out, "--salvage"))
                .isEqualTo(new Cli(2, "", "wrote 3 events to " + out + "\n" + message));
        assertThat(Cli.run("inspect", out).out()).contains("events       3,").endsWith("verdict      sound\n");
    }

    @Test
    void refusesWhatMakesNoSense() throws IOException {
        Path in = file("a.lhe", SmallFiles.LHE);
        assertThat(Cli.run("convert", in, folder.resolve("a.yoda")).err())
                .isEqualTo("laddermc: " + in + ": holds events; make histograms of them with 'laddermc analyse'\n");
        assertThat(Cli.run("convert", in, folder.resolve("a.txt")).err()).contains("must end in one of .hepmc, ");
        assertThat(Cli.run("convert", in, in).err()).endsWith("an output would replace this input\n");
        assertThat(Cli.run("convert", file("a.yoda", SmallFiles.YODA), folder.resolve("b.lhe"))
                        .err())
                .contains("the name of a histogram file must end in");
        assertThat(Cli.run("convert", file("b.txt", "hello"), folder.resolve("b.lhe"))
                        .err())
                .endsWith("b.txt: holds no events in a format that is read: HepMC, Les Houches\n");
    }

    @Test
    void worksBetweenPipes() throws Exception {
        Path out = folder.resolve("out");
        Process process = java("convert", "-", "-", "--to", "hepmc.gz")
                .redirectInput(file("a.lhe", SmallFiles.LHE).toFile())
                .redirectOutput(out.toFile())
                .start();
        assertThat(process.waitFor()).isZero();
        assertThat(Cli.run("inspect", out).out())
                .startsWith("format       HepMC")
                .contains("events       4,");
    }

    @Test
    void eventsAtTheLimitsFitASmallHeap() throws Exception {
        String photon = "22 1 1 2 501 502 0.1 0.2 0.3 0.4 0.5 0 1\n";
        String event =
                SmallFiles.EVENT.replace("4 1 30", "100000 1 30").replace("<rwgt>", photon.repeat(99_996) + "<rwgt>");
        Path in = file(
                "a.lhe",
                SmallFiles.LHE.substring(0, SmallFiles.LHE.indexOf("<event>")) + event.repeat(2)
                        + "</LesHouchesEvents>\n");
        Process process = java(
                        "convert", in.toString(), folder.resolve("a.hepmc").toString(), "--threads", "4")
                .redirectErrorStream(true)
                .start();
        assertThat(process.getInputStream()).asString(UTF_8).startsWith("wrote 2 events");
        assertThat(process.waitFor()).isZero();
    }

    private static ProcessBuilder java(String... arguments) {
        String java = String.join(File.separator, System.getProperty("java.home"), "bin", "java");
        List<String> start = List.of(
                java,
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        return new ProcessBuilder(
                Stream.concat(start.stream(), Stream.of(arguments)).toList());
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
