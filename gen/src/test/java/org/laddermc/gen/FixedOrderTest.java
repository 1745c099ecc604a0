package org.laddermc.gen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.gen.process.Calculation;
import org.laddermc.gen.process.Processes;
import org.laddermc.pdf.PdfExport;
import org.laddermc.pdf.PdfLibrary;
import org.laddermc.pdf.PdfLibrary.Selection;
import org.laddermc.testing.Needs;

class FixedOrderTest {
    private static final String NNPDF = "NNPDF31_nlo_as_0118_luxqed";
    private static final String HERAPDF = "HERAPDF15NLO_EIG";

    private static Card card(String process, String set) {
        return Card.of(process).with("pdf", Needs.data("pdf/" + set).toString());
    }

    /** The reference values here and for the scales are POWHEG BOX V2's, with the same inputs. */
    @ParameterizedTest
    @CsvSource({"z, 1638.39, 1870.35", "w+, 9578.8, 11044.7"})
    void agreesWithPowheg(String process, double lo, double nlo) {
        FixedOrder order = FixedOrder.of(card(process, NNPDF));
        assertThat(order.lo()).isCloseTo(lo, withinPercentage(0.2));
        assertThat(order.nlo()).isCloseTo(nlo, withinPercentage(0.2));
        assertThat(order.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2, 2, 1916.4", "0.5, 1, 1897.1", "1, 0.5, 1782.5"})
    void followsPowhegToOtherScales(double renormalisation, double factorisation, double nlo) {
        assertThat(FixedOrder.of(card("z", NNPDF)).nlo(renormalisation, factorisation))
                .isCloseTo(nlo, withinPercentage(0.2));
    }

    @ParameterizedTest
    @CsvSource({"z13tev, p, 6500", "z1960gev, pbar, 980"})
    void rapidityAgreesWithPowhegWithinFourStandardErrors(String run, String beam, double energy) throws IOException {
        Calculation exact = Processes.prepare(Samples.likePowheg("z")
                        .with("beams", List.of("p", beam))
                        .with("energies", List.of(energy, energy))
                        .values())
                .fixedOrder();
        for (String row : Files.readAllLines(Needs.data("peers/hist/" + run + "-fixedorder-zy.csv"))) {
            if (!row.startsWith("low")) {
                double[] cells = Arrays.stream(row.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                double found = 2
                        * exact.distribution().orElseThrow().nlo().applyAsDouble(cells[0], cells[1])
                        / (cells[1] - cells[0]);
                assertThat(found).as(row).isCloseTo(cells[2], within(4 * cells[3]));
            }
        }
    }

    @Test
    void antiprotonsMirrorProtons() {
        Card tevatron = card("w+", "CT10nlo").with("energies", "1960 GeV").with("mass", List.of(80, 81));
        double plus =
                FixedOrder.of(tevatron.with("beams", List.of("p", "pbar"))).nlo();
        Card minus = tevatron.with("process", "w-");
        assertThat(FixedOrder.of(minus.with("beams", List.of("p", "pbar"))).nlo())
                .isCloseTo(plus, withinPercentage(1e-6));
        assertThat(FixedOrder.of(minus.with("beams", List.of("pbar", "pbar"))).nlo())
                .isCloseTo(FixedOrder.of(tevatron).nlo(), withinPercentage(1e-6));
        assertThat(FixedOrder.of(minus).nlo())
                .as("pp has no valence antiquarks")
                .isLessThan(0.9 * plus);
    }

    @Test
    void aWideWindowOverANarrowResonanceIsTheSumOfItsParts() {
        Card card = card("z", "CT10nlo").with("electroweak.z-width", 0.001);
        double parts = lo(card, "mass", 10, 23) + lo(card, "mass", 23, 91.1877) + lo(card, "mass", 91.1877, 1e5);
        assertThat(lo(card, "mass", 10, 1e5)).isCloseTo(parts, withinPercentage(0.01));
    }

    @Test
    void keepsNegativeDensitiesOnlyIfAsked() {
        Card card = card("z", NNPDF).with("mass", List.of(4000, 5000));
        assertThat(FixedOrder.of(card.with("negative-pdfs", "keep")).lo())
                .isLessThan(0.999 * FixedOrder.of(card).lo());
    }

    @ParameterizedTest
    @CsvSource({"NCep_920, e+", "NCem, e-"})
    void describesTheNeutralCurrentAtHera(String table, String lepton) throws IOException {
        FixedOrder order = FixedOrder.of(card("dis-nc", HERAPDF).with("beams", List.of(lepton, "p")));
        List<double[]> points =
                hera(table).stream().filter(p -> p[0] > 100 && p[0] < 3000).toList();
        assertThat(points).hasSizeGreaterThan(100);
        assertThat(points.stream().filter(p -> agrees(order.reduced(p[1], p[0]), p)))
                .hasSizeGreaterThanOrEqualTo((int) Math.ceil(0.9 * points.size()));
    }

    /** These reach the Q² at which the Z and the lepton's charge matter. */
    @ParameterizedTest
    @CsvSource({"dis-cc, CCep, e+", "dis-cc, CCem, e-", "dis-nc, NCep_920, e+", "dis-nc, NCem, e-"})
    void describesTheWeakInteractionAtHera(String process, String table, String lepton) throws IOException {
        FixedOrder order = FixedOrder.of(card(process, HERAPDF).with("beams", List.of(lepton, "p")));
        boolean charged = process.equals("dis-cc");
        List<double[]> points =
                hera(table).stream().filter(p -> charged || p[0] >= 3000).toList();
        assertThat(points).hasSizeGreaterThan(25);
        assertThat(points.stream()
                        .filter(p -> agrees(charged ? order.differential(p[1], p[0]) : order.reduced(p[1], p[0]), p)))
                .hasSizeGreaterThanOrEqualTo((int) Math.ceil(0.85 * points.size()));
    }

    @Test
    void reducesTheChargedCurrentWithTheFermiConstant() {
        FixedOrder order = FixedOrder.of(card("dis-cc", HERAPDF));
        double factor = 2 * Math.PI * 0.1 * Math.pow((1 + 1000 / (80.385 * 80.385)) / 1.1663787e-5, 2) / 3.893793721e8;
        assertThat(order.reduced(0.1, 1000)).isCloseTo(factor * order.differential(0.1, 1000), withinPercentage(1e-8));
    }

    @Test
    void aSmallWindowHoldsTheCrossSectionAtItsCentre() {
        FixedOrder order = FixedOrder.of(
                card("dis-nc", HERAPDF).with("q2", List.of(999, 1001)).with("x", List.of(0.0199, 0.0201)));
        assertThat(order.nlo()).isCloseTo(2 * 0.0002 * order.differential(0.02, 1000), withinPercentage(0.01));
    }

    @Test
    void windowsInXAndYAddUp() {
        Card card = card("dis-nc", HERAPDF).with("q2", List.of(10, 1e6));
        double whole = FixedOrder.of(card).lo();
        assertThat(lo(card, "x", 0, 0.003) + lo(card, "x", 0.003, 1)).isCloseTo(whole, withinPercentage(0.01));
        assertThat(lo(card, "y", 0, 0.2) + lo(card, "y", 0.2, 1)).isCloseTo(whole, withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource({"e+, 1.4", "e-, 0.6"})
    void theWCouplesToOneHelicity(String lepton, double ratio) {
        Card card = card("dis-cc", HERAPDF).with("beams", List.of(lepton, "p"));
        assertThat(FixedOrder.of(card.with("polarisation", 0.4)).differential(0.1, 1000))
                .isCloseTo(ratio * FixedOrder.of(card).differential(0.1, 1000), withinPercentage(1e-8));
    }

    /**
     * The schemes' coefficient functions differ by the kernel that converts the densities. DIS is linear in them, so
     * there the two changes cancel exactly; in Drell–Yan the square of one beam's change is left.
     */
    @Test
    void aMonteCarloSchemeSetTakesThatSchemesCoefficients(@TempDir Path folder) throws IOException {
        Selection builtIn = PdfLibrary.standard().find("builtin");
        Path converted = folder.resolve("Converted");
        Path marked = folder.resolve("Marked");
        PdfExport.toMonteCarloScheme(builtIn, converted);
        PdfExport.copy(builtIn, marked);
        Files.writeString(marked.resolve("Marked.info"), "LadderMC_Scheme: mc\n", StandardOpenOption.APPEND);
        for (String process : List.of("dis-nc", "z")) {
            Card card = Card.of(process);
            FixedOrder msbar = FixedOrder.of(card);
            double ratio = FixedOrder.of(card.with("pdf", converted.toString())).lo() / msbar.lo();
            double firstOrder = process.equals("z") ? 2 * (Math.sqrt(ratio) - 1) : ratio - 1;
            double change = msbar.nlo()
                    - FixedOrder.of(card.with("pdf", marked.toString())).nlo();
            assertThat(change).isCloseTo(firstOrder * msbar.lo(), withinPercentage(process.equals("z") ? 2 : 0.2));
        }
    }

    @Test
    void saysThatCutsAreNotApplied() {
        Card card = card("z", "CT10nlo").with("cuts.lepton-pt", 25).with("cuts.lepton-abs-eta", ".inf");
        assertThat(FixedOrder.of(card).warnings())
                .containsExactly("the fixed-order cross sections are inclusive and do not apply cuts.lepton-pt;"
                        + " generate events for the cross section after cuts");
    }

    @Test
    void refusesWhatItCannotCompute() {
        assertThatThrownBy(() -> FixedOrder.of(Card.of("higgs")))
                .hasMessageStartingWith("process: 'higgs' is not one of z, ");
        FixedOrder z = FixedOrder.of(card("z", "CT10nlo"));
        assertThatThrownBy(() -> z.reduced(0.1, 100)).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> z.nlo(0, 1)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> FixedOrder.of(card("dis-nc", HERAPDF)).reduced(1e-4, 100))
                .hasMessageContaining("out of reach");
    }

    private static double lo(Card card, String key, double min, double max) {
        return FixedOrder.of(card.with(key, List.of(min, max))).lo();
    }

    /** Returns the H1 and ZEUS points of arXiv:1506.06042: Q², x, y, the value, and last its error in per cent. */
    private static List<double[]> hera(String table) throws IOException {
        return Files.readAllLines(Needs.data("measurements/hera/" + table + ".csv")).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static boolean agrees(double theory, double[] point) {
        return 100 * Math.abs(theory / point[3] - 1) < Math.max(5, 2 * point[point.length - 1]);
    }
}
