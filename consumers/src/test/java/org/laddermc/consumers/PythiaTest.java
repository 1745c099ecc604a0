package org.laddermc.consumers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.testing.Installed;
import org.laddermc.testing.Needs;
import org.laddermc.testing.Shell;

/** Pythia with the driver and command files of {@code samples/pythia}. */
class PythiaTest {
    /** What POWHEG's Z events give with the same tune. 400 events measure it to 1.2. */
    private static final double CHARGED_HADRONS = 38;

    @TempDir
    static Path folder;

    private static Shell shell;

    @BeforeAll
    static void build() throws Exception {
        shell = Installed.in(folder).inside("hep");
        shell.output("""
                make -s -f samples/pythia/Makefile
                generate() { ./laddermc generate --events 400 --set variations.scales=true "$@"; }
                generate samples/z-13tev.yaml --out z.lhe.gz
                generate samples/z-13tev.yaml --out hardest.lhe --set emissions=hardest --set weight-ids=numbers
                generate samples/dis-hera.yaml --out dis.lhe
                """);
    }

    private static Showered hadronise(String commands, String events, String settings) throws Exception {
        shell.output("./hadronise samples/pythia/%s %s out.hepmc %s".formatted(commands, events, settings));
        return Showered.read(folder.resolve(events), folder.resolve("out.hepmc"));
    }

    @Test
    void wholeLaddersGetOnlyThePrimordialKt() throws Exception {
        Showered events = hadronise("drell-yan.cmnd", "z.lhe.gz", "");
        events.assertWhole();
        assertThat(events.kick()).isBetween(0.8, 2.0);
        assertThat(events.chargedHadrons()).isLessThan(CHARGED_HADRONS / 2);
    }

    @Test
    void wholeLaddersGetAFullUnderlyingEventAndNoSecondShower() throws Exception {
        Showered events = hadronise("drell-yan-mpi.cmnd", "z.lhe.gz", "");
        events.assertWhole();
        assertThat(events.kick()).isBetween(0.8, 2.0);
        assertThat(events.chargedHadrons()).isCloseTo(CHARGED_HADRONS, within(4.0));
    }

    @Test
    void oneEmissionGetsAVetoedShowerAndKeepsTheNamesOfNumberedWeights() throws Exception {
        Showered events = hadronise("hardest.cmnd", "hardest.lhe", "");
        events.assertWhole();
        assertThat(events.chargedHadrons()).isCloseTo(CHARGED_HADRONS, within(4.0));

        Showered unvetoed =
                hadronise("hardest.cmnd", "hardest.lhe", "POWHEG:veto=0 LadderMC:checkFit=off HadronLevel:all=off");
        assertThat(events.kick()).isBetween(4.0, unvetoed.kick() / 2);
    }

    @ParameterizedTest
    @CsvSource({"h, all, drell-yan.cmnd", "wh, hardest, hardest.cmnd"})
    void theHiggsBosonDecays(String process, String emissions, String commands) throws Exception {
        shell.output("echo 'process: %s' | ./laddermc generate - --events 100 --out h.lhe".formatted(process)
                + " --set variations.scales=true --set emissions=" + emissions);
        Showered events = hadronise(commands, "h.lhe", "PartonLevel:MPI=off");
        events.assertWhole();
        assertThat(events.theirs().events())
                .allSatisfy(event -> assertThat(event.particles())
                        .filteredOn(particle -> particle.id() == 25)
                        .isNotEmpty()
                        .noneMatch(Particle::isFinal));
    }

    @Test
    void theScatteredLeptonKeepsItsMomentum() throws Exception {
        Showered events = hadronise("dis.cmnd", "dis.lhe", "");
        events.assertWhole();
        for (int i = 0; i < events.ours().events().size(); i++) {
            FourVector given =
                    finals(events.ours().events().get(i), -11).findFirst().orElseThrow();
            assertThat(finals(events.theirs().events().get(i), -11))
                    .anyMatch(lepton -> lepton.minus(given).p() < 1e-6 * given.e());
        }
    }

