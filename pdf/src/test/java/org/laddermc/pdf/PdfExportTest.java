package org.laddermc.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.laddermc.pdf.ToySet.CLEAN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laddermc.io.InputException;
import org.laddermc.pdf.PdfLibrary.Selection;
import org.laddermc.pdf.qcd.SumRules;

class PdfExportTest {
    private static final Pdf MSBAR = Pdf.load("builtin");
    // The closed forms of ∫ z K_qq dz and ∫ z K_qg dz.
    private static final double QUARK_MOMENT = 64.0 / 27;
    private static final double GLUON_MOMENT = -59.0 / 144;
    private static Pdf converted;

    @TempDir
    Path folder;

    @BeforeAll
    static void convert(@TempDir Path shared) {
        converted = PdfExport.toMonteCarloScheme(find("builtin"), shared.resolve("Converted"))
                .member(0);
    }

    @Test
    void copiesEveryNumberAndTheCredit() {
        PdfSet copy = PdfExport.copy(find("builtin"), folder.resolve("new/Copy"));
        assertThat(copy.read(0).table())
                .usingRecursiveComparison()
                .isEqualTo(MSBAR.set().read(0).table());
        assertThat(copy.member(0).alphaS(50)).isEqualTo(MSBAR.alphaS(50));
        assertThat(copy.credit()).isEqualTo(MSBAR.set().credit().replace("builtin:", "Copy:"));
        assertThat(copy.isMonteCarloScheme()).isFalse();
    }

    @Test
    void conversionKeepsTheQuarkNumberAndLowersTheMomentum() {
        for (double q2 : new double[] {100, 1e4, 1e6}) {
            SumRules before = SumRules.of(MSBAR, q2);
            SumRules after = SumRules.of(converted, q2);
            assertThat(after.up()).isCloseTo(before.up(), within(2e-4));
            assertThat(after.down()).isCloseTo(before.down(), within(2e-4));
            double gluon = gluonMomentum(q2);
            double change = QUARK_MOMENT * (before.momentum() - gluon) + 10 * GLUON_MOMENT * gluon;
            assertThat(after.momentum() - before.momentum())
                    .isCloseTo(MSBAR.alphaS(q2) / (2 * Math.PI) * change, within(2e-5));
        }
    }

    @Test
    void conversionLeavesTheGluonAndAbsentQuarks() {
        assertThat(converted.xf(21, 0.013, 70)).isCloseTo(MSBAR.xf(21, 0.013, 70), within(1e-12));
        assertThat(converted.xf(5, 0.01, 4.749 * 4.749)).isZero();
        assertThat(converted.xf(5, 0.01, 4.75 * 4.75)).isNotZero();
    }

    @Test
    void neverConvertsTwice() {
        assertThat(converted.set().isMonteCarloScheme()).isTrue();
        assertThat(converted.set().credit()).endsWith("(converted to the Monte Carlo scheme by LadderMC)");
        PdfSet again =
                PdfExport.toMonteCarloScheme(find(converted.set().folder().orElseThrow()), folder.resolve("Again"));
        assertThat(again.isMonteCarloScheme()).isTrue();
        assertThat(again.member(0).xf(2, 0.1, 100)).isEqualTo(converted.xf(2, 0.1, 100));
    }

    @Test
    void keepsAnyTextAndDropsTheIdOfChangedNumbers() {
        Path toy = CLEAN.withKeys("Authors: 'a: \"b\" \\ #é [c]'", "NumMembers: 3", "ErrorType: hessian")
                .write(folder.resolve("toy"), 3);
        PdfSet copy = PdfExport.copy(find(toy), folder.resolve("copy"));
        assertThat(copy.entry("Authors")).hasValue("a: \"b\" \\ #é [c]");
        assertThat(copy.member(2).lhapdfId()).isEqualTo(902);
        assertThat(PdfExport.toMonteCarloScheme(find(toy), folder.resolve("mc")).lhapdfId())
                .isZero();
        PdfSet one = PdfExport.copy(find(toy + "/2"), folder.resolve("copy"));
        assertThat(one.entry("SetDesc")).hasValue("Only member 2 of toy. A toy");
        assertThat(SetFolders.names(folder.resolve("copy"))).containsExactly("copy.info", "copy_0000.dat");
    }

    @Test
    void aFailedExportLeavesEverythingAsItWas() throws IOException {
        Path toy = CLEAN.withKeys("NumMembers: 2").write(folder.resolve("toy"), 2);
        Path old =
                PdfExport.copy(find(toy + "/0"), folder.resolve("old")).folder().orElseThrow();
        String oldInfo = Files.readString(old.resolve("old.info"));
        Files.writeString(toy.resolve("toy_0001.dat"), "---\n");
        for (Path target : new Path[] {old, folder.resolve("new")}) {
            assertThatThrownBy(() -> PdfExport.copy(find(toy), target)).hasMessageContaining("toy_0001.dat:1");
        }
        assertThatThrownBy(() -> PdfExport.copy(find("builtin"), toy))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not an earlier export");
        assertThat(SetFolders.names(folder)).containsExactly("old", "toy");
        assertThat(SetFolders.names(old)).containsExactly("old.info", "old_0000.dat");
        assertThat(old.resolve("old.info")).hasContent(oldInfo);
        assertThat(SetFolders.names(toy)).hasSize(3);
    }

    private static double gluonMomentum(double q2) {
        double sum = 0;
        for (double y = 0.005; y < 27; y += 0.01) {
            sum += 0.01 * Math.exp(-y) * MSBAR.xf(21, Math.exp(-y), q2);
        }
        return sum;
    }

    private static Selection find(Object spec) {
        return PdfLibrary.standard().find(spec.toString());
    }
}
