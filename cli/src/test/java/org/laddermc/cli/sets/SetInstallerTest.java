package org.laddermc.cli.sets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.cli.Cli;
import org.laddermc.io.InputException;

/** Every source and proxy here is a folder or a server of the test's own, on loopback. */
class SetInstallerTest {
    private static final String INFO =
            "SetDesc: a toy\nFormat: lhagrid1\nNumMembers: 2\nFlavors: [21]\nXMin: 0.001\nXMax: 1\n"
                    + "QMin: 1\nQMax: 1000\n";
    private static final String MEMBER =
            "PdfType: central\nFormat: lhagrid1\n---\n0.001 0.01 0.1 1\n1 10 100 1000\n21\n" + "2.5\n".repeat(16)
                    + "---\n";

    @TempDir
    Path folder;

    private final List<HttpServer> servers = new ArrayList<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();

    @AfterEach
    void stop() {
        servers.forEach(server -> server.stop(0));
    }

    @Test
    void aSetComesThroughARedirectAndCanBeUsed() throws IOException {
        String source = serve("source", archive(toy()), -1);
        assertThat(download(source + "/moved", Map.of())).isEqualTo(new SetInstaller.Outcome("Toy", 2));
        assertThat(requests).containsExactly("source /moved/Toy.tar.gz", "source /Toy.tar.gz");
        assertThat(sets().toFile().list()).containsExactly("Toy");
        assertThat(sets().resolve("Toy").toFile().list())
                .containsExactlyInAnyOrder("Toy.info", "Toy_0000.dat", "Toy_0001.dat");
        assertThat(Double.parseDouble(Cli.run("pdf", "eval", sets().resolve("Toy/1"), "--pid=21", "--x=0.1", "--q=10")
                        .out()))
                .isCloseTo(2.5, within(1e-12));
    }

    @Test
    void aProxyIsUsedWithItsPasswordUnlessTheHostIsExempt() throws IOException {
        String source = serve("source", archive(toy()), -1);
        String proxy = serve("proxy", archive(toy()), -1).replace("//", "//me:p%40ss@");
        download(source, Map.of("HTTP_PROXY", proxy));
        assertThat(requests).containsOnly("proxy " + source + "/Toy.tar.gz");
        requests.clear();
        download(source, Map.of("all_proxy", proxy, "no_proxy", "localhost, 127.0.0.1"));
        assertThat(requests).containsExactly("source /Toy.tar.gz");
        assertThatThrownBy(() -> download(source, Map.of("http_proxy", proxy.replace("p%40ss", "secret"))))
                .hasMessageContaining("through the proxy 127.0.0.1:")
                .hasMessageContaining("407")
                .hasMessageNotContaining("secret");
    }

