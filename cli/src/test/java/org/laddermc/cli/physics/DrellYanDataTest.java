package org.laddermc.cli.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.laddermc.cli.physics.Samples.NNPDF;
import static org.laddermc.cli.physics.Samples.data;
import static org.laddermc.cli.physics.Samples.points;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.cli.Cli;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Point;

/** The generator and the analyses together, against measurements, POWHEG and closed forms. */
class DrellYanDataTest {
    /** ATLAS's bins of pT, joined above 25 GeV so that the sample's error stays small beside what is allowed. */
    private static final double[] PT_EDGES = {0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22.5, 25, 30, 39, 51, 65, 95};

    /** CDF's bins, joined so that the data's errors are below 10%. Beyond these they are 22%. */
    private static final double[] CDF_EDGES = {0, 2, 4, 6, 8, 12, 16, 20, 30, 50, 100};

    private static final String TEVATRON = "beams: [p, pbar]\nenergies: [980, 980]\n";

    @TempDir
    static Path folder;

    private static HistogramSet z13;

    @BeforeAll
    static void generateAt13Tev() {
        z13 = generate("process: z\nevents: 5000000\nanalyses: [ATLAS_2019_I1768911, MC_Z]");
    }

    private static HistogramSet generate(String card) {
        return HistogramFiles.read(Samples.generate(folder, NNPDF, card));
    }

    @Test
    void zPtIsNearAtlasAt13Tev() {
        assertPtIsNearAtlas(z13, "/ATLAS_2019_I1768911/d27-x01-y01");
    }

    @Test
    void zPtIsNearAtlasAt8Tev() {
        HistogramSet z8 =
                generate("process: z\nenergies: [4000, 4000]\nevents: 5000000\nanalyses: [ATLAS_2015_I1408516]");
        assertPtIsNearAtlas(z8, "/ATLAS_2015_I1408516/d27-x01-y01");
    }

    /** The joined bins must be within 5%, and each single one too, give or take two of the sample's standard errors. */
    private static void assertPtIsNearAtlas(HistogramSet set, String path) {
        List<Point> ours = points(set, path);
        List<Point> measured = data(path);
        assertBinsAreNear(ours, measured, PT_EDGES, 1, 0.05);
        assertBinsAreNear(ours, measured, new double[] {95, 350}, 1, 0.08);
        for (int bin = 0; measured.get(bin).x().value() < 95; bin++) {
            Coordinate our = ours.get(bin).measured();
            double their = measured.get(bin).measured().value();
            assertThat(our.value())
                    .as("at %s GeV", measured.get(bin).x().value())
                    .isCloseTo(their, within(0.05 * their + 2 * our.plus()));
        }
    }

    /** The shape is held to 10%. The size is that of NLO, which is also within 10%, but only just. */
    @Test
    void zPtIsNearCdf() {
        String path = "/CDF_2000_S4155203/d01-x01-y01";
        List<Point> ours = points(
                generate("process: z\nbeams: [p, pbar]\nenergies: [900, 900]\nevents: 1000000"
                        + "\nanalyses: [CDF_2000_S4155203]"),
                path);
        List<Point> measured = data(path);
        double size = area(ours, 0, 200) / area(measured, 0, 200);

        assertThat(size).isCloseTo(1, within(0.10));
        assertBinsAreNear(ours, measured, CDF_EDGES, size, 0.10);
    }

    private static void assertBinsAreNear(
            List<Point> ours, List<Point> measured, double[] edges, double size, double share) {
        for (int i = 1; i < edges.length; i++) {
            assertThat(area(ours, edges[i - 1], edges[i]) / area(measured, edges[i - 1], edges[i]) / size)
                    .as("%s to %s GeV", edges[i - 1], edges[i])
                    .isCloseTo(1, within(share));
        }
    }

    private static double area(List<Point> points, double low, double high) {
        return points.stream()
                .filter(point -> point.x().value() > low && point.x().value() < high)
                .mapToDouble(point ->
                        point.measured().value() * (point.x().high() - point.x().low()))
                .sum();
    }

    /**
     * Emissions after the first are not fixed at NLO, and POWHEG's own coefficients move by up to 0.1 when Pythia adds
     * them. Ours must rise, and stay as near to the showered ones as that, give or take three standard errors.
     */
    @ParameterizedTest
    @ValueSource(strings = {"A0", "A2"})
    void angularCoefficientsRiseAsPowhegsDo(String name) {
        List<double[]> showered = Samples.table("peers/hist/z13tev-pythia-" + name + ".csv");
        List<double[]> unshowered = Samples.table("peers/hist/z13tev-lhe-" + name + ".csv");
        List<Point> ours = points(z13, "/MC_Z/" + name);
        double[] bands = {0, 14, 25, 50, 100, 500};
        double previous = Double.NEGATIVE_INFINITY;
        for (int band = 1; band < bands.length; band++) {
            double weights = 0;
            double our = 0;
            double their = 0;
            double shift = 0;
            for (int i = 0; i < showered.size(); i++) {
                double[] row = showered.get(i);
                double weight = row[0] >= bands[band - 1] && row[1] <= bands[band] ? 1 / (row[3] * row[3]) : 0;
                weights += weight;
                our += weight * ours.get(i).measured().value();
                their += weight * row[2];
                shift += weight * (row[2] - unshowered.get(i)[2]);
            }
            // At the lowest pT the reference has fluctuated below zero, where A0 cannot be.
            assertThat(our / weights)
                    .as("below %s GeV", bands[band])
                    .isGreaterThan(previous)
                    .isCloseTo(
                            Math.max(their / weights, 0), within(Math.abs(shift / weights) + 3 / Math.sqrt(weights)));
            previous = our / weights;
        }
    }

