package org.laddermc.analysis.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.laddermc.analysis.Events.analyse;
import static org.laddermc.analysis.Events.event;
import static org.laddermc.analysis.Events.filled;
import static org.laddermc.analysis.Events.out;
import static org.laddermc.analysis.Events.particle;
import static org.laddermc.analysis.Events.pp;
import static org.laddermc.analysis.Events.valueAt;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.analysis.Analyses;
import org.laddermc.analysis.Events;
import org.laddermc.event.Beams;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.Item;
import org.laddermc.histo.Merger;
import org.laddermc.testing.Needs;

class PublishedAnalysesTest {
    private static final Beams TEVATRON = new Beams(Pdg.PROTON, -Pdg.PROTON, 980, 980);

    /** Returns a pair at one pseudorapidity, nearly back to back: its mass is 2√(pt1 pt2). */
    private static Event pair(int id1, double pt1, int id2, double pt2, double eta) {
        return event(out(id1, pt1, eta, 0), out(id2, pt2, eta, Math.PI - 0.001));
    }

    @ParameterizedTest
    @CsvSource({
        "ATLAS_2011_I925932, 4",
        "ATLAS_2015_I1408516, 80",
        "ATLAS_2016_I1502620, 8",
        "ATLAS_2019_I1768911, 2",
        "CDF_2000_S4155203, 1",
        "CDF_2009_I856131, 2",
        "CMS_2018_I1711625, 3",
        "D0_2008_S7837160, 3",
        "HERA_2015_I1377206, 186"
    })
    void pathsAndBinsAreThoseOfTheReferenceFile(String name, int count) {
        HistogramSet reference = HistogramFiles.read(Needs.data("measurements/" + name + ".yoda.gz"));
        List<Item> results = Analyses.named(name).get().colliders().stream()
                .map(c -> new Beams(c.id1(), c.id2(), c.energy() / 2, c.energy() / 2))
                .flatMap(beams -> analyse(name, beams).results().stream())
                .toList();

        assertThat(results).hasSize(count);
        for (Item item : results) {
            assertThat(edges(item))
                    .as(item.path())
                    .usingComparatorWithPrecision(1e-9)
                    .containsExactly(edges(reference.find("/REF" + item.path()).orElseThrow()));
        }
    }

    private static double[] edges(Item item) {
        return item.content().points(0).stream()
                .flatMapToDouble(
                        point -> DoubleStream.of(point.x().low(), point.x().high()))
                .toArray();
    }

    @Test
    void atlas2017CountsCentralJetsAwayFromTheLeptons() {
        HistogramSet set = analyse(
                "ATLAS_2017_I1514251",
                pp(13000),
                zWithJets(11, out(21, 29, 0, 1.5), out(21, 90, 2.6, 1.5)),
                zWithJets(11, out(21, 35, 0, 1.5)),
                zWithJets(11, out(21, 55, 0, 1.5), out(1, 31, 2, -1.5)),
                zWithJets(11, out(21, 35, 0.2, 0.2)));

        String table = "/ATLAS_2017_I1514251/d";
        assertThat(DoubleStream.of(0, 1, 2, 3).map(n -> valueAt(set, table + "06-x01-y01", n)))
                .containsExactly(3.0, 2.0, 1.0, 0.0);
        assertThat(valueAt(set, table + "01-x01-y01", 1)).isEqualTo(1);
        assertThat(valueAt(set, table + "12-x01-y01", 35)).isEqualTo(0.1);
        assertThat(valueAt(set, table + "18-x01-y01", 55)).isEqualTo(0.05);
        assertThat(filled(set)).doesNotContain("d02-x01-y01", "d21-x01-y01");
    }

    @Test
    void theSumOfAnElectronAndAMuonRunIsStillForOneFlavour() {
        Merger merger = new Merger(Merger.Mode.ADD);
        merger.add("e", analyse("ATLAS_2017_I1514251", pp(13000), zWithJets(11)));
        merger.add("mu", analyse("ATLAS_2017_I1514251", pp(13000), zWithJets(13, out(21, 5, 0, 1))));

        for (String table : List.of("d04", "d05", "d06")) {
            assertThat(valueAt(merger.result(), "/ATLAS_2017_I1514251/" + table + "-x01-y01", 0))
                    .isEqualTo(1);
        }
    }

