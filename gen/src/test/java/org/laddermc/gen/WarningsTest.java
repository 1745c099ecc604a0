package org.laddermc.gen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.gen.card.Settings;
import org.laddermc.pdf.Pdf;

/** Cards that run, but perhaps not as their author meant. */
class WarningsTest {
    @TempDir
    Path folder;

    private static List<String> warnings(String card) {
        return Trials.of(card).model().warnings();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            energies       | 13,6 TeV
            energies       | 5,02TeV
            energies       | 13,000 GeV
            energies       | 27,5, 920
            x              | 0,001
            x              | [0,01]
            mass           | 66,5,116
            cuts.lepton-pt | 25,5
            events         | 1,000
            cuts.5         | ''
            """)
    void aCommaThatMayBeADecimalMarkIsNamedInTheRefusal(String key, String value) {
        assertThatThrownBy(() -> Card.of("z").with(key, value)).hasMessageContaining("a comma separates values");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            z;energies=900,500 GeV                     | energies: '900,500 GeV' is read as [900, 500] in GeV; a comma
            dis-nc;energies=60,7 TeV                   | energies: '60,7 TeV' is read as [60, 7000] in GeV; a comma
            z;cuts.boson-pt=1,5 TeV                    | cuts.boson-pt: '1,5 TeV' is read as [1, 5000] in GeV; a comma
            z;electroweak.z-mass=1000;mass=900,1100    | sin^2(theta_W) = 0.994 and alpha = 1/29.67,
            w+;electroweak.fermi-constant=2e-5         | sin^2(theta_W) = 0.223 and alpha = 1/77.12,
            dis-cc;cuts.lepton-pt=10                   | cuts.lepton-pt has no effect: the outgoing lepton is a neutrino
            dis-nc;electroweak.z-width=3               | electroweak.z-width has no effect
            dis-nc;scheme=mc                           | scheme has no effect
            z;electroweak.ckm.ud=0.9                   | electroweak.ckm has no effect: this process has no W
            z;order=lo;scheme=mc                       | scheme has no effect
            w-;electroweak.sin2-theta-w=0.23           | electroweak.sin2-theta-w has no effect
            z;energies=800,0;mass=5,6                  | the default of ladder.boson-kt was fitted at 1.8 to 13 TeV
            z;ladder.damping=1                         | ladder.damping has no effect: it acts only in DIS and gg -> H
            z;ladder.intrinsic-kt=2;ladder.boson-kt=1  | ladder.boson-kt has no effect
            """)
    void oneWarningNamesTheCause(String card, String words) {
        assertThat(FixedOrder.of(Trials.card(card)).warnings())
                .first()
                .asString()
                .contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "z;energies=980,980 GeV;mass=80,100 GeV;ladder.damping=0.5;electroweak.w-mass=81",
                "dis-nc;energies=27.5,920 GeV;cuts.lepton-pt=10;x=0,1",
                "z;electroweak.z-mass=1000;electroweak.sin2-theta-w=0.23;electroweak.alpha=0.0078;mass=900,1100"
            })
    void ordinaryCardsDrawNone(String card) {
        assertThat(warnings(card)).isEmpty();
    }

    @Test
    void aSettingThatIsCalledIdleChangesNothing() {
        assertThat(FixedOrder.of(Trials.card("w-;electroweak.sin2-theta-w=0.23;electroweak.z-mass=95"))
                        .lo())
                .isCloseTo(FixedOrder.of(Card.of("w-")).lo(), withinPercentage(1e-10));
    }

    @Test
    void listsMayBeWrittenWithCommasUnlessTheyNameOneFile() throws IOException {
        String odd = Files.createDirectory(folder.resolve("a,b")).toString();
        Card card = Card.of("z")
                .with("variations.pdfs", "A, B/2")
                .with("analyses", "MC_Z,MC_XS")
                .with("outputs", "a.lhe,b.yoda.gz");
        assertThat(card.get(Settings.VARY_PDFS)).containsExactly("A", "B/2");
        assertThat(card.get(Settings.ANALYSES)).containsExactly("MC_Z", "MC_XS");
        assertThat(card.get(Settings.OUTPUTS)).containsExactly("a.lhe", "b.yoda.gz");
        assertThat(card.with("variations.pdfs", odd + "/1").get(Settings.VARY_PDFS))
                .containsExactly(odd + "/1");
        assertThat(card.with("outputs", "z-13,6.lhe").get(Settings.OUTPUTS)).containsExactly("z-13,6.lhe");
    }

    @Test
    void theShareThatAWeightMissesIsThatOfTheNominalPdfsHoles() {
        String holed =
                ToySets.write(folder, "holed", "2212", (pdf, id, x, q2) -> Math.abs(id) == 3 ? 0 : pdf.xf(id, x, q2));
        String card = "z;order=lo;mass=90,92";
        double share = 1
                - FixedOrder.of(Trials.card(card).with("pdf", holed)).lo()
                        / FixedOrder.of(Trials.card(card)).lo();
        assertThat(warnings(card + ";pdf=" + holed + ";variations.pdfs=builtin"))
                .singleElement()
                .asString()
                .contains("builtin", " misses " + Math.round(100 * share) + "% of its cross section");
        assertThat(warnings(card + ";variations.pdfs=" + holed)).isEmpty();
    }

    @Test
    void everySetIsHeldToItsGridAndOrder() throws IOException {
        String toy = ToySets.write(folder, "toy", "2312", Pdf::xf);
        Path info = Path.of(toy, "toy.info");
        Files.writeString(info, Files.readString(info).replace("OrderQCD: 1", "OrderQCD: 0"));
        assertThat(warnings("dis-nc;q2=1.2,20;variations.pdfs=" + toy))
                .anyMatch(line -> line.startsWith("toy has Particle: 2312"))
                .anyMatch(line -> line.startsWith("toy/0 is a leading-order set"))
                .anyMatch(line -> line.contains("toy/0 down to Q^2 = 1.2 GeV^2, below its grid"));
        assertThat(warnings("z;order=lo;pdf=" + toy)).noneMatch(line -> line.contains("leading-order"));
    }
}
