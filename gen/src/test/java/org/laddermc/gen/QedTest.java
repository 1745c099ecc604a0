package org.laddermc.gen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.event.collision.LeptonLevel;

/** {@code qed: true} in whole events. */
class QedTest {
    private static final int BOSON = 4;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "z;lepton=e,mu,tau,nu;variations.scales=true;variations.ladder=true",
                "w;lepton=e,mu,tau;emissions=hardest",
                "wh;lepton=mu",
                "zh",
                "z;lepton=tau;mass=4,10",
                "z;mass=3000,6000"
            })
    void thePhotonsChangeNothingButTheLeptons(String run) {
        Card card = Trials.card(run);
        List<Event> plain = Trials.of(card).events(1500).toList();
        List<Event> radiating = Trials.of(card.with("qed", true)).events(1500).toList();
        assertThat(radiating)
                .hasSameSizeAs(plain)
                .anyMatch(event -> event.hardProcess().stream().anyMatch(line -> line.id() == Pdg.PHOTON));
        for (int i = 0; i < plain.size(); i++) {
            Event event = radiating.get(i);
            Conservation.check(event, card);
            for (int k = 0; k < event.weightCount(); k++) {
                assertThat(event.weight(k)).isEqualTo(plain.get(i).weight(k));
            }
            assertThat(besideTheDecay(event)).isEqualTo(besideTheDecay(plain.get(i)));
            List<Particle> all = event.particles();
            for (int lepton = BOSON + 1; lepton <= BOSON + 2; lepton++) {
                FourVector born = plain.get(i).particles().get(lepton).momentum();
                assertThat(LeptonLevel.BORN
                                .momentum(all.get(lepton), all)
                                .minus(born)
                                .p())
                        .isLessThan(1e-7 * born.e());
            }
        }
    }

    private static List<Particle> besideTheDecay(Event event) {
        return event.particles().stream()
                .filter(line -> !line.parents().equals(List.of(BOSON)))
                .toList();
    }

    @Test
    void theCutsActOnTheLeptonsThatTheCardNames() {
        Card card = Trials.card("w;order=lo;qed=true;events=3000;cuts.lepton-pt=35");
        for (LeptonLevel cut : LeptonLevel.values()) {
            List<Event> events = Generator.of(
                            cut == LeptonLevel.DRESSED ? card : card.with("cuts.leptons", cut.name()), 1)
                    .events()
                    .toList();
            assertThat(leastPt(events, cut)).isBetween(35.0, 35.1);
            if (cut != LeptonLevel.BARE) {
                assertThat(leastPt(events, LeptonLevel.BARE)).isLessThan(20);
            }
            if (cut == LeptonLevel.BORN) {
                assertThat(leastPt(events, LeptonLevel.DRESSED)).isLessThan(30);
            }
        }
    }

    private static double leastPt(List<Event> events, LeptonLevel level) {
        return events.stream()
                .map(Event::particles)
                .flatMapToDouble(all -> all.stream()
                        .filter(line -> Pdg.isChargedLepton(line.id()))
                        .mapToDouble(lepton -> level.momentum(lepton, all).pt()))
                .min()
                .orElseThrow();
    }

    @Test
    void saysWhereItCannotAct() {
        assertThat(Trials.model(Trials.card("z;lepton=nu;qed=true")).warnings())
                .containsExactly("qed has no effect: the leptons are neutrinos");
        assertThat(Trials.model(Trials.card("z;cuts.lepton-pt=20;cuts.leptons=bare"))
                        .warnings())
                .containsExactly("cuts.leptons has no effect: without qed the leptons emit no photons");
        for (String run : List.of("dis-nc;qed=true", "z;ladder.model=paper;qed=true")) {
            assertThatThrownBy(() -> FixedOrder.of(Trials.card(run))).hasMessageStartingWith("qed: ");
        }
    }
}
