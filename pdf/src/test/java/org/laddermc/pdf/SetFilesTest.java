package org.laddermc.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.laddermc.pdf.ToySet.CLEAN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.laddermc.io.InputException;
import org.laddermc.io.OutputFile;

/** Sets as people have them give the clean set's numbers, and damaged ones name the file, line and cause. */
class SetFilesTest {
    @TempDir
    Path folder;

    static Stream<Arguments> forms() {
        return Stream.of(
                arguments("CRLF", both(text -> text.replace("\n", "\r\n"))),
                arguments("byte-order mark", both(text -> "\uFEFF" + text)),
                arguments("tabs", both(text -> text.replace(" ", "\t"))),
                arguments("blank lines and comments", both(text -> text.replace("\n", " \n\n# a remark\n"))),
                arguments("no last line ending", both(String::strip)),
                arguments("spaces round ---", member("---", "  --- \t")),
                arguments("no closing ---", CLEAN.withMember(text -> text.substring(0, text.length() - 4))),
                arguments("Fortran exponents", member("e+", "D+")),
                arguments("gluon as 0", member("21 2 -2", "0 2 -2")),
                arguments("long header", member("PdfType", "Remark: \"a \uD83D\uDE00\"\n".repeat(5000) + "PdfType")),
                arguments("YAML document marks", CLEAN.withInfo(text -> "---\n" + text + "...\n")),
                arguments("nested unknown key", CLEAN.withKeys("Fit:", "  chi2: [1, {a: 2}]")),
                arguments("block list", info("[1, 2, 4, 4, 10, 100]", "\n- 1\n- 2\n- 4\n- 4\n- 10\n- 100")),
                arguments("trailing comma", info("100]", "100, ]")),
                arguments("capitals", info("ipol", "IPOL")),
                arguments("placeholder index", info("900", "<none>")),
                arguments("no member count", info("NumMembers: 1", "")),
                arguments(
                        "first coupling knot twice",
                        info("[1,", "[1, 1,").withInfo(text -> text.replace("[0.4,", "[0.4, 0.4,"))),
                arguments(
                        "flavours in any order",
                        CLEAN.withMember(text -> "---\n" + ToySet.subgrid(0, "1 2 4", -2, 21, 2)
                                + ToySet.subgrid(3, "4 10 100", 2, -2, 21))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    void readsEveryForm(String form, ToySet set) {
        assertThat(sample(set.load(folder))).isEqualTo(sample(CLEAN.load(folder)));
    }

    @Test
    void readsOtherEncodingsAndCompressedMembers() throws IOException {
        List<Double> clean = sample(CLEAN.load(folder));
        Path set = folder.resolve("toy");
        Files.writeString(set.resolve("toy.info"), CLEAN.info() + "Authors: Müller\n", ISO_8859_1);
        Files.writeString(set.resolve("toy_0000.dat"), CLEAN.member(), UTF_16);
        assertThat(sample(Pdf.load(set.toString()))).isEqualTo(clean);
        Files.delete(set.resolve("toy_0000.dat"));
        OutputFile.writeText(set.resolve("toy_0000.dat.gz"), CLEAN.member());
        assertThat(sample(Pdf.load(set.toString()))).isEqualTo(clean);
    }

    static Stream<Arguments> damagedMembers() {
        return Stream.of(
                arguments(cutAt("PdfType"), "1: the file ends before the --- that closes a member's header"),
                arguments(cutAt("1e-3"), "3: the file ends before its first grid"),
                arguments(cutAt("1 2 4"), "4: the file is cut short before the Q knots"),
                arguments(cutAt("2.110e+01"), "9: the subgrid is cut short: it has 3 of its 12 rows"),
                arguments(cutAt("0e+00\n---\n1e-3"), "18: the file is cut short in its last row"),
                arguments(
                        cutAt("1e-3 1e-2 0.1 0.5\n4"),
                        "19: the grid ends at Q = 4.0 GeV, but QMax is 100: the file is cut short"),
                arguments(member("2.110e+01", "nan"), "10: expected a finite number but found 'nan'"),
                arguments(member("2.110e+01", "21,1"), "10: expected a number but found '21,1'"),
                arguments(member("2.110e+01", ""), "10: the row has 2 values, but there are 3 flavours"),
                arguments(member("2.110e+01", "1 1"), "10: the row has more values than the 3 flavours"),
                arguments(member("2.110e+01", "1 1 1\n1"), "19: expected --- after the subgrid's 12 rows"),
                arguments(member("1e-2 0.1", "0.1 1e-2"), "4: the x knots must rise, but number 3 does not"),
                arguments(member("0.1 0.5", "0.1 5"), "4: the x knots go beyond 1"),
                arguments(member("0.5\n4", "0.6\n4"), "20: the x knots differ from those of the first subgrid"),
                arguments(member("4 10", "3 10"), "21: the Q knots start below the end of the previous subgrid"),
                arguments(member("21 2 -2", "21 0 -2"), "6: the flavour 21 is listed twice"),
                arguments(member("100\n21 2", "100\n21 1"), "22: the flavours differ from those of the first subgrid"),
                arguments(member("lhagrid1", "lhagrid2"), "2: Format must be lhagrid1, not 'lhagrid2'"),
                arguments(member("1 2 4", upTo(5001, "")), "5: there are more Q knots than the limit of 5000"),
                arguments(member("21 2 -2", upTo(101, "")), "6: there are more flavours than the limit of 100"),
                arguments(
                        member("1e-3 1e-2 0.1 0.5\n1 2 4", upTo(2000, "e-4") + "\n" + upTo(2000, "")),
                        "6: the grid has more than the limit of 5000000 values"),
                arguments(
                        member("central", "x".repeat(1 << 20)),
                        "1: the keys and values go on past the limit of 1 MiB"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("damagedMembers")
    void reportsADamagedMember(ToySet set, String message) {
        assertThatThrownBy(() -> set.load(folder))
                .isInstanceOf(InputException.class)
                .hasMessage(folder.resolve("toy/toy_0000.dat") + ":" + message);
    }

    static Stream<Arguments> damagedInfos() {
        return Stream.of(
                arguments(CLEAN.withInfo(text -> "<html>"), "1: expected lines of the form 'Key: value'"),
                arguments(
                        info("toy\"", "toy"),
                        "11: not valid YAML: found unexpected end of stream,"
                                + " while scanning a quoted scalar from line 1"),
                arguments(info("1.5", "1,5"), "6: MCharm has '1,5' where a number belongs"),
                arguments(
                        info("Members: 1", "Members: 0"),
                        "4: NumMembers must be a whole number from 1 to 10000, not '0'"),
                arguments(info("ipol", "spline"), "8: AlphaS_Type must be one of [ipol, analytic, ode], not 'spline'"),
                arguments(info("ipol", "analytic"), "8: AlphaS_Type is analytic, which needs AlphaS_Lambda5"),
                arguments(info("ipol", "ode"), " AlphaS_MZ is missing"),
                arguments(info(", 0.12]", "]"), "10: AlphaS_Vals has 5 entries, but AlphaS_Qs has 6"),
                arguments(info("2, 4, 4", "4, 4, 4"), "9: AlphaS_Qs must rise, but number 4 does not"),
                arguments(
                        CLEAN.withKeys("A: &a [1]", "B: [*a, *a]"),
                        "12: YAML aliases are not supported; write the value out"),
                arguments(
                        CLEAN.withKeys("A: " + "[".repeat(100_000)),
                        "11: nested more deeply than the limit of 20 levels"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("damagedInfos")
    void reportsADamagedInfo(ToySet set, String message) {
        assertThatThrownBy(() -> set.load(folder))
                .isInstanceOf(InputException.class)
                .hasMessage(folder.resolve("toy/toy.info") + ":" + message);
    }

    @Test
    void anEmptyInfoGivesNoCoupling() {
        Pdf pdf = CLEAN.withInfo(text -> "").load(folder);
        assertThatThrownBy(() -> pdf.alphaS(100))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve("toy/toy.info") + ": AlphaS_Type is missing");
    }

    private static List<Double> sample(Pdf pdf) {
        return List.of(pdf.xf(21, 0.03, 3), pdf.xf(2, 0.3, 50), pdf.xf(-2, 1e-4, 1e5), pdf.alphaS(3), pdf.alphaS(0.5));
    }

    private static ToySet both(UnaryOperator<String> edit) {
        return CLEAN.withInfo(edit).withMember(edit);
    }

    private static ToySet member(String old, String replacement) {
        return CLEAN.withMember(text -> text.replace(old, replacement));
    }

    private static ToySet info(String old, String replacement) {
        return CLEAN.withInfo(text -> text.replace(old, replacement));
    }

    private static ToySet cutAt(String mark) {
        return CLEAN.withMember(text -> text.substring(0, text.indexOf(mark)));
    }

    private static String upTo(int count, String exponent) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> i + exponent).collect(Collectors.joining(" "));
    }
}