    /**
     * At the Tevatron the proton nearly always gives the quark, so the asymmetry lies between those of u and d quarks
     * alone, less up to 10% for the rest. The margin is three standard errors.
     */
    @Test
    void forwardBackwardAsymmetryLiesBetweenThoseOfUpAndDownQuarks() {
        HistogramSet set = generate(TEVATRON + "process: z\nmass: [66, 150]\nevents: 150000\nanalyses: [MC_Z]");
        List<Point> filled = points(set, "/MC_Z/afb_mass").stream()
                .filter(point -> point.x().low() >= 66 && point.x().high() <= 150)
                .toList();

        assertThat(filled).hasSize(14);
        for (Point point : filled) {
            double[] bounds = DoubleStream.of(point.x().low(), point.x().high())
                    .flatMap(mass -> DoubleStream.of(bornAsymmetry(mass, 2.0 / 3), bornAsymmetry(mass, -1.0 / 3)))
                    .flatMap(asymmetry -> DoubleStream.of(asymmetry, 0.9 * asymmetry))
                    .sorted()
                    .toArray();
            double margin = 3 * point.measured().plus();
            assertThat(point.measured().value())
                    .as("at %s GeV", point.x().value())
                    .isBetween(bounds[0] - margin, bounds[bounds.length - 1] + margin);
        }
    }

    /** Returns A_FB of q q̄ → γ/Z → e⁻e⁺ from the four helicity amplitudes. */
    private static double bornAsymmetry(double mass, double charge) {
        double sin2 = 1 - Math.pow(80.385 / 91.1876, 2);
        double offShell = mass * mass - 91.1876 * 91.1876;
        double z = mass * mass / (sin2 * (1 - sin2) * (offShell * offShell + Math.pow(91.1876 * 2.4952, 2)));
        double[] quark = {Math.copySign(0.5, charge) - charge * sin2, -charge * sin2};
        double[] lepton = {-0.5 + sin2, sin2};
        double difference = 0;
        double sum = 0;
        for (int i = 0; i < 4; i++) {
            double coupling = quark[i / 2] * lepton[i % 2] * z;
            double rate = Math.pow(-charge + coupling * offShell, 2) + Math.pow(coupling * 91.1876 * 2.4952, 2);
            difference += i / 2 == i % 2 ? rate : -rate;
            sum += rate;
        }
        return 0.75 * difference / sum;
    }

    /** The asymmetry rises from 0.14 to 0.27; PDF sets differ by about 0.01. */
    @Test
    void wLeptonAsymmetryIsAtlass() {
        String card = "\nenergies: [3500, 3500]\nmass: [40, 500]\nevents: 200000\nanalyses: [ATLAS_2016_I1502620]";
        Path both = folder.resolve("w.yoda");
        Cli.run(
                "merge",
                "--add",
                Samples.generate(folder, NNPDF, "process: w+" + card),
                Samples.generate(folder, NNPDF, "process: w-" + card),
                "--out",
                both);

        assertNearData(HistogramFiles.read(both), "/ATLAS_2016_I1502620/d35-x01-y01", 2.5, 0.01);
    }

    /**
     * The asymmetry, in per cent, rises to 15 and then turns negative through the lepton's angle; PDF sets differ by 2.
     * Beyond |η| = 2.2 we are less negative than the data, as the manual shows, and only the sign is held.
     */
    @Test
    void wLeptonAsymmetryIsD0s() {
        HistogramSet set = generate(TEVATRON + "process: w+\nevents: 150000\nanalyses: [D0_2008_S7837160]");

        assertNearData(set, "/D0_2008_S7837160/d01-x01-y01", 2.2, 2);
        assertThat(points(set, "/D0_2008_S7837160/d01-x01-y01").subList(10, 12))
                .allSatisfy(point -> assertThat(point.measured().high()).isLessThan(-5));
    }

    /** Each point must be within an allowance for the PDF, plus three standard errors of the sample and the data. */
    private static void assertNearData(HistogramSet set, String path, double maxEta, double allowance) {
        List<Point> measured =
                data(path).stream().filter(point -> point.x().value() < maxEta).toList();
        assertThat(measured).hasSizeGreaterThanOrEqualTo(10);
        for (int i = 0; i < measured.size(); i++) {
            Coordinate ours = points(set, path).get(i).measured();
            Coordinate theirs = measured.get(i).measured();
            assertThat(ours.value())
                    .as("at %s", measured.get(i).x().value())
                    .isCloseTo(theirs.value(), within(allowance + 3 * Math.hypot(ours.plus(), theirs.plus())));
        }
    }
}