    private static Event zWithJets(int flavour, Particle... jets) {
        return event(Stream.concat(Stream.of(out(flavour, 45, 0, 0), out(-flavour, 45, 0, Math.PI)), Stream.of(jets))
                .toArray(Particle[]::new));
    }

    @Test
    void theNamesOfRivet4SelectTheSameAnalyses() {
        assertThat(Analyses.select(List.of("d0_2008_i791230", "D0_2008_S7837160", "CDF_2000_I505738")))
                .extracting(maker -> maker.get().name())
                .containsExactly("D0_2008_S7837160", "CDF_2000_S4155203");
    }

    @Test
    void atlas2019NormalisesWhatPassesItsCuts() {
        HistogramSet set = analyse(
                "ATLAS_2019_I1768911",
                pp(13000),
                pair(11, 45, -11, 44, 2.4),
                pair(13, 50, -13, 45, 0),
                pair(11, 45, -11, 44, 2.6),
                pair(11, 70, -11, 26, 0),
                pair(15, 45, -15, 44, 0));

        assertThat(valueAt(set, "/ATLAS_2019_I1768911/d27-x01-y01", 1)).isEqualTo(0.25);
        assertThat(valueAt(set, "/ATLAS_2019_I1768911/d28-x01-y01", 0.001)).isCloseTo(250, within(1e-9));
    }

    @Test
    void atlas2015SortsByFlavourMassAndRapidity() {
        String name = "ATLAS_2015_I1408516";
        HistogramSet peak = analyse(name, pp(8000), pair(13, 45, -13, 44, 1.3));

        assertThat(filled(peak))
                .containsExactlyInAnyOrder(
                        "d08-x01-y04",
                        "d15-x01-y04",
                        "d20-x01-y04",
                        "d27-x01-y04",
                        "d32-x01-y04",
                        "d39-x01-y04",
                        "d41-x01-y02");
        assertThat(valueAt(peak, "/" + name + "/d41-x01-y02", 90)).isEqualTo(1);
        assertThat(filled(analyse(name, pp(8000), pair(11, 60, -11, 61, -1.7))))
                .containsExactlyInAnyOrder("d13-x01-y01", "d16-x01-y01", "d28-x01-y01", "d40-x01-y01", "d41-x01-y01");
        assertThat(filled(analyse(name, pp(8000), pair(11, 21, -11, 21, 0)))).isEmpty();
        assertThat(filled(analyse(name, pp(8000), event(out(11, 30, 0, 0), out(-11, 30, 0, 0.8)))))
                .containsExactlyInAnyOrder("d24-x01-y01", "d36-x01-y01", "d41-x01-y01");
    }

    @Test
    void atlas2016IsForOneSideAndOneFlavour() {
        String name = "ATLAS_2016_I1502620";
        Event electrons = pair(11, 45, -11, 44, 0.1);
        Event plus = pair(-11, 40, 12, 40, 0.1);

        assertThat(valueAt(analyse(name, pp(7000), electrons), "/" + name + "/d12-x01-y01", 0.1))
                .isCloseTo(2.5, within(1e-9));
        assertThat(valueAt(
                        analyse(name, pp(7000), electrons, pair(13, 45, -13, 44, 0.1)),
                        "/" + name + "/d12-x01-y01",
                        0.1))
                .isCloseTo(2.5, within(1e-9));
        assertThat(valueAt(
                        analyse(name, pp(7000), plus, plus, plus, pair(11, 40, -12, 40, -0.1)),
                        "/" + name + "/d35-x01-y01",
                        0.1))
                .isEqualTo(0.5);
        assertThat(filled(analyse(name, pp(7000), event(out(11, 40, 2, 0), out(-11, 40, 3, Math.PI)))))
                .containsExactly("d14-x01-y01");
    }

