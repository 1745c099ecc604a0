package org.laddermc.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.ZstdInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CompletableFuture;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void theOldFileStaysUntilTheCommit() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        try (OutputFile output = OutputFile.create(file)) {
            output.append(ByteBuffer.wrap("new".getBytes(UTF_8)));
            assertThat(file).hasContent("old");
        }
        assertThat(folder.toFile().list()).containsExactly("a.txt");
        assertThat(file).hasContent("old");
        OutputFile.writeText(file, "new");
        assertThat(folder.toFile().list()).containsExactly("a.txt");
        assertThat(file).hasContent("new");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.gz", "a.ZST"})
    void chunksFormOneCompressedFile(String name) throws IOException {
        Path file = folder.resolve(name);
        try (OutputFile output = OutputFile.create(file)) {
            ByteBuffer middle = output.compress(new TextBuffer().append("two "));
            output.write("one ");
            output.append(middle);
            output.stream().write("three".getBytes(UTF_8));
            output.commit();
        }
        assertThat(unpacked(file)).isEqualTo("one two three");
        OutputFile.writeText(file, "");
        assertThat(file).isNotEmptyFile();
        assertThat(unpacked(file)).isEmpty();
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void linksAndPermissionsAreKept() throws IOException {
        Path real = Files.writeString(folder.resolve("real"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
        OutputFile.writeText(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void unwritablePlacesAreNamed() {
        assertThatThrownBy(() -> OutputFile.create(folder)).hasMessage(folder + ": cannot write: it is a folder");
        assertThatThrownBy(() -> OutputFile.create(folder.resolve("no/a")))
                .hasMessage(folder + "/no/a: cannot write: there is no folder " + folder + "/no");
        assertThatThrownBy(() -> OutputFile.createSeekable(Path.of("-"))).hasMessageContaining("pipe");
        assertThatThrownBy(() -> OutputFile.createSeekable(folder.resolve("a.root.gz")))
                .hasMessageContaining("leave out .gz");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsNamed() {
        assertThatThrownBy(() -> OutputFile.writeText(Path.of("/dev/full"), "text"))
                .isInstanceOf(InputException.class)
                .hasMessage("/dev/full: cannot write: no space left on device");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void pipesAreWrittenAndReadDirectly() throws Exception {
        Path pipe = folder.resolve("pipe.gz");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> OutputFile.writeText(pipe, "through"));
        try (InputFile input = InputFile.open(pipe)) {
            assertThat(input.readText(99)).isEqualTo("through");
        }
        writer.join();

        CompletableFuture<OutputFile> opened = CompletableFuture.supplyAsync(() -> OutputFile.create(pipe));
        new FileInputStream(pipe.toFile()).close();
        try (OutputFile output = opened.join()) {
            assertThatThrownBy(output::commit).hasMessage(pipe + ": cannot write: its reader closed the pipe");
        }
    }

    @Test
    void endingsLookPastCompression() {
        assertThat(FileNames.ending(Path.of("out.d/Z.13.LHE.gz"))).isEqualTo(".lhe");
        assertThat(FileNames.stem(Path.of("out.d/Z.13.LHE.gz"))).isEqualTo("Z.13");
        assertThat(FileNames.ending(Path.of("out.d/z.zst"))).isEmpty();
        assertThat(FileNames.isStandardStream(Path.of("-.hepmc"))).isTrue();
        assertThat(FileNames.isStandardStream(Path.of("./-.hepmc"))).isFalse();
    }

    private static String unpacked(Path file) throws IOException {
        try (InputStream raw = Files.newInputStream(file);
                InputStream text =
                        file.toString().endsWith("gz") ? new GZIPInputStream(raw) : new ZstdInputStream(raw)) {
            return new String(text.readAllBytes(), UTF_8);
        }
    }
}
