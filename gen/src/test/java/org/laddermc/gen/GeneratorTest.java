package org.laddermc.gen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.gen.Samples.Spectrum;

class GeneratorTest {
    private static final Card Z = Card.of("z");

    @Test
    void eventsDependOnTheCardAlone() {
        Card card = Z.with("events", 2500);
        Generator one = Generator.of(card, 1);
        Generator three = Generator.of(card, 3);
        assertThat(three.run()).isEqualTo(one.run());
        Event last = three.batch(2).events().get(499);
        List<Event> all = one.events().toList();
        assertThat(all).hasSize(2500);
        assertThat(last.number()).isEqualTo(2500);
        assertThat(last.particles()).isEqualTo(all.get(2499).particles());
        assertThat(Generator.of(card.with("seed", 2)).batch(2).events().get(499).particles())
                .isNotEqualTo(last.particles());
    }

    @ParameterizedTest
    @ValueSource(strings = {"z;lepton=mu", "z;beams=pbar,pbar", "z;energies=6500,6500.001", "dis-cc;polarisation=0.3"})
    void cardsThatUsersAddUpShareNoEvents(String changed) {
        List<Set<Integer>> scales = Stream.of(Trials.card(changed), Card.of(changed.split(";")[0]))
                .map(card -> Generator.of(card.with("events", 20))
                        .events()
                        .map(event -> (int) (1e4 * event.scattering().scale()))
                        .collect(Collectors.toSet()))
                .toList();
        assertThat(scales.get(0)).doesNotContainAnyElementsOf(scales.get(1));
    }

    @Test
    void aShardsCardMakesThatPartOfTheRun() {
        Card card = Z.with("events", 3500).with("variations.ladder", true);
        List<Event> all = Generator.of(card).events().toList();
        Generator shard = Generator.of(card.with("shard", "2/3"));
        assertThat(shard.run().card()).contains("\nshard: 2/3\n");
        Function<Event, List<?>> contents = event -> List.of(event.number(), event.weight(2), event.hardProcess());
        assertThat(shard.events().map(contents))
                .isEqualTo(all.subList(1166, 2333).stream().map(contents).toList());
    }

    /** A proton of 1 GeV is nearly at rest, and S = 2m² + 2(E₁E₂ + p₁p₂). */
    @Test
    void beamsHaveMass() {
        Card card = Z.with("mass", "10,16");
        double m2 = Pdg.PROTON_MASS * Pdg.PROTON_MASS;
        double half = Math.sqrt(2 * m2 + 2 * (800 + Math.sqrt((800 * 800 - m2) * (1 - m2)))) / 2;
        Generator slow = Generator.of(card.with("energies", "800,1").with("events", 500));
        assertThat(slow.crossSection().value())
                .isCloseTo(
                        FixedOrder.of(card.with("energies", List.of(half, half)))
                                .nlo(),
                        withinPercentage(1));
        assertThat(slow.events())
                .allMatch(event -> event.particles().stream()
                        .allMatch(particle -> particle.momentum().e() > 0));
    }

    @Test
    void theSetUpSaysItsOrderAndItsAlpha() {
        assertThat(Stream.of("z;cuts.lepton-pt=25", "z;cuts.boson-pt=100,5000", "w+;cuts.lepton-pt=55")
                        .map(card ->
                                FixedOrder.of(Trials.card(card)).setup().order().split(",")[0]))
                .containsExactly("NLO", "leading order in the jet", "leading order in the jet");
        assertThat(Stream.of("dis-nc", "dis-cc", "dis-nc;electroweak.alpha=0.008")
                        .map(card -> FixedOrder.of(Trials.card(card))
                                .setup()
                                .remarks()
                                .get("alpha")))
                .satisfiesExactly(
                        text -> assertThat(text).startsWith("runs with Q^2"),
                        text -> assertThat(text).isEqualTo("1/132.23, from the Fermi constant"),
                        text -> assertThat(text).isEqualTo("1/125, as given"));
    }

    @Test
    void theDefaultEnergiesOfDisFollowTheirParticles() {
        assertThat(Card.of("dis-nc").with("beams", "p,e+").toYaml()).contains("energies: [920, 27.5]");
    }

    @Test
    void cutsGiveTheShareOfEventsThatPassThem() {
        Generator all = Generator.of(Z.with("events", 50_000));
        Generator cut = Generator.of(Z.with("events", 2000)
                .with("cuts.lepton-pt", 25)
                .with("cuts.lepton-abs-eta", 2.5)
                .with("cuts.boson-pt", List.of(5, 40)));
        assertThat(cut.events()).hasSize(2000).allMatch(GeneratorTest::passes);
        double share = all.events().filter(GeneratorTest::passes).count() / 50_000.0;
        double error = Math.hypot(
                all.crossSection().value() * Math.sqrt(share / 50_000),
                cut.crossSection().error());
        assertThat(cut.crossSection().value())
                .isCloseTo(share * all.crossSection().value(), within(4 * error));
    }

