package org.laddermc.gen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Pdg;

/** Identities between cards, with the built-in PDF. Those of events hold within four standard errors. */
class ChannelsAndBeamsTest {
    private static final int TRIALS = 15_000;
    private static final String LOW = "z;mass=4.2,8.7;";

    @TempDir
    Path folder;

    private static double nlo(String card) {
        return FixedOrder.of(Trials.card(card)).nlo();
    }

    private static Mean mean(String card, ToDoubleFunction<Event> observable) {
        return Trials.of(card).means(TRIALS, List.of(event -> event.weight() * observable.applyAsDouble(event)))[0];
    }

    private static void assertAgree(Mean one, Mean other) {
        assertThat(one.value()).isCloseTo(other.value(), within(4 * Math.hypot(one.error(), other.error())));
    }

    private static int id(Event event, int place) {
        return event.hardProcess().get(place).id();
    }

    private static double rapidity(Event event) {
        return Samples.boson(event).rapidity();
    }

    @Test
    void bothChargesOfTheWComeInTheirProportion() {
        assertThat(nlo("w")).isCloseTo(nlo("w+") + nlo("w-"), withinPercentage(1e-9));
        assertAgree(mean("w", event -> id(event, 2) == -24 && id(event, 3) == 11 ? 1 : 0), mean("w-", event -> 1));
    }

    /** On the peak the neutrinos have 3·2(¼ + ¼)/2 over the charged lepton's v² + a². */
    @Test
    void familiesAddUp() {
        String peak = "z;mass=91.1,91.3;lepton=";
        double vector = -0.5 + 2 * (1 - Math.pow(80.385 / 91.1876, 2));
        assertThat(nlo(peak + "nu") / nlo(peak + "e")).isCloseTo(1.5 / (0.25 + vector * vector), withinPercentage(0.3));
        assertThat(nlo(peak + "e,mu,nu")).isCloseTo(2 * nlo(peak + "e") + nlo(peak + "nu"), withinPercentage(1e-9));
        assertAgree(mean(peak + "mu,nu,e", event -> id(event, 3) == 13 ? 1 : 0), mean(peak + "mu", event -> 1));
        assertAgree(mean(peak + "mu,nu,e", event -> id(event, 4) == -14 ? 3 : 0), mean(peak + "nu", event -> 1));
    }

    @Test
    void swappingTheBeamsMirrorsTheEvents() {
        String pion = ToySets.pion(folder);
        Mean forward =
                mean(LOW + "beams=pi-,W184;energies=252,0;pdf=" + pion + ",builtin", ChannelsAndBeamsTest::rapidity);
        assertAgree(
                forward, mean(LOW + "beams=W184,pi-;energies=0,252;pdf=builtin," + pion, event -> -rapidity(event)));
        assertThat(forward.error()).isLessThan(0.003 * forward.value());
    }

    @Test
    void aTargetAtRestIsAColliderInAnotherFrame() {
        double m = Pdg.PROTON_MASS;
        double half = Math.sqrt(2 * m * m + 2 * m * 800) / 2;
        double boost =
                0.5 * Math.log((800 + m + Math.sqrt(800 * 800 - m * m)) / (800 + m - Math.sqrt(800 * 800 - m * m)));
        String collider = LOW + "energies=" + half + "," + half;
        assertThat(nlo(LOW + "energies=800,0")).isCloseTo(nlo(collider), withinPercentage(1e-7));
        assertAgree(
                mean(LOW + "energies=800,0", event -> Math.abs(rapidity(event) - boost)),
                mean(collider, event -> Math.abs(rapidity(event))));
        assertThat(Trials.of(LOW + "energies=800,0").next().particles().get(1).momentum())
                .isEqualTo(new FourVector(0, 0, -0.0, m));
    }

