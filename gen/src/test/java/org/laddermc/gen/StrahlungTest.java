package org.laddermc.gen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.event.Event;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.gen.internal.hard.StrahlungSetup;

/** ZH and WH against the closed form of the Born cross section, and against fixed order. */
class StrahlungTest {
    private static final double FERMI = 1.1663787e-5;
    private static final double SIN2 = 1 - Math.pow(80.385 / 91.1876, 2);

    /** The width is so small that the leptons' rate is that of a stable boson times the branching ratio. */
    @ParameterizedTest
    @CsvSource({"zh, 230", "zh, 400", "zh, 1000", "w+h, 230", "w-h, 400", "w+h, 1000"})
    void theBornCrossSectionIsThatOfAStableBoson(String process, double energy) {
        StrahlungSetup setup = StrahlungSetup.of(
                Trials.card(process + ";mass=4,.inf;electroweak.z-width=0.002;electroweak.w-width=0.002")
                        .values());
        boolean z = process.equals("zh");
        double mass = z ? 91.1876 : 80.385;
        double s = energy * energy;
        double lambda = (1 - Math.pow(mass + 125, 2) / s) * (1 - Math.pow(mass - 125, 2) / s);
        double ratio = mass * mass / s;
        // The first channel has a d quark for the Z, and u and d for the W.
        double quark = z ? 1 + Math.pow(1 - 4 * SIN2 / 3, 2) : 4 * 0.97427 * 0.97427;
        double lepton = z ? 1 + Math.pow(1 - 4 * SIN2, 2) : 4;
        double stable = FERMI
                * FERMI
                * Math.pow(mass, 4)
                * quark
                * Math.sqrt(lambda)
                * (lambda + 12 * ratio)
                / (288 * Math.PI * s * (1 - ratio) * (1 - ratio));
        double branching = FERMI * Math.pow(mass, 3) * lepton / (24 * Math.sqrt(2) * Math.PI * 0.002);
        assertThat(setup.propagators(s)
                        .helicities(setup.born().channels().get(0))
                        .total())
                .isCloseTo(3.893793721e8 * stable * branching, withinPercentage(0.02));
    }

    @ParameterizedTest
    @ValueSource(strings = {"zh;lepton=e,nu", "wh;higgs.mass=400;mass=20,.inf"})
    void theEventsHaveTheCrossSectionOfFixedOrder(String description) {
        Card card = Trials.card(description + ";precision=0.001;events=1");
        assertThat(Generator.of(card, 1).crossSection().value())
                .isCloseTo(FixedOrder.of(card).nlo(), withinPercentage(1));
    }

    @Test
    void photonsComeFromTheLeptonsAndLeaveBothBosonsAlone() {
        Card card = Trials.card("zh;qed=true");
        List<Event> plain = Trials.of(card.with("qed", false)).events(300).toList();
        List<Event> radiating = Trials.of(card).events(300).toList();
        for (int i = 0; i < plain.size(); i++) {
            Conservation.check(radiating.get(i), card);
            List<Particle> before = plain.get(i).hardProcess();
            List<Particle> after = radiating.get(i).hardProcess();
            int photons = after.size() - before.size();
            assertThat(after.get(2)).isEqualTo(before.get(2));
            assertThat(after.subList(5, 5 + photons))
                    .allMatch(one -> one.id() == Pdg.PHOTON && one.parents().equals(List.of(2)));
            assertThat(after.get(5 + photons)).isEqualTo(before.get(5));
        }
        assertThat(radiating)
                .filteredOn(event -> event.hardProcess().get(5).id() == Pdg.PHOTON)
                .hasSizeGreaterThan(150);
    }

    @Test
    void theCutOnTheBosonActsOnTheVectorBosonAndNeedsNoJet() {
        Generator generator = Generator.of(Trials.card("w+h;events=500;cuts.boson-pt=50,100"), 1);
        assertThat(generator.events().map(event -> event.particles().get(4)))
                .allMatch(boson -> boson.id() == Pdg.W
                        && boson.momentum().pt() >= 50
                        && boson.momentum().pt() <= 100);
        assertThat(generator.setup().order()).isEqualTo("NLO");
    }
}