    @Test
    void aFailedDownloadLeavesNothing() throws IOException {
        byte[] whole = archive(toy());
        byte[] wrongSum = whole.clone();
        wrongSum[whole.length - 6] ^= 1;
        assertThatThrownBy(() -> download(serve("source", whole, whole.length / 2), Map.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Toy.tar.gz: ");
        assertThatThrownBy(() -> download(serve("source", wrongSum, -1), Map.of()))
                .hasMessageContaining("cannot be unpacked");
        assertThatThrownBy(() -> download(serve("source", "<html>Log in</html>".getBytes(UTF_8), -1), Map.of()))
                .hasMessageContaining("is not a .tar.gz");
        assertThatThrownBy(() -> download(serve("source", whole, -1) + "/nothing", Map.of()))
                .hasMessageContaining("the source has no set Toy");
        assertThatThrownBy(() -> Archive.redirected(URI.create("https://127.0.0.1/a"), "http://127.0.0.1/a"))
                .hasMessageContaining("not encrypted");
        assertThat(sets()).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "../Toy_0002.dat | text | leads out of the set's folder",
                "Toy/../../Toy_0002.dat | text | leads out of the set's folder",
                "Toy/link | LINK | is a link",
                "Other/Other.info | text | two sets",
                "again/Toy.info | text | Toy.info twice",
                "Toy/Toy_0001.dat | text | was not installed: Toy/Toy_0001.dat",
                "Toy/Toy_0001.dat | | was not installed",
                "Toy/Toy.info | | holds no PDF set"
            })
    void aBadArchiveLeavesTheOldSet(String entry, String content, String message) throws IOException {
        Path file = Files.write(folder.resolve("Toy.tar.gz"), archive(toy()));
        assertThat(install("Toy").status()).isZero();
        Map<String, String> entries = toy();
        entries.compute(entry, (name, old) -> content);
        Files.write(file, archive(entries));

        Cli result = install(file, "--force");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(file + ": ", message);
        assertThat(sets().resolve("Toy/Toy_0001.dat")).hasContent(MEMBER);
        assertThat(sets().toFile().list()).containsExactly("Toy");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("sets", "Toy.tar.gz");
    }

    @Test
    void onlyForceReplacesASetAndNothingReplacesAnotherFolder() throws IOException {
        Path file = Files.write(folder.resolve("renamed.tgz"), archive(toy()));
        Path notes =
                Files.writeString(Files.createDirectories(sets().resolve("Toy")).resolve("notes"), "mine");
        assertThat(install(file, "--force").err()).contains("is in the way");
        Files.delete(notes);
        assertThat(install(file))
                .isEqualTo(new Cli(
                        0,
                        "Installed Toy (2 members) in " + sets().resolve("Toy") + "\n",
                        "laddermc: warning: the name Toy finds it only with " + sets() + " on LHAPDF_DATA_PATH\n"));
        assertThat(install("Toy/1").out()).contains("already");
        Files.delete(sets().resolve("Toy/Toy_0001.dat"));
        assertThat(install(file).err()).contains("--force replaces this set");
        assertThat(install(file, "--force").status()).isZero();
        assertThat(sets().resolve("Toy/Toy_0001.dat")).exists();

        Files.copy(file, folder.resolve("Other.tar.gz"));
        assertThat(install("Other").err()).contains("holds the set Toy, not Other");
    }

    @Test
    void theUsualFolderIsTheFirstThatCanBeWritten() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "");
        assertThat(SetInstaller.usualFolder(Map.of("LHAPDF_DATA_PATH", file + File.pathSeparator + sets())))
                .isEqualTo(sets());
        assertThat(SetInstaller.usualFolder(Map.of("HOME", folder.toString())))
                .isEqualTo(folder.resolve(".local/share/LHAPDF"));
    }

    private Cli install(Object... words) {
        return Cli.run(Stream.concat(Stream.of("pdf", "install", "--source", folder, "--dir", sets()), Stream.of(words))
                .toArray());
    }

    private SetInstaller.Outcome download(String source, Map<String, String> environment) {
        return new SetInstaller(sets(), true, new PrintWriter(new StringWriter()))
                .install(Archive.of("Toy", source, environment), "Toy");
    }

    private Path sets() {
        return folder.resolve("sets");
    }

    /** Starts a server, which breaks off after {@code sent} bytes unless that is −1, and returns its address. */
    private String serve(String role, byte[] body, int sent) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(role + " " + exchange.getRequestURI());
            int status = status(role, exchange);
            exchange.sendResponseHeaders(status, status == 200 ? body.length : -1);
            if (status == 200) {
                exchange.getResponseBody().write(body, 0, sent < 0 ? body.length : sent);
                exchange.getResponseBody().flush();
            }
            exchange.close();
        });
        server.start();
        servers.add(server);
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private static int status(String role, HttpExchange exchange) {
        String password = "Basic " + Base64.getEncoder().encodeToString("me:p@ss".getBytes(UTF_8));
        if (role.equals("proxy")
                && !password.equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"))) {
            exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=\"proxy\"");
            return 407;
        }
        exchange.getResponseHeaders().add("Location", "../Toy.tar.gz");
        return Map.of("/Toy.tar.gz", 200, "/moved/Toy.tar.gz", 302)
                .getOrDefault(exchange.getRequestURI().getPath(), 404);
    }

    private static Map<String, String> toy() {
        return new TreeMap<>(Map.of(
                "Toy/Toy.info",
                INFO,
                "Toy/Toy_0000.dat",
                MEMBER,
                "Toy/Toy_0001.dat",
                MEMBER,
                "Toy/._Toy.info",
                "",
                "Toy/README",
                "text"));
    }

    private static byte[] archive(Map<String, String> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes))) {
            for (Map.Entry<String, String> file : entries.entrySet()) {
                boolean link = file.getValue().equals("LINK");
                byte[] content = link ? new byte[0] : file.getValue().getBytes(UTF_8);
                TarArchiveEntry entry =
                        new TarArchiveEntry(file.getKey(), link ? TarConstants.LF_SYMLINK : TarConstants.LF_NORMAL);
                entry.setLinkName(link ? ".." : "");
                entry.setSize(content.length);
                tar.putArchiveEntry(entry);
                tar.write(content);
                tar.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }
}
