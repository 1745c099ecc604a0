package org.laddermc.cli.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.gen.Card;
import org.laddermc.gen.FixedOrder;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Point;
import org.laddermc.testing.Needs;

/** Neutral-current scattering against the combined cross sections of H1 and ZEUS, with HERAPDF1.5. */
class HeraDataTest {
    private static final String PDF = "HERAPDF15NLO_EIG";

    private static FixedOrder fixedOrder(String lepton, double protonEnergy) {
        return FixedOrder.of(Card.of("dis-nc")
                .with("pdf", Needs.data("pdf/" + PDF).toString())
                .with("beams", List.of(lepton, "p"))
                .with("energies", List.of(27.5, protonEnergy)));
    }

    @ParameterizedTest
    @CsvSource({"NCep_920, e+, 920", "NCem, e-, 920", "NCep_820, e+, 820", "NCep_575, e+, 575", "NCep_460, e+, 460"})
    void fixedOrderIsNearNineInTenPoints(String table, String lepton, double protonEnergy) {
        FixedOrder theory = fixedOrder(lepton, protonEnergy);
        List<double[]> points = Samples.table("measurements/hera/" + table + ".csv").stream()
                .filter(row -> row[0] > 100 && row[0] < 3000)
                .toList();

        long near = points.stream()
                .filter(row -> Math.abs(theory.reduced(row[1], row[0]) / row[3] - 1) <= Math.max(5, 2 * row[7]) / 100)
                .count();

        assertThat(points).hasSizeGreaterThanOrEqualTo(25);
        assertThat((double) near / points.size()).isGreaterThanOrEqualTo(0.9);
    }

    /** Each point may be off by the generator's 3%, plus four standard errors; their weighted mean by the 3% alone. */
    @Test
    void theAnalysisOfGeneratedEventsGivesTheFixedOrderPoints(@TempDir Path folder) {
        HistogramSet set = HistogramFiles.read(Samples.generate(
                folder,
                PDF,
                "process: dis-nc\nbeams: [e+, p]\nq2: [180, 220]\nevents: 100000\nanalyses: [HERA_2015_I1377206]"));
        String path = "/HERA_2015_I1377206/d01-x01-y30";
        FixedOrder theory = fixedOrder("e+", 920);
        List<Point> measured = Samples.data(path);

        double sum = 0;
        double weights = 0;
        for (int i = 0; i < measured.size(); i++) {
            double expected = theory.reduced(measured.get(i).x().value(), 200);
            Coordinate ours = Samples.points(set, path).get(i).measured();
            assertThat(ours.value()).isCloseTo(expected, within(0.03 * expected + 4 * ours.plus()));
            sum += ours.value() * expected / (ours.plus() * ours.plus());
            weights += expected * expected / (ours.plus() * ours.plus());
        }
        assertThat(sum / weights).isCloseTo(1, within(0.03));
    }
}