    private static boolean passes(Event event) {
        for (Particle particle : event.particles()) {
            double pt = particle.momentum().pt();
            if (particle.id() == Pdg.Z && (pt < 5 || pt > 40)
                    || Pdg.isChargedLepton(particle.id())
                            && (pt < 25 || Math.abs(particle.momentum().eta()) > 2.5)) {
                return false;
            }
        }
        return true;
    }

    @ParameterizedTest
    @CsvSource({"boson-pt, true", "boson-pt, false", "mass, true", "mass, false"})
    void biasFillsTheTailAndKeepsTheDistribution(String observable, boolean unweighted) {
        boolean mass = observable.equals("mass");
        Card card = Z.with("mass", List.of(66, 1000)).with("unweighted", unweighted);
        ToDoubleFunction<Event> value = event ->
                mass ? Samples.boson(event).mass() : Samples.boson(event).pt();
        double[] edges = mass ? new double[] {66, 90, 120, 200, 1000} : new double[] {0, 15, 50, 100, 1000};
        Generator biased =
                Generator.of(card.with("bias." + observable, mass ? 4 : 2).with("events", 10_000));
        Spectrum found = Spectrum.of(biased, value, edges);
        Spectrum expected = Spectrum.of(Generator.of(card.with("events", 100_000)), value, edges);
        for (int bin = 0; bin < 4; bin++) {
            assertThat(found.pull(0, bin, expected)).as("bin " + bin).isBetween(-4.0, 4.0);
        }
        double plainShare = expected.pb()[0][3] / biased.crossSection().value();
        assertThat(biased.events()
                                .filter(event -> value.applyAsDouble(event) > edges[3])
                                .count()
                        / 1e4)
                .isGreaterThan(10 * plainShare);
    }

    @Test
    void precisionSetsTheError() {
        CrossSection found = Generator.of(Z.with("precision", 2.5e-4)).crossSection();
        assertThat(found.error() / found.value()).isBetween(2e-4, 2.5e-4);
    }

    @Test
    void intrinsicKtIsTheWholeSystemsAndNotInTheLesHouchesView() {
        double sum = 0;
        for (Event event : Generator.of(Z.with("events", 4000).with("ladder.intrinsic-kt", 2.3))
                .events()
                .toList()) {
            assertThat(event.hardProcess().get(0).momentum().pt()).isZero();
            sum += event.particles()
                    .get(2)
                    .momentum()
                    .plus(event.particles().get(3).momentum())
                    .pt2();
        }
        assertThat(sum / 4000).isCloseTo(2 * 2.3 * 2.3, within(4 * 2 * 2.3 * 2.3 / Math.sqrt(4000)));
    }

    @Test
    void impossibleCardsAreRefusedWithTheirCause() {
        refused(Z.with("cuts.lepton-pt", 7000), "cuts: none of 1048576 trial events passed; loosen the cuts");
        refused(
                Z.with("mass", List.of(14000, 15000)),
                "mass: the mass window starts at 14000 GeV, out of reach of the collision energy of 13000 GeV");
        refused(Z.with("beams", List.of("e+", "p")), "beams: W and Z production needs two hadron beams");
        refused(Card.of("higgs"), "process: 'higgs' is not one of z, w+, w-, w, dis-nc, dis-cc, h, zh, w+h, w-h, wh");
        refused(Card.of("dis-nc").with("beams", List.of("p", "p")), "beams: deep-inelastic scattering needs a lepton");
        refused(Card.of("dis-nc").with("q2", List.of(2e5, 3e5)), "q2: no Q^2 = x y s lies in the window");
        refused(Card.of("dis-cc").with("polarisation", -1), "polarisation: a W does not couple");
        refused(Card.of("w+").with("electroweak.ckm", List.of(0, 0, 0, 0, 0, 0)), "process: the cross section is zero");
    }

    @Test
    void lowQ2WarnsAndBelowThePdfIsRefused() {
        Card card = Card.of("dis-nc").with("events", 1);
        assertThat(Generator.of(card.with("q2", List.of(5, 10))).warnings())
                .containsExactly("below Q^2 = 10 GeV^2 the massless NLO calculation is not reliable");
        refused(card.with("q2", List.of(0.5, 10)), "q2: the window starts at 0.5 GeV^2, below the range of builtin");
    }

    private static void refused(Card card, String message) {
        assertThatThrownBy(() -> Generator.of(card))
                .isInstanceOf(SettingException.class)
                .hasMessageStartingWith(message);
    }
}
