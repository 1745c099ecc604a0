package org.laddermc.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.laddermc.testing.Installed;
import org.laddermc.testing.Shell;

/** Runs what the manual shows: each page's {@code sh} blocks in order, and every sample card. */
class ManualTest {
    @TempDir
    Path folder;

    static Stream<String> pages() throws IOException {
        return files(".md").stream()
                .filter(page -> !Installed.script(page, "sh").isEmpty());
    }

    static Stream<String> cards() throws IOException {
        return files(".yaml").stream().filter(card -> card.startsWith("samples/"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void theCommandsOfAPageWork(String page) throws Exception {
        Shell.Result result = Installed.in(folder).run("set -x\n" + Installed.script(page, "sh"));
        assertThat(result.status()).as("%s%n%s", page, result.err()).isZero();
        assertThat(result.err()).doesNotContain("\tat ", "Exception");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cards")
    void aSampleCardRunsAsItIs(String card) throws Exception {
        Shell.Result result =
                Installed.in(folder).run("./laddermc generate " + card + " --events 2000 --summary s.json");
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.err()).doesNotContain("warning");
        assertThat(folder.resolve("s.json")).content().contains("\"events\": 2000,");
    }

    @Test
    void aSampleCardThatIsNotInTheWorkingFolderIsPointedTo() throws Exception {
        Shell.Result result = Installed.in(folder).run("./laddermc generate z-13tev.yaml");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err())
                .isEqualTo("laddermc: z-13tev.yaml: no such file; the sample card of that name is "
                        + Installed.HOME.resolve("samples/z-13tev.yaml").toRealPath() + "\n");
    }

    private static List<String> files(String ending) throws IOException {
        try (Stream<Path> files = Files.walk(Installed.HOME)) {
            return files.map(file -> Installed.HOME.relativize(file).toString())
                    .filter(name -> name.endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
