package org.laddermc.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.event.CrossSection;
import org.laddermc.histo.HistogramSet;
import org.laddermc.io.InputException;

class AnalysesTest {
    private static final String SOURCE = """
            import org.laddermc.analysis.*;
            import org.laddermc.analysis.projection.*;
            import org.laddermc.histo.Axis;

            public class Mine implements Analysis {
                Histo size;
                public void book(Booking book) {
                    size = book.histogram("size", Axis.of(0, 1), Plot.of("", "", ""));
                }
                public void analyse(EventView event) {
                    size.fill(event.particles().size());
                }
            }
            """;

    @TempDir
    Path folder;

    private static HistogramSet run(Path file) {
        AnalysisRun run = new AnalysisRun(Analyses.select(List.of(file.toString())), Events.run(null));
        run.prepare(List.of(Events.event())).append();
        return run.finish(new CrossSection(7, 0));
    }

    private Path source(String text) throws IOException {
        return Files.writeString(folder.resolve("Mine.java"), text);
    }

    @Test
    void compilesASourceFileOfAnyName() throws IOException {
        Path file = Files.writeString(folder.resolve("my analysis.java"), "\uFEFF" + SOURCE.replace("\n", "\r\n"));

        assertThat(Events.valueAt(run(file), "/Mine/size", 0)).isEqualTo(7);
        assertThat(folder.toFile().list()).containsExactly("my analysis.java");
    }

    @Test
    void findsTheAnalysesOfAJar() throws IOException {
        String classPath = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-cp", classPath, source(SOURCE).toString()))
                .isZero();
        Path jar = folder.resolve("mine.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("Mine.class"));
            Files.copy(folder.resolve("Mine.class"), out);
        }

        assertThat(Events.valueAt(run(jar), "/Mine/size", 0)).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            size.fill( | size.put( | Mine.java:11: cannot find symbol; symbol: method put(int)
            event.particles().size() | 0.0 / 0 | Mine.java:11: the analysis Mine failed on event 1
            Axis.of(0, 1) | Axis.of(1, 0) | Mine.java:8: the analysis Mine failed while booking
            "size" | "a b" | the name 'a b' must be made of letters, digits and _-+.
            implements Analysis | '' | Mine.java: holds no class that implements org.laddermc.analysis.Analysis
            Histo size; | Histo size; Mine(int n) {} | Mine.java: Mine needs a constructor without arguments
            Histo size; | Histo size; int n = 1 / 0; | Mine.java: Mine cannot be created: java.lang.ArithmeticException
            """)
    void namesTheMistakeInASourceFile(String right, String wrong, String message) throws IOException {
        Path file = source(SOURCE.replace(right, wrong));

        assertThatThrownBy(() -> run(file)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void refusesWhatIsNoAnalysis() throws IOException {
        Path text = Files.writeString(folder.resolve("text.jar"), "text");

        assertThatThrownBy(() -> run(text)).hasMessage(text + ": is not a jar file");
        assertThatThrownBy(() -> run(folder.resolve("none.jar")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no such file");
        assertThatThrownBy(() -> Analyses.named("MC_ZZ"))
                .hasMessageStartingWith(
                        "there is no analysis 'MC_ZZ'; give a .java or .jar file, or one of MC_XS, MC_Z,");
        assertThatThrownBy(() ->
                        new AnalysisRun(List.of(Analyses.named("MC_Z"), Analyses.named("MC_Z")), Events.run(null)))
                .hasMessage("two analyses have the name MC_Z");
    }
}
