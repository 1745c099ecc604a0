package org.laddermc.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.pdf.evolution.BuiltInSet;
import org.laddermc.pdf.internal.grid.GridTable;
import org.laddermc.pdf.internal.grid.MetadataYaml;
import org.laddermc.pdf.qcd.SumRules;
import org.laddermc.testing.Needs;

class BuiltInSetTest {
    private static final Pdf BUILT_IN = Pdf.load("builtin");

    @Test
    void isWhatTheEvolutionGivesNow(@TempDir Path folder) {
        BuiltInSet.write(folder, "fresh");
        PdfSet fresh = PdfSet.load(folder.toString());
        String advice =
                "remake it: ./laddermc pdf evolve-builtin --out pdf/src/main/resources/org/laddermc/pdf/builtin";
        assertThat(MetadataYaml.write(BUILT_IN.set().info())).as(advice).isEqualTo(MetadataYaml.write(fresh.info()));
        GridTable expected = fresh.read(0).table();
        GridTable shipped = BUILT_IN.set().read(0).table();
        assertThat(shipped.x()).as(advice).containsExactly(expected.x());
        assertThat(shipped.q()).as(advice).containsExactly(expected.q());
        double worst = 0;
        for (int iq = 0; iq < expected.q().length; iq++) {
            for (int i = 0; i < expected.xf()[iq].length; i++) {
                double value = expected.xf()[iq][i];
                worst = Math.max(worst, Math.abs(shipped.xf()[iq][i] - value) / (Math.abs(value) + 1e-9));
            }
        }
        // Another processor may round the sixth digit the other way.
        assertThat(worst).as(advice).isLessThan(1.1e-5);
    }

    /**
     * The authors' b quark starts about 0.02 too early in ln Q², so it has a head start that is above 1% of its value
     * until Q = 16 GeV. The Les Houches tables in {@code EvolutionTest} check ours.
     */
    @Test
    void agreesWithTheAuthorsGrid() {
        Pdf published = Pdf.load(Needs.data("pdf/MSTW2008nlo90cl").toString());
        SplittableRandom random = new SplittableRandom(1);
        double worst = 0;
        double worstCoupling = 0;
        for (int point = 0; point < 20_000; point++) {
            double x = 1e-4 * Math.pow(5000, random.nextDouble());
            double q2 = 100 * Math.pow(1e7, random.nextDouble());
            for (int pid : published.flavours()) {
                if (published.xf(pid, x, q2) > 0.01 && (Math.abs(pid) != 5 || q2 > 16 * 16)) {
                    worst = Math.max(worst, Math.abs(BUILT_IN.xf(pid, x, q2) / published.xf(pid, x, q2) - 1));
                }
            }
            worstCoupling = Math.max(worstCoupling, Math.abs(BUILT_IN.alphaS(q2) / published.alphaS(q2) - 1));
        }
        assertThat(worst).isBetween(1e-6, 0.01);
        assertThat(worstCoupling).isLessThan(1e-3);
        assertThat(BUILT_IN.alphaS(91.1876 * 91.1876)).isCloseTo(0.12018, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.3, 2, 4.75, 10, 91.1876, 1e3, 1e5})
    void keepsTheSumRules(double q) {
        SumRules sums = SumRules.of(BUILT_IN, q * q);
        assertThat(new double[] {sums.momentum(), sums.up(), sums.down(), sums.strange()})
                .containsExactly(new double[] {1, 2, 1, 0}, within(1e-3));
    }

    @Test
    void creditsTheFitAndSaysWhoEvolvedIt() {
        assertThat(BUILT_IN.set().credit()).contains("MSTW 2008 NLO", "arXiv:0901.0002", "evolved", "by LadderMC");
        assertThat(BUILT_IN.name()).isEqualTo("builtin/0");
        assertThat(BUILT_IN.lhapdfId()).isZero();
        assertThat(BUILT_IN.set().folder()).isEmpty();
    }
}
