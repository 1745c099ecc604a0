package org.laddermc.cli.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.cli.Cli;
import org.laddermc.histo.HistogramFiles;

/** {@code --salvage} keeps every whole event, wherever the damage is. */
class SalvageTest {
    @TempDir
    Path folder;

    @Test
    void theEventsAfterHalfAnEventAreKept() {
        Path file = Faults.file("broken-middle.lhe");
        assertThat(salvaged(file)).isEqualTo(3);
        assertThat(Cli.run("analyse", file, "-a", "MC_XS").out()).startsWith("events            1,");
    }

    /** Text is lost from some point in an event up to the start of the next, within a line or not. */
    @ParameterizedTest
    @CsvSource({
        "nan-weight.lhe, <event>, 0, 3",
        "nan-weight.lhe, <event>, 2, 3",
        "groups.lhe, <eventgroup, 1, 3",
        "part1.hepmc, E , 0, 8",
        "part1.hepmc, E , 4, 8",
        "subevents.hepmc, E , 4, 3",
        "subevents.hepmc, E , 5, 3"
    })
    void onlyTheDamagedEventIsLost(String name, String start, int place, long whole) throws IOException {
        boolean lesHouches = name.endsWith(".lhe");
        String[] pieces = Faults.text(name).split("(?m)(?=^" + start + (lesHouches ? ")" : " )"), -1);
        String event = pieces[place + 1];
        for (int kept = 45; kept < event.length() - 25; kept += 83) {
            pieces[place + 1] = event.substring(0, kept) + (lesHouches ? "" : "\n");
            Path file = Files.writeString(folder.resolve(name), String.join("", pieces));
            assertThat(salvaged(file)).as(pieces[place + 1]).isEqualTo(whole);
        }
    }

    @Test
    void anotherRunsEventsAreNotTakenForThoseOfACutFile() throws IOException {
        String cut = Faults.text("cut-short.lhe");
        String text = cut.substring(0, cut.lastIndexOf("</event>")) + Faults.text("outlier.lhe");
        assertThat(salvaged(Files.writeString(folder.resolve("a.lhe"), text))).isEqualTo(1);
    }

    /** Returns the number of events that both commands keep. */
    private long salvaged(Path file) {
        Path events = folder.resolve("whole.lhe");
        Path histograms = folder.resolve("whole.yoda");
        Cli converted = Cli.run("convert", file, events, "--salvage");
        Cli analysed = Cli.run("analyse", file, "-a", "MC_XS", "--out", histograms, "--salvage");
        assertThat(List.of(converted, analysed)).allSatisfy(result -> {
            assertThat(result.status()).isEqualTo(2);
            assertThat(result.err()).contains(file + ":");
        });
        long count = HistogramFiles.read(histograms).totals().orElseThrow().events();
        assertThat(Cli.run("inspect", events).out()).contains("events       " + count + ",", "sigma        10 +- ");
        return count;
    }
}