    /** With only V_ud, exchanging u and d exchanges the two charges. */
    @Test
    void isospinRelatesNeutronsToProtons() {
        String light = ";electroweak.ckm=1,0,0,0,0,0;energies=1000,1000";
        assertThat(nlo("w-;beams=n,n" + light)).isCloseTo(nlo("w+" + light), withinPercentage(1e-5));
        assertAgree(
                mean("w-;beams=n,n" + light, event -> Math.abs(rapidity(event))),
                mean("w+" + light, event -> Math.abs(rapidity(event))));
        assertThat(208 * nlo("w+;beams=p,Pb208"))
                .isCloseTo(82 * nlo("w+") + 126 * nlo("w+;beams=p,n"), withinPercentage(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1000822080", "2212"})
    void aNuclearSetIsTakenAsItIsWhateverItCallsItself(String particle) {
        String lead = ToySets.write(
                folder,
                "lead",
                particle,
                (pdf, id, x, q2) -> Math.abs(id) > 2
                        ? pdf.xf(id, x, q2)
                        : (82 * pdf.xf(id, x, q2) + 126 * pdf.xf(3 * Integer.signum(id) - id, x, q2)) / 208);
        FixedOrder nuclear = FixedOrder.of(Trials.card("w+;beams=p,Pb208;pdf=builtin," + lead));
        assertThat(nuclear.nlo()).isCloseTo(nlo("w+;beams=p,Pb208"), withinPercentage(0.1));
        assertThat(nuclear.setup().remarks().get("nuclei")).contains("per nucleon", "Pb208 takes lead as it is");
    }

    @Test
    void eachBeamHasItsOwnSetAndAnotherSetReplacesThoseThatItDescribes() {
        String doubled = ToySets.write(
                folder,
                "doubled",
                "211",
                (pdf, id, x, q2) -> 2 * pdf.xf(id == 2 || id == -1 ? 1 : id == 1 || id == -2 ? -1 : id, x, q2));
        String card = LOW + "beams=pi-,p;energies=252,0;pdf=" + ToySets.pion(folder) + ",builtin";
        assertThat(Trials.of(card + ";variations.pdfs=" + doubled).events(100))
                .allMatch(event -> Math.abs(event.weight(1) / event.weight() - 2) < 1e-4);
        assertThat(mean(card, event -> 1).value()).isCloseTo(nlo(card), withinPercentage(3));
        assertThat(nlo(card) / nlo(card.replace("pi-", "pi+")))
                .as("the π⁻ has the valence ū")
                .isGreaterThan(2);
    }

    /** The world average is 0.677e-38 cm²/GeV for ν and 0.334 for ν̄ (Particle Data Group). The PDF starts at
     * Q² = 1 GeV², and dσ/dQ² is taken as flat below. */
    @Test
    void neutrinosOnAnIsoscalarTargetHaveTheirKnownCrossSections() {
        String target = ",d;energies=300,0;q2=1,1000";
        double[] perGev = Stream.of("numu", "numubar")
                .mapToDouble(beam ->
                        nlo("dis-cc;beams=" + beam + target) + 2 * nlo("dis-cc;beams=" + beam + target + ";q2=1,1.5"))
                .map(pb -> pb * 100 / 300)
                .toArray();
        assertThat(perGev[0]).isCloseTo(0.677, withinPercentage(10));
        assertThat(perGev[0] / perGev[1]).isCloseTo(2, within(0.15));
        String card = "dis-cc;beams=numubar" + target + ";q2=20,1000";
        assertThat(mean(card, event -> id(event, 2) == -13 ? 1 : 0).value()).isCloseTo(nlo(card), withinPercentage(3));
    }

    /** Llewellyn Smith: R = ½ − sin²θ + (5/9) sin⁴θ (1 + σ_ν̄/σ_ν), up to the heavier quarks. */
    @Test
    void theNeutralCurrentOfNeutrinosHasItsRatio() {
        String target = ",d;energies=300,0;q2=2,1000;x=0.3,1";
        double sin2 = 1 - Math.pow(80.385 / 91.1876, 2);
        double charged = nlo("dis-cc;beams=numu" + target);
        double ratio = 0.5 - sin2 + 5.0 / 9 * sin2 * sin2 * (1 + nlo("dis-cc;beams=numubar" + target) / charged);
        assertThat(nlo("dis-nc;beams=numu" + target) / charged).isCloseTo(ratio, withinPercentage(1.5));
        assertThat(nlo("dis-nc;beams=mu+,p")).isEqualTo(nlo("dis-nc"));
    }

    @Test
    void aRunFarFromFixedOrderSaysSo() {
        assertThat(Generator.of(Trials.card("dis-nc;q2=10,20;y=0.9,1;events=1")).warnings())
                .singleElement()
                .asString()
                .matches("before cuts the events have 1\\d% more cross section than fixed-order NLO.*");
        assertThat(Generator.of(Trials.card("z;mass=20,30;events=1")).warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z;pdf=PION                              | pdf: pion describes the particle 211 (pi+), not p
            z;beams=pi-,p                           | pdf: builtin describes the particle 2212 (p), not pi-
            z;variations.pdfs=PION                  | variations.pdfs: pion describes the particle 211 (pi+), not one of
            dis-nc;pdf=builtin,builtin              | pdf: a lepton has no parton densities
            z;variations.pdf-members=first          | variations.pdf-members: first and second choose between two sets
            w;lepton=e,nu                           | lepton: only the Z decays to two neutrinos
            z;lepton=e,e                            | lepton: expected
            z;beams=p,Pb20                          | beams: expected
            z;beams=numu,p                          | beams: W and Z production needs two hadron beams
            z;energies=0,0                          | energies: only one of the two can be at rest
            z;energies=800,0                        | energies: the mass window starts at 66 GeV, out of reach
            dis-nc;energies=0,300                   | energies: only a hadron can be at rest
            dis-cc;beams=nu_mu,p;polarisation=-1    | polarisation: a neutrino has one helicity
            """)
    void whatMakesNoSenseIsRefused(String card, String message) {
        assertThatThrownBy(() -> Generator.of(Trials.card(card.replace("PION", ToySets.pion(folder)))))
                .isInstanceOf(SettingException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void namesAreWrittenInOneForm() {
        assertThat(Trials.card("dis-cc;beams=anti-nu_mu,pb-208").toYaml()).contains("beams: [numubar, Pb208]");
        assertThat(Trials.card("z;lepton=NU,e;beams=H2,H1;pdf=A,B").toYaml())
                .contains("lepton: [e, nu]", "beams: [d, p]", "pdf: [A, B]");
    }
}
