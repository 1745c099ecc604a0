package org.laddermc.gen.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;
import org.laddermc.event.Scattering;
import org.laddermc.event.checks.Soundness;
import org.laddermc.gen.Card;
import org.laddermc.gen.Generator;
import org.laddermc.gen.SettingException;
import org.laddermc.gen.Trials;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.process.HardEvent;
import org.laddermc.gen.process.RandomStream;
import org.laddermc.testing.Needs;

/** The events and the card. The cross sections are the subject of the validation package. */
class PaperModelTest {
    private static Card card(String process) {
        return Card.of(process).with("ladder.model", "paper");
    }

    private static PaperTrial trial(Card card) {
        return (PaperTrial) Trials.model(card).trial(new RandomStream(1, RandomStream.Use.EVENTS, 0));
    }

    private static List<Event> soundEvents(Card card) {
        PaperTrial trial = trial(card);
        List<Event> events = new ArrayList<>();
        while (events.size() < 3000) {
            double weight = trial.draw(0);
            HardEvent outcome = weight == 0 ? null : trial.build();
            if (outcome != null) {
                Event event = outcome.event(events.size() + 1, weight);
                assertThat(Soundness.problems(event, 1e-9)).isEmpty();
                events.add(event);
            }
        }
        return events;
    }

    @Test
    void drellYanLaddersLeadFromThePartonsAtQ0ToTheBoson() {
        Card card = card("w-").with("beams", List.of("p", "pbar")).with("energies", List.of(900, 1100));
        for (Event event : soundEvents(card.with("lepton", "tau"))) {
            List<Particle> record = event.hardProcess();
            Scattering.Partons partons = event.scattering().partons();
            assertThat(record.get(0).momentum().e()).isCloseTo(900 * partons.x1(), withinPercentage(1e-3));
            assertThat(record.get(1).momentum().e()).isCloseTo(1100 * partons.x2(), withinPercentage(1e-3));
            assertThat(record.get(2).momentum().mass()).isBetween(60.0, 100.0);
            assertThat(record.subList(5, record.size())).allMatch(particle -> particle.id() == Pdg.GLUON);
        }
    }

    @ParameterizedTest
    @CsvSource({"dis-nc, e-", "dis-cc, e+"})
    void disEventsStayInTheCardsWindows(String process, String lepton) {
        Card card = card(process).with("beams", List.of(lepton, "p")).with("x", List.of(0.01, 0.3));
        FourVector proton = new FourVector(0, 0, -920, 920);
        for (Event event : soundEvents(card.with("y", List.of(0.1, 1)))) {
            FourVector beam = event.hardProcess().get(0).momentum();
            FourVector q = beam.minus(event.hardProcess().get(2).momentum());
            assertThat(-q.mass2()).isGreaterThan(100);
            assertThat(-q.mass2() / (2 * proton.dot(q))).isBetween(0.01, 0.3);
            assertThat(proton.dot(q) / proton.dot(beam)).isBetween(0.1, 1.0);
        }
    }

    @ParameterizedTest
    @CsvSource({"z", "dis-nc"})
    void leadingOrderHasNoNloWeight(String process) {
        PaperTrial trial = trial(card(process).with("order", "lo"));
        double real = 0;
        for (int i = 0; i < 100; i++) {
            assertThat(trial.draw(0)).isEqualTo(trial.leadingWeight());
            real += Math.abs(trial.realCorrection());
        }
        assertThat(real).isPositive();
    }

    @Test
    void generatesWeightedEventsThatAverageToTheCrossSection() {
        Generator generator = Generator.of(card("dis-nc").with("events", 10_000), 1);
        double[] weights = generator.events().mapToDouble(Event::weight).toArray();
        double sum = 0;
        double squares = 0;
        for (double weight : weights) {
            sum += weight;
            squares += weight * weight;
        }
        double error = Math.sqrt(squares - sum * sum / weights.length) / weights.length;
        assertThat(error).isPositive();
        assertThat(sum / weights.length).isCloseTo(generator.crossSection().value(), within(4 * error));
        assertThat(generator.card().toYaml()).contains("unweighted: false", "q0: 1");
    }

    @Test
    void startsAtTheSetsLowestScaleAndNotBelow() {
        Card card = card("dis-nc").with("pdf", Needs.data("pdf/CT10nlo").toString());
        assertThat(Trials.model(card).card().get(Settings.PAPER_Q0)).isCloseTo(1.3, within(1e-6));
        assertThatThrownBy(() -> Trials.model(card.with("ladder.q0", 1)))
                .hasMessage("ladder.q0: 1 GeV is below the range of CT10nlo/0, which starts at 1.3 GeV");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "dis-nc; unweighted; true; this model makes weighted events only",
                "dis-nc; ladder.q0; 10; 10 GeV is not below the least hard scale, 10 GeV",
                "z; ladder.q0; 70; 70 GeV is not below the least hard scale, 66 GeV",
                "z; variations.scales; true; applies only to the full model",
                "z; bias.mass; 2; applies only to the full model",
                "z; scheme; mc; applies only to the full model"
            })
    void refusesWhatItCannotDo(String process, String key, String value, String cause) {
        assertThatThrownBy(() -> Generator.of(card(process).with(key, value), 1))
                .isInstanceOf(SettingException.class)
                .hasMessage(key + ": " + cause);
    }
}
