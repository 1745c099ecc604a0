package org.laddermc.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.testing.Needs;
import org.laddermc.testing.Shell;

/** When {@code ./laddermc} builds. A stand-in for Maven counts the builds, and makes a program that echoes. */
class LauncherTest {
    private static final String MAVEN = """
            #!/bin/sh
            echo "$*" >> "$HOME/builds"
            if grep broken cli/src/main/*; then exit 1; fi
            sleep 0.3
            mkdir -p release/target/launcher/bin
            printf '#!/bin/sh\\nprintf "[%%s]" "$@"\\n' > release/target/launcher/bin/laddermc
            chmod +x release/target/launcher/bin/laddermc
            """;

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void makeCheckout() throws Exception {
        Files.writeString(Files.createDirectory(folder.resolve("bin")).resolve("mvn"), MAVEN);
        shell = new Shell(folder)
                .with("PROJECT", Needs.project())
                .with("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        shell.output("""
                chmod +x bin/mvn
                mkdir -p "my clone/cli/src/main" && cd "my clone"
                cp "$PROJECT/laddermc" . && touch pom.xml cli/pom.xml cli/src/main/A.java
                ln -s "../my clone/laddermc" ../bin/link && ln -s "$HOME/bin/link" ../bin/laddermc
                """);
    }

    private List<String> builds() throws Exception {
        return Files.readAllLines(folder.resolve("builds"));
    }

    @Test
    void buildsOnceFromAnyFolderAndThroughLinks() throws Exception {
        assertThat(shell.output("cd / && laddermc 'a b' '*'")).isEqualTo("[a b][*]");
        assertThat(shell.run("cd 'my clone' && ./laddermc x")).isEqualTo(new Shell.Result(0, "[x]", ""));
        assertThat(builds()).singleElement().asString().doesNotContain("spark");
    }

    @Test
    void buildsAgainWhenASourceChangesOrGoes() throws Exception {
        shell.output("laddermc; cd 'my clone/cli/src/main'; touch A.java B.java; laddermc; touch A.java; laddermc");
        assertThat(builds()).hasSize(2);
        shell.output("cd 'my clone/cli/src/main'; echo x > A.java; laddermc; rm B.java; laddermc");
        assertThat(builds()).hasSize(4);
    }

    @Test
    void severalAtOnceShareOneBuild() throws Exception {
        assertThat(shell.output("laddermc x & laddermc x & laddermc x; wait")).isEqualTo("[x][x][x]");
        assertThat(builds()).hasSize(1);
    }

    @Test
    void aFailedBuildIsShownAndNeverRunsTheOldProgram() throws Exception {
        Shell.Result result =
                shell.run("laddermc >/dev/null; echo broken > 'my clone/cli/src/main/A.java'; laddermc x");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("broken\nladdermc: the build failed");
    }
}