    @Test
    void atlas2011TellsDressedFromBare() {
        Event event = event(out(13, 18, 0, 0), out(22, 5, 0.15, 0), out(-14, 30, 0, 3));

        assertThat(filled(analyse("ATLAS_2011_I925932", pp(7000), event))).containsExactly("d02-x01-y01");
    }

    @Test
    void cmsCutsEachFlavourInItsOwnWay() {
        String name = "CMS_2018_I1711625";

        assertThat(filled(analyse(name, pp(13000), pair(13, 23, -13, 11, 1.5))))
                .containsExactly("d03-x01-y01", "d05-x01-y01");
        assertThat(filled(analyse(name, pp(13000), pair(13, 21, -13, 21, 0)))).containsExactly("d03-x01-y01");
        assertThat(filled(analyse(name, pp(13000), pair(-11, 31, 11, 11, 2.45))))
                .containsExactly("d06-x01-y01");
        assertThat(filled(analyse(name, pp(13000), pair(-11, 45, 11, 45, 1.5), pair(11, 29, -11, 29, 0))))
                .isEmpty();
    }

    @Test
    void theTevatronsSidesAreFolded() {
        HistogramSet cdf = analyse("CDF_2009_I856131", TEVATRON, pair(11, 45, -11, 45, -0.55));
        Event backwardPositron = pair(-11, 40, 12, 40, -0.5);
        String d0 = "/D0_2008_S7837160/d01-x01-y03";

        assertThat(valueAt(cdf, "/CDF_2009_I856131/d01-x01-y01", 1960)).isEqualTo(1);
        assertThat(valueAt(cdf, "/CDF_2009_I856131/d02-x01-y01", 0.55)).isCloseTo(5, within(1e-9));
        assertThat(valueAt(analyse("D0_2008_S7837160", TEVATRON, backwardPositron), d0, 0.5))
                .isEqualTo(-100);
        assertThat(valueAt(analyse("D0_2008_S7837160", new Beams(-2212, 2212, 980, 980), backwardPositron), d0, 0.5))
                .isEqualTo(100);
    }

    /** Events on a fine grid, weighted with the cross section of σ_r = 1, must give 1 at the points that they cover. */
    @ParameterizedTest
    @CsvSource({"-11, d01-x01-y37", "-12, d06-x01-y03"})
    void heraRecoversAReducedCrossSection(int scattered, String column) {
        double s = 4 * 27.5 * 920;
        List<Event> events = new ArrayList<>();
        for (double q2 = 851; q2 < 1150; q2 += 4) {
            for (double x = 0.0085; x < 0.04; x *= 1.001) {
                double y = q2 / (x * s);
                double born = scattered == -11
                        ? 2 * Math.PI * (1 + (1 - y) * (1 - y)) / (x * Math.pow(137.036 * q2, 2))
                        : Math.pow(1.16638e-5 * 6461.7 / (6461.7 + q2), 2) / (2 * Math.PI * x);
                if (y < 1) {
                    events.add(Events.weighted(
                            new double[] {0.38938e9 * born * 4 * x * 0.001},
                            particle(-11, 4, new FourVector(0, 0, 27.5, 27.5)),
                            particle(2212, 4, new FourVector(0, 0, -920, 920)),
                            particle(
                                    scattered,
                                    1,
                                    FourVector.lightCone(55 * (1 - y), q2 / 55, Math.sqrt(q2 * (1 - y)), 0),
                                    0)));
                }
            }
        }
        HistogramSet set = analyse("HERA_2015_I1377206", new Beams(-11, 2212, 27.5, 920), events.toArray(Event[]::new));

        assertThat(filled(set)).contains(column);
        assertThat(valueAt(set, "/HERA_2015_I1377206/" + column, 0.032)).isCloseTo(1, within(0.005));
        // This window is narrowed by y < 1, so the grid's steps matter more.
        assertThat(valueAt(set, "/HERA_2015_I1377206/" + column, 0.013)).isCloseTo(1, within(0.025));
    }
}