    @Test
    void everyWeightOfAWeightedRunHasItsOwnCrossSection() throws Exception {
        shell.output("./laddermc generate samples/w-13tev.yaml --events 300 --set variations.scales=true"
                + " --set bias.boson-pt=2 --set emissions=hardest --out w.lhe");
        Showered events = hadronise("hardest.cmnd", "w.lhe", "PartonLevel:MPI=off");
        events.assertWhole();
        String[] stated = shell.output("""
                python -c 'from pyHepMC3 import HepMC3 as h
                reader, event, last = h.ReaderAscii("out.hepmc"), h.GenEvent(), []
                while reader.read_event(event) and not reader.failed():
                    last = [event.cross_section().xsec(name) for name in event.weight_names()]
                print(*last)'
                """).trim().split(" ");
        List<String> names = events.theirs().weightNames();
        assertThat(stated).hasSameSizeAs(names);
        for (int i = 0; i < stated.length; i++) {
            assertThat(Double.parseDouble(stated[i]))
                    .isCloseTo(
                            events.theirs().crossSection() * events.ours().share(names.get(i)), withinPercentage(1e-4));
        }
    }

    /** In τ⁻ → π⁻ν the pion's mean share of the energy is ½ + h/6 for the helicity h. */
    @ParameterizedTest
    @CsvSource({"drell-yan.cmnd, all", "drell-yan-mpi.cmnd, all", "hardest.cmnd, hardest"})
    void tausDecayWithOurHelicities(String commands, String emissions) throws Exception {
        shell.output("./laddermc generate samples/z-13tev.yaml --events 400 --set lepton=tau --out tau.lhe"
                + " --set emissions=" + emissions);
        Showered events = hadronise(
                commands,
                "tau.lhe",
                "15:onMode=off '15:onIfMatch=16 211' PartonLevel:MPI=off TimeShower:QEDshowerByL=off");
        List<Double> signed = new ArrayList<>();
        for (int i = 0; i < events.ours().events().size(); i++) {
            Particle given = events.ours().events().get(i).particles().stream()
                    .filter(particle -> particle.id() == 15)
                    .findFirst()
                    .orElseThrow();
            signed.add(
                    given.details().spin() * (pionShare(events.theirs().events().get(i)) - 0.5));
        }
        assertThat(Showered.mean(signed)).isCloseTo(1.0 / 6, within(4 * 0.24 / Math.sqrt(signed.size())));
    }

    @Test
    void anotherProgramsEventsAreMergedByFxFx() throws Exception {
        Shell.Result result = shell.with("SAMPLE", Needs.data("formats/lhe/amcatnlo_z_fxfx_01.lhe.gz"))
                .run("./hadronise samples/pythia/fxfx.cmnd \"$SAMPLE\" - Main:numberOfEvents=200 | grep -c '^E '");
        assertThat(result.out()).as(result.err()).isEqualTo("200\n");
        // Matching rejects about four events in ten.
        assertThat(result.err()).containsPattern("hadronise: (2[6-9]|3\\d)\\d events read, 200 written");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hardest.cmnd       | hardest.lhe | POWHEG:veto=0            | the POWHEG veto is off      | hardest.cmnd
            drell-yan.cmnd     | hardest.lhe | ''                       | the POWHEG veto is off      | hardest.cmnd
            hardest.cmnd       | hardest.lhe | PartonLevel:ISR=off      | initial-state shower is off | hardest.cmnd
            hardest.cmnd       | hardest.lhe | POWHEG:nFinal=2          | POWHEG:nFinal must be 1     | hardest.cmnd
            hardest.cmnd       | z.lhe.gz    | ''                       | would repeat the ladders    | drell-yan.cmnd
            drell-yan-mpi.cmnd | z.lhe.gz    | LadderMC:ladderHooks=off | would repeat the ladders    | drell-yan.cmnd
            dis.cmnd           | z.lhe.gz    | ''                       | PDF:lepton is off           | drell-yan.cmnd
            fxfx.cmnd          | z.lhe.gz    | ''                       | jet matching is on          | drell-yan.cmnd
            drell-yan.cmnd     | dis.lhe     | ''                       | PDF:lepton is on            | dis.cmnd
            """)
    void settingsThatDoNotFitStopItAndLeaveAnOlderFile(
            String commands, String events, String setting, String cause, String cure) throws Exception {
        Files.writeString(folder.resolve("kept.hepmc"), "older");
        Shell.Result result = shell.run(
                "gzip -dcf %s | ./hadronise samples/pythia/%s - kept.hepmc %s".formatted(events, commands, setting));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err().lines().filter(line -> line.startsWith("hadronise: ")))
                .singleElement()
                .asString()
                .contains(cause, cure);
        assertThat(folder.resolve("kept.hepmc")).hasContent("older");
        assertThat(folder).isDirectoryNotContaining("glob:**.part");
    }

    @Test
    void oneCommandLeadsFromACardToHadrons() throws Exception {
        String command = "\"$INSTALLED/samples/pythia/hadrons\" samples/z-13tev.yaml 'one step.hepmc.gz'"
                + " --events 100 --set emissions=hardest --set variations.scales=true --out same.lhe";
        shell.output(command + " && gzip -t 'one step.hepmc.gz'");
        Showered.read(folder.resolve("same.lhe"), folder.resolve("one step.hepmc.gz"))
                .assertWhole();

        Shell.Result unvetoed = shell.run(command + " -- POWHEG:veto=0");
        assertThat(unvetoed.status()).isEqualTo(2);
        assertThat(unvetoed.err()).contains("the POWHEG veto is off").doesNotContain("building");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z-13tev      | drell-yan.cmnd     | --set beams=[n,p] --set lepton=nu
            fixed-target | drell-yan-mpi.cmnd | --set beams=[p,p]
            dis-neutrino | dis.cmnd           | --set beams=[numu,n]
            dis-neutrino | dis.cmnd           | --set beams=[mu+,p] --set process=dis-nc
            """)
    void takesOtherBeams(String card, String commands, String settings) throws Exception {
        shell.output("./laddermc generate samples/%s.yaml --events 100 --set precision=0.1".formatted(card)
                + " --set variations.scales=true --out beams.lhe " + settings);
        hadronise(commands, "beams.lhe", "").assertWhole();
    }

