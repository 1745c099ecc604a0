package org.laddermc.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.testing.Needs;

/** Real sets against the values that the C++ LHAPDF 6.5.2 gives for them. */
class LhapdfReferenceTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "CT10nlo",
                "HERAPDF15NLO_EIG",
                "MSTW2008nlo90cl",
                "NNPDF23_lo_as_0119_qed",
                "NNPDF31_nlo_as_0118",
                "cteq6l1",
                "xfitter_defaultNLO"
            })
    void givesEveryReferenceValue(String name) {
        Pdf pdf = Pdf.load(Needs.data("pdf/" + name).toString());
        List<double[]> rows = Csv.rows("pdf/" + name + "/reference.csv");
        assertThat(rows).hasSize(1500);
        double[] all = new double[Pdf.PARTONS];
        for (double[] row : rows) {
            int pid = (int) row[0];
            double x = row[1];
            double q2 = row[2];
            boolean inside = x >= pdf.xMin() && q2 >= pdf.q2Min() && q2 <= pdf.q2Max();
            assertThat(pdf.xf(pid, x, q2))
                    .as("pid %d, x %s, Q2 %s", pid, x, q2)
                    .isCloseTo(row[3], within(Math.max(1e-15, (inside ? 1e-12 : 1e-9) * Math.abs(row[3]))));
            if (Math.abs(pid) <= 6 || pid == 21) {
                pdf.xfAll(x, q2, all);
                assertThat(all[pid == 21 ? 6 : pid + 6]).isEqualTo(pdf.xf(pid, x, q2));
            }
        }
        assertCoupling(pdf, Csv.rows("pdf/" + name + "/alphas.csv"), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"CT10nlo_analytic_order2", "cteq6l1_analytic_order1", "CT10nlo_ode_order2", "CT10nlo_ode_order3"
            })
    void givesTheOtherKindsOfCoupling(String variant, @TempDir Path folder) throws IOException {
        String set = variant.substring(0, variant.indexOf('_'));
        Files.copy(Needs.data("pdf/alphas_variants/" + variant + ".info"), folder.resolve("edited.info"));
        Files.copy(Needs.data("pdf/" + set + "/" + set + "_0000.dat"), folder.resolve("edited_0000.dat"));
        boolean ode = variant.contains("ode");
        // LHAPDF's own solver is accurate only within this range.
        List<double[]> rows = Csv.rows("pdf/alphas_variants/" + variant + ".alphas.csv").stream()
                .filter(row -> !ode || row[0] > 10 && row[0] < 3e6)
                .toList();
        assertCoupling(Pdf.load(folder.toString()), rows, ode ? 1e-3 : 1e-12);
    }

    @Test
    void readsAndCombinesTheMembersOfAHessianSet() {
        PdfSet set = PdfSet.load(Needs.data("pdf/CT10nlo").toString());
        List<Pdf> members = IntStream.range(0, set.size()).mapToObj(set::member).toList();
        assertThat(members).hasSize(53);
        for (double[] row : Csv.rows("pdf/CT10nlo/members.csv")) {
            assertClose(members.get((int) row[0]).xf((int) row[1], row[2], row[3]), row[4], 1e-12);
        }
        for (double[] row : Csv.rows("pdf/CT10nlo/uncertainty.csv")) {
            Uncertainty own = set.uncertainty(members.stream()
                    .mapToDouble(pdf -> pdf.xf((int) row[0], row[1], row[2]))
                    .toArray());
            Uncertainty sigma = own.oneSigma();
            assertThat(own.confidenceLevel()).isEqualTo(90);
            double[] found = {
                own.central(), own.plus(), own.minus(), own.symmetric(), sigma.plus(), sigma.minus(), sigma.symmetric()
            };
            for (int i = 0; i < found.length; i++) {
                assertClose(found[i], row[3 + i], 1e-9);
            }
        }
    }

    private static void assertCoupling(Pdf pdf, List<double[]> rows, double tolerance) {
        assertThat(rows).hasSizeGreaterThan(40);
        for (double[] row : rows) {
            assertThat(pdf.alphaS(row[0])).as("Q2 %s", row[0]).isCloseTo(row[1], within(tolerance * row[1]));
        }
    }

    private static void assertClose(double found, double expected, double tolerance) {
        assertThat(found).isCloseTo(expected, within(Math.max(1e-15, tolerance * Math.abs(expected))));
    }
}
