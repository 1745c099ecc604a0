package org.laddermc.consumers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.testing.Installed;
import org.laddermc.testing.Shell;

/** Herwig with the inputs of {@code samples/herwig}. */
class HerwigTest {
    private static final int EVENTS = 300;

    @TempDir
    static Path folder;

    private static Shell shell;

    @BeforeAll
    static void makeRepository() throws Exception {
        shell = Installed.in(folder).inside("herwig").with("LHAPDF_DATA_PATH", folder.resolve("sets"));
        shell.output("./laddermc pdf export builtin --out sets/LadderMC && samples/herwig/make-repository LadderMC");
    }

    private static Showered run(String input, String stem, int events, String card) throws Exception {
        shell.output("""
                ./laddermc generate samples/%s --set variations.scales=true --events %d --out %s.lhe.gz
                Herwig read --repo HerwigDefaults.rpo samples/herwig/%s.in
                Herwig run %s.run -N %d
                ./laddermc analyse %3$s-herwig.hepmc --analysis MC_XS --out herwig.yoda
                """.formatted(card, EVENTS, stem, input, input.replace("-qed", ""), events));
        return Showered.read(folder.resolve(stem + ".lhe.gz"), folder.resolve(stem + "-herwig.hepmc"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"z-13tev.yaml", "w-13tev.yaml --set bias.boson-pt=2"})
    void wholeLaddersGetOnlyThePrimordialKt(String card) throws Exception {
        Showered events = run("LadderMC", "z", EVENTS, card);
        events.assertWhole();
        assertThat(events.kick()).isBetween(0.5, 2.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"z-13tev.yaml", "w-13tev.yaml"})
    void oneEmissionGetsOnlySofterOnesAndAnUnderlyingEvent(String card) throws Exception {
        Showered events = run("hardest", "z", EVENTS, card + " --set emissions=hardest");
        events.assertWhole();
        assertThat(events.kick()).isLessThan(10);
        assertThat(events.chargedHadrons()).isGreaterThan(20);
    }

    @Test
    void theLeptonsEmitTheirPhotonsOnce() throws Exception {
        Showered events = run("hardest-qed", "z", EVENTS, "w-13tev.yaml --set emissions=hardest --set qed=true");
        events.assertWhole();
        assertThat(events.radiatedAgain()).isZero();
    }

    /** Herwig drops a few of these events, and fails if it is asked for more than are left. */
    @Test
    void deepInelasticEventsKeepTheirWeights() throws Exception {
        Showered events = run("dis", "dis", EVENTS - 5, "dis-hera.yaml");
        events.assertHadrons();
        assertThat(events.theirs().events()).hasSize(EVENTS - 5);
        assertThat(events.theirs().crossSection()).isCloseTo(events.ours().crossSection(), withinPercentage(2));
        assertThat(events.theirs().weightNames())
                .containsExactlyInAnyOrderElementsOf(events.ours().weightNames())
                .allSatisfy(name -> assertThat(events.theirs().share(name))
                        .isCloseTo(events.ours().share(name), withinPercentage(0.3)));
    }
}