    @ParameterizedTest
    @CsvSource({"z, hardest, hardest.cmnd", "w, all, drell-yan-mpi.cmnd"})
    void theLeptonsEmitTheirPhotonsOnce(String process, String emissions, String commands) throws Exception {
        shell.output("\"$INSTALLED/samples/pythia/hadrons\" samples/z-13tev.yaml qed.hepmc --events 100 --out qed.lhe"
                + " --set qed=true --set process=%s --set emissions=%s".formatted(process, emissions)
                + " --set 'variations.electroweak={w-mass: 80.5}' -- HadronLevel:all=off");
        assertThat(Showered.read(folder.resolve("qed.lhe"), folder.resolve("qed.hepmc"))
                        .radiatedAgain())
                .isZero();

        assertThat(shell.run("./hadronise samples/pythia/%s qed.lhe twice.hepmc".formatted(commands))
                        .err())
                .contains("would emit photons again", "qed.cmnd");
        assertThat(hadronise(commands, "qed.lhe", "LadderMC:checkFit=off HadronLevel:all=off")
                        .radiatedAgain())
                .as("a tenth for each charged lepton")
                .isGreaterThan(process.equals("z") ? 0.2 : 0.1);
    }

    @Test
    void takesNoNucleus() throws Exception {
        Shell.Result refused = shell.run("\"$INSTALLED/samples/pythia/hadrons\" samples/dis-neutrino.yaml iron.hepmc"
                + " --events 10 --set precision=0.1 --out iron.lhe");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("hadrons: Pythia takes no nuclei");
        assertThat(shell.run("./hadronise samples/pythia/dis.cmnd iron.lhe iron.hepmc")
                        .err())
                .contains("Pythia could not start");
    }

    private static Stream<FourVector> finals(Event event, int id) {
        return event.particles().stream()
                .filter(particle -> particle.isFinal() && particle.id() == id)
                .map(Particle::momentum);
    }

    /** Returns the share of the τ⁻'s energy that its neutrino leaves, in the boson's frame. */
    private static double pionShare(Event event) {
        FourVector boson = Showered.boson(event);
        FourVector neutrino =
                finals(event, 16).max((a, b) -> Double.compare(a.pt(), b.pt())).orElseThrow();
        return 1 - 2 * neutrino.dot(boson) / boson.mass2();
    }
}
