package org.laddermc.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.cli.Main;
import org.laddermc.gen.card.Shard;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.run.outputs.ShardFiles;
import org.laddermc.testing.Needs;

class DriverTest {
    private static final int SHARDS = 12;

    @TempDir
    Path folder;

    private Path card;
    private Path results;

    @BeforeEach
    void writeCard() throws IOException {
        Needs.require(Files.exists(Path.of("/proc/net/tcp")), "Linux");
        card = Files.writeString(
                folder.resolve("z.yaml"),
                "process: z\nevents: 40500\noutputs: [z.lhe, z.yoda]\n"
                        + "histograms: {Central: {of: boson.y, bins: [-6, 0, 6],"
                        + " where: 'dphi(lepton, antilepton) > 3'}}\n");
        results = folder.resolve("the results");
    }

    @Test
    void aKilledExecutorNeitherLosesNorDoublesAnEvent() throws Exception {
        Path analysis = Needs.project().resolve("samples/analysis/ZPlusJet.java");
        Files.writeString(
                card,
                Files.readString(card) + "pdf: " + Needs.data("pdf/CT10nlo") + "/3\nanalyses: [MC_Z, " + analysis
                        + "]");
        try (Submission job =
                new Submission(folder, ProcessCluster.MASTER, card, "--dir", results, "--shards", SHARDS)) {
            job.await(() ->
                    Files.exists(results.resolve("z-01of12.lhe")) && Files.exists(results.resolve("z-02of12.lhe")));
            // The driver has two sockets and each executor one, so there is no web page; 0100007F is 127.0.0.1.
            assertThat(job.listeningAddresses()).hasSize(4).containsOnly("0100007F");
            job.await(() -> isWriting(job.executorFolder(1)));
            job.killExecutor(1);
            assertThat(job.status()).as(job.log()).isZero();
            assertThat(job.log()).contains("Lost executor 1", "events            40500");
            assertThat(job.executorFolder(2).resolve("laddermc-job.zip/pdf/CT10nlo/CT10nlo.info"))
                    .exists();
        }
        assertEqualsLocalRun(SHARDS);
        assertThat(results.resolve("z.yoda")).content().contains("/ZPlusJet/", "/CARD/Central");
    }

    @Test
    void runsInLocalModeAndWillNotMixTwoRuns() throws Exception {
        Files.writeString(card, Files.readString(card).replace("40500", "3000"));
        try (Submission job = new Submission(folder, "local[2]", card, "--dir", results, "--shards", 2)) {
            assertThat(job.status()).as(job.log()).isZero();
        }
        try (Submission again =
                new Submission(folder.resolve("again"), "local[2]", card, "--dir", results, "--seed", 2)) {
            assertThat(again.status()).isEqualTo(2);
            assertThat(again.log())
                    .contains("laddermc: " + results + ": is not empty")
                    .doesNotContain("\tat ");
        }
        assertEqualsLocalRun(2);
    }

    private void assertEqualsLocalRun(int shards) throws IOException {
        StringWriter text = new StringWriter();
        Path summary = folder.resolve("local.json");
        String[] words = Stream.of(
                        "generate",
                        card,
                        "--out",
                        folder.resolve("z.lhe"),
                        "--out",
                        folder.resolve("z.yoda"),
                        "--summary",
                        summary)
                .map(String::valueOf)
                .toArray(String[]::new);
        assertThat(Main.run(new PrintWriter(text), new PrintWriter(text), words))
                .as("%s", text)
                .isZero();
        StringBuilder joined = new StringBuilder();
        List<String> names = new ArrayList<>();
        for (int index = 1; index <= shards; index++) {
            names.add(
                    ShardFiles.name(new Shard(index, shards), Path.of("z.lhe")).toString());
            joined.append(events(results.resolve(names.get(index - 1))));
        }
        assertThat(joined.toString().equals(events(folder.resolve("z.lhe"))))
                .as("the events are the same")
                .isTrue();
        assertThat(results.toFile().list()).hasSize(shards + 2);
        assertThat(results.resolve("manifest.json"))
                .content()
                .contains(names)
                .contains(Files.readAllLines(summary).subList(1, 4));
        // A sum that cancels to zero keeps the rounding of its terms.
        assertThat(HistogramFiles.read(results.resolve("z.yoda")).results())
                .isNotEmpty()
                .usingRecursiveComparison()
                .withEqualsForType(
                        (a, b) -> a.equals(b) || Math.abs(a - b) <= 1e-10 * Math.max(1, Math.abs(a)), Double.class)
                .isEqualTo(HistogramFiles.read(folder.resolve("z.yoda")).results());
    }

    private static String events(Path file) throws IOException {
        String text = Files.readString(file);
        return text.substring(text.indexOf("<event>"), text.lastIndexOf("</event>") + "</event>\n".length());
    }

    /** A task's scratch folder is there only while it runs. */
    private static boolean isWriting(Path executor) {
        String[] names = executor.toFile().list();
        return names != null && Stream.of(names).anyMatch(name -> name.matches("laddermc\\d+"));
    }
}
