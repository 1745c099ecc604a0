package org.laddermc.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.laddermc.pdf.ToySet.CLEAN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.io.InputException;

class PdfLibraryTest {
    @TempDir
    Path root;

    private PdfLibrary library;

    @BeforeEach
    void install() throws IOException {
        CLEAN.withKeys("NumMembers: 3").write(root.resolve("first/Toy"), 2);
        CLEAN.withKeys("SetIndex: 700").write(root.resolve("second/Toy"), 1);
        CLEAN.withKeys("SetIndex: 800").write(root.resolve("second/Other"), 1);
        CLEAN.withKeys("SetIndex: ").write(root.resolve("second/Listed"), 1);
        CLEAN.withKeys("NumMembers: many").write(root.resolve("second/Broken"), 1);
        Files.move(CLEAN.write(root.resolve("Original"), 1), root.resolve("renamed"));
        Files.writeString(root.resolve("first/pdfsets.index"), "500 Listed 1\n\n11000 CT10nlo 4\n");
        library = new PdfLibrary(List.of(root.resolve("first"), root.resolve("absent"), root.resolve("second")));
    }

    @ParameterizedTest
    @CsvSource({
        "Toy, Toy/0, 900",
        "toy/1, Toy/1, 901",
        "901, Toy/1, 901",
        "800, Other/0, 800",
        "500, Listed/0, 0",
        "BuiltIn/0, builtin/0, 0",
        "ROOT/second/Toy/, Toy/0, 700",
        "ROOT/first/Toy/1, Toy/1, 901",
        "ROOT/first/Toy/Toy.info, Toy/0, 900",
        "ROOT/first/Toy/Toy_0001.dat, Toy/1, 901",
        "ROOT/renamed, Original/0, 900"
    })
    void findsAMember(String spec, String name, int id) {
        Pdf pdf = library.find(spec.replace("ROOT", root.toString())).load();
        assertThat(pdf.name()).isEqualTo(name);
        assertThat(pdf.lhapdfId()).isEqualTo(id);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Toy/3 | the PDF set Toy has no member 3: it has the members 0 to 2",
                "builtin/-1 | the PDF set builtin has no member -1: it has only member 0",
                "Toy/2 | ROOT/first/Toy/Toy_0002.dat: no such file, so member 2 of the PDF set Toy is missing",
                "11002 | no installed PDF set has the LHAPDF id 11002, which may be CT10nlo. Looked in",
                "903 | no installed PDF set has the LHAPDF id 903. Looked in",
                "ROOT/first | ROOT/first: is not the folder of a PDF set",
                "ROOT/nothing/1 | ROOT/nothing: no such folder, so no PDF set",
                "ROOT/first/pdfsets.index | ROOT/first/pdfsets.index: is not a PDF set",
                "'' | the name of the PDF set is empty"
            })
    void saysWhatIsMissing(String spec, String message) {
        assertThatThrownBy(() ->
                        library.find(spec.replace("ROOT", root.toString())).load())
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message.replace("ROOT", root.toString()));
    }

    @Test
    void saysWhereItLookedAndHowToInstall() {
        assertThatThrownBy(() -> library.find("Others/1"))
                .hasMessage(("there is no PDF set Others (similar names: Other). Looked in @/first, @/absent, @/second,"
                                + " and the working folder. To install a set, run 'laddermc pdf install Others',"
                                + " or add the folder that holds it to LHAPDF_DATA_PATH."
                                + " The set 'builtin' needs no installing.")
                        .replace("@", root.toString()));
    }

    @Test
    void listsEachNameOnceAndPassesOverDamagedSets() {
        List<InputException> damaged = new ArrayList<>();
        assertThat(library.sets(damaged::add)).map(PdfSet::name).containsExactly("builtin", "Toy", "Listed", "Other");
        assertThat(damaged).singleElement().asString().contains("Broken.info:11");
        PdfSet partial = library.find("Toy").set();
        assertThat(partial.installedMembers()).isEqualTo(2);
        assertThatThrownBy(partial::requireAllMembers).hasMessageContaining("member 2");
    }

    @Test
    void searchesTheEnvironmentThenTheInstallation() throws IOException {
        Files.createFile(Files.createDirectory(root.resolve("bin")).resolve("lhapdf-config"));
        assertThat(SetFolders.searchPath(Map.of("LHAPDF_DATA_PATH", "/a:/b", "LHAPATH", "/c", "PATH", root + "/bin")))
                .startsWith(Path.of("/a"), Path.of("/b"), Path.of("/c"), root.resolve("share/LHAPDF"))
                .contains(Path.of("/usr/share/LHAPDF"));
        assertThat(SetFolders.searchPath(Map.of("LHAPDF_DATA_PATH", "/a::"))).containsExactly(Path.of("/a"));
    }
}
