package org.laddermc.io.hepmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;
import static org.laddermc.io.hepmc.Listing.V2;
import static org.laddermc.io.hepmc.Listing.V3;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.laddermc.event.Beams;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Scattering;
import org.laddermc.io.InputFile;
import org.laddermc.testing.Needs;

class HepMcReadingTest {
    @Test
    void everyFieldArrivesWithTheNominalWeightFirst() {
        Listing listing = Listing.of(V3);
        assertThat(listing.run().beams()).isEqualTo(new Beams(11, -11, 50, 50));
        assertThat(listing.run().weightNames()).containsExactly("Weight", "up");
        assertThat(listing.crossSection()).isEqualTo(new CrossSection(12, 0.5));
        Event event = listing.events().get(1);
        assertThat(Listing.weights(event)).containsExactly(2.0, 3.0);
        Scattering.Partons partons = new Scattering.Partons(11, -11, 1, 1, 100, 0.25, 0.75);
        assertThat(event.scattering()).isEqualTo(new Scattering(221, 100, 0.0075, 0.125, partons, null));
        assertThat(event.particles().get(2).parents()).containsExactly(0, 1);
        assertThat(event.particles().get(2).details().origin()).isEqualTo(new FourVector(0, 0, 20, 20));
        assertThat(event.particles().get(4))
                .isEqualTo(new Particle(-2, 1, new FourVector(-30, 0, -40, 50), 0, 0, 501, List.of(2), 0, null));
    }

    static Stream<Named<String>> forms() {
        return Stream.of(
                named("IO_GenEvent", V2),
                named("a byte-order mark and CRLF", "\ufeff" + V3.replace("\n", "\r\n")),
                named("tabs", V3.replace(" ", "\t")),
                named("blank lines and indents", V2.replace("\n", " \n\n ")),
                named("a banner", " *--- some program ---*\nEvents follow\n" + V3 + "Goodbye\n"),
                named("no footer", V3.replace(Listing.END3, "")),
                named("no footer in IO_GenEvent", V2.replace(Listing.END2, "")),
                named("no footer or newline", V3.replace(Listing.END3, "").strip()),
                named("no space after the letter", V3.replace("P 3", "P3")),
                named("names parted by spaces", V3.replace("\\|", " ")),
                named("unknown attributes", V3.replace("A 4 ", "A -1 x y z\nA 0 mpi 3\nA 4 flow10 x\nA 4 ")),
                named("joined files", (Listing.HEAD3 + Listing.EVENT3 + Listing.END3).repeat(2)),
                named("a cross section for each weight", V3.replace("12 0.5 -1 -1", "18 1 -1 -1 12 0.5")),
                named("MeV and cm", inMev(V3, "(?m)^(P \\S+ \\S+ \\S+)").replace("20 20", "2 2")),
                named(
                        "MeV and cm in IO_GenEvent",
                        inMev(V2, "(?m)^(P \\S+ \\S+)").replace("20 20", "2 2")));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheCleanResult(String text) {
        assertThat(new HepMcInput().recognises(text.replace("\ufeff", ""))).isTrue();
        assertThat(Listing.of(text).content()).isEqualTo(Listing.of(V3).content());
    }

    @Test
    void withoutWeightsEachEventCountsOnce() {
        Listing listing = Listing.of(V3.replaceAll("(?m)^(W|A 0 GenCross).*\n", ""));
        assertThat(listing.run().weightNames()).containsExactly("Default");
        assertThat(listing.run().crossSection()).isNull();
        assertThat(listing.events()).extracting(Event::weight).containsExactly(1.0, 1.0);
    }

    @Test
    void theLastEventGivesTheCrossSection() {
        Listing listing = Listing.of(V3.replaceFirst("12 0.5", "20 9"));
        assertThat(listing.run().crossSection()).isEqualTo(new CrossSection(20, 9));
        assertThat(listing.crossSection()).isEqualTo(new CrossSection(12, 0.5));
    }

    /** The counts and the last cross sections were taken from the files with awk. */
    @ParameterizedTest
    @CsvSource({
        "formats/hepmc/v2_ee_z.hepmc.gz,100,1200,1,1247.767",
        "formats/hepmc/v2_ep_dis.hepmc,10,620,1,648845.4",
        "formats/hepmc/v2_herwig.hepmc.gz,9,4135,1,2.910044e+10",
        "formats/hepmc/v2_pythia8_minbias.hepmc.gz,6,1499,1,1.112781e+12",
        "formats/hepmc/v2_rivet_testapi.hepmc,10,234,1,204.8258",
        "formats/hepmc/v2_sherpa_146weights.hepmc.gz,6,4654,146,721.3571",
        "formats/hepmc/v3_ee_z.hepmc3,100,1200,1,1247.767",
        "formats/hepmc/v3_pp.hepmc3,10,234,1,204.8258",
        "formats/hepmc/v3_pp_hardscatter.hepmc3.gz,3,3708,1,5968.755",
        "formats/hepmc/v3_pythia6.hepmc3,1,53,1,",
        "formats/hepmc/v3_pythia8_eeH.hepmc3.gz,10,1472,1,12.19818",
        "formats/hepmc/v3_run_attributes.hepmc3,3,24,1,",
        "formats/hepmc/v3_sibyll.hepmc3,1,23,1,",
        "peers/pythia-z-13tev.hepmc.gz,60,69182,1,1911.78"
    })
    void otherProgramsFilesAreRead(String file, int events, int particles, int weights, Double crossSection) {
        Listing listing = Listing.of(InputFile.open(Needs.data(file)));
        assertThat(listing.events()).hasSize(events).allMatch(event -> event.weightCount() == weights);
        assertThat(listing.events().stream()
                        .mapToInt(event -> event.particles().size())
                        .sum())
                .isEqualTo(particles);
        assertThat(listing.run().weightNames()).hasSize(weights);
        if (crossSection == null) {
            assertThat(listing.run().crossSection()).isNull();
        } else {
            assertThat(listing.crossSection().value()).isCloseTo(crossSection, within(1e-6 * crossSection));
        }
    }

    private static String inMev(String text, String lineStart) {
        return text.replace("GEV MM", "MEV CM")
                .replaceAll(lineStart + " (\\S+)".repeat(5), "$1 $2e3 $3e3 $4e3 $5e3 $6e3");
    }
}
