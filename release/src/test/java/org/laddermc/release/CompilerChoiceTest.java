package org.laddermc.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.testing.Needs;
import org.laddermc.testing.Shell;

/** For which runs the start script leaves the optimising compiler off. A stand-in for Java echoes its options. */
class CompilerChoiceTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | process: z                              | generate 'a=b c.yaml'
            true  | process: z;events: 1e5 # no cuts\\r     | generate 'a=b c.yaml' --out events.lhe
            true  | process: z;events: 1e9                  | generate --events 10 'a=b c.yaml'
            true  | process: z;events: 1e9                  | generate 'a=b c.yaml' --set events=10
            false | process: z;events: 100001               | generate 'a=b c.yaml'
            false | process: z;Events: 1e9                  | generate 'a=b c.yaml'
            false | process: z;events: 1 000 000            | generate 'a=b c.yaml'
            false | process: z;events:;  1e9                | generate 'a=b c.yaml'
            false | process: z;"events": 1e9                | generate 'a=b c.yaml'
            false | {"process": "z"}                        | generate 'a=b c.yaml'
            false | process: z;events: 10                   | generate 'a=b c.yaml' --events=1e6
            false | process: z;events: 10                   | generate 'a=b c.yaml' --events 1e6
            false | process: z;cuts:;  lepton-pt: 900       | generate 'a=b c.yaml'
            false | process: z                              | generate 'a=b c.yaml' --set=precision=1e-5
            false | process: z                              | generate -
            false | process: z                              | validate 'a=b c.yaml'
            """)
    void onlyARunThatIsSurelyShortGoesWithout(boolean without, String card, String arguments) throws Exception {
        Files.writeString(folder.resolve("a=b c.yaml"), card.replace(';', '\n').replace("\\r", "\r"));
        String options = new Shell(folder)
                .with("PROJECT", Needs.project())
                .with("JAVA_HOME", folder)
                .output("""
                        mkdir -p bin lib && cp "$PROJECT/release/src/main/bin/laddermc" bin/start
                        echo 'echo "$*"' > bin/java && chmod +x bin/java
                        sh bin/start\s""" + arguments);
        assertThat(options).contains(without ? "TieredStopAtLevel=1" : "Tier4CompileThreshold");
    }
}
