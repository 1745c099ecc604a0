package org.laddermc.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.gen.Card;
import org.laddermc.run.engine.Summary;
import org.laddermc.testing.Needs;

class HandOverTest {
    private static String lines(Card card, String output) {
        Summary summary = new Summary();
        HandOver.describe(summary, card, List.of(Path.of(output)));
        return summary.text();
    }

    @ParameterizedTest
    @CsvSource({
        "z,      seed,         1,       z.lhe,    drell-yan-mpi.cmnd, LadderMC.in",
        "z,      ladder.model, paper,   -,        drell-yan-mpi.cmnd, LadderMC.in",
        "w-,     emissions,    hardest, w.lhe.gz, hardest.cmnd,       hardest.in",
        "dis-cc, seed,         1,       d.lhef,   dis.cmnd,           dis.in"
    })
    void namesTheSamplesThatFit(String process, String key, String value, String output, String pythia, String herwig) {
        assertThat(lines(Card.of(process).with(key, value), output))
                .matches("for Pythia, see   .*samples/pythia/%s\nfor Herwig, see   .*samples/herwig/%s\n"
                        .formatted(pythia, herwig));
        assertThat(Needs.project().resolve("samples/pythia").resolve(pythia)).isRegularFile();
        assertThat(Needs.project().resolve("samples/herwig").resolve(herwig)).isRegularFile();
    }

    @Test
    void namesTheFilesThatKeepTheLeptonsFromRadiatingAgain() {
        Card card = Card.of("w").with("qed", true);
        assertThat(lines(card, "w.lhe")).matches(".*mpi.cmnd\n  and then .*/qed.cmnd\n.*/LadderMC.in\n");
        assertThat(lines(card.with("emissions", "hardest"), "w.lhe"))
                .matches(".*hardest.cmnd\n  and then .*/qed.cmnd\n.*/hardest-qed.in\n");
    }

    @Test
    void saysNothingOfOtherFormats() {
        assertThat(lines(Card.of("z"), "z.hepmc")).isEmpty();
        assertThat(lines(Card.of("z"), "-.hepmc")).isEmpty();
    }

    @Test
    void saysThatTheCardsOwnKtIsNotHandedOn() {
        assertThat(lines(Card.of("z").with("ladder.boson-kt", 3), "z.lhe")).contains("primordial kT");
        assertThat(lines(Card.of("z").with("ladder.intrinsic-kt", 3), "z.lhe")).contains("primordial kT");
    }

    @Test
    void saysThatPythiaTakesNoNuclei() {
        assertThat(lines(Card.of("z").with("beams", List.of("p", "Pb208")), "z.lhe"))
                .startsWith("no hadrons ")
                .contains("no nuclei")
                .doesNotContain(".cmnd");
    }
}
