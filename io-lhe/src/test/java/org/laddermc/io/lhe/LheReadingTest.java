package org.laddermc.io.lhe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;
import static org.laddermc.io.lhe.Sample.CLEAN;
import static org.laddermc.io.lhe.Sample.END;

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

class LheReadingTest {
    private static final String UP = "<wgt id='up'> 13.5 </wgt>\n";
    private static final String DOWN = "<wgt id='down'> 11.5 </wgt>\n";
    private static final String RWGT = "<rwgt>\n" + UP + DOWN + "</rwgt>\n";

    @Test
    void everyColumnArrives() {
        Sample sample = Sample.of(CLEAN);
        assertThat(sample.run().beams()).isEqualTo(new Beams(2212, -2212, 980, 980));
        assertThat(sample.run().pdfId()).isEqualTo(10800);
        assertThat(sample.run().weightNames()).containsExactly("Default", "up", "down");
        assertThat(sample.crossSection()).isEqualTo(new CrossSection(12, 0.25));
        Event event = sample.events().get(1);
        assertThat(event.number()).isEqualTo(2);
        assertThat(Sample.weights(event)).containsExactly(-12.5, 13.5, 11.5);
        assertThat(event.scattering()).isEqualTo(new Scattering(7, 91, 0.0075, 0.118, null, null));
        assertThat(event.hardProcess().get(1).antiColour()).isEqualTo(501);
        Particle.Details spin = new Particle.Details(0, -1, FourVector.ZERO);
        assertThat(event.hardProcess().get(2))
                .isEqualTo(new Particle(11, 1, new FourVector(30, 0, 40, 50), 0, 0, 0, List.of(0, 1), 0, spin));
    }

    static Stream<Named<String>> forms() {
        return Stream.of(
                named("a byte-order mark and CRLF", "\ufeff" + CLEAN.replace("\n", "\r\n")),
                named("tabs", CLEAN.replace(" ", "\t")),
                named("indents and blank lines", CLEAN.replace("\n", "  \n\n   ")),
                named("an XML declaration", "<?xml version='1.0'?>\n<!-- hello -->\n" + CLEAN),
                named("Fortran exponents", CLEAN.replace("E+01", "D+01").replace("13.5", "0.135d2")),
                named("no closing tag", CLEAN.replace(END, "")),
                named("no closing tag or newline", CLEAN.replace(END, "").strip()),
                named("text after the closing tag", CLEAN + "#Random number generator exit values: 1 2\n<x"),
                named("a header that is no XML", CLEAN.replace("<header>", "<header>\na < b && <c <!-- \n<event>")),
                named("a header that quotes init", CLEAN.replace("<header>", "<header>\n<init>\nx\n</init>")),
                named("no header tags", CLEAN.replace("<header>\n", "").replace("</header>\n", "")),
                named("# lines everywhere", CLEAN.replaceAll("(?m)^(?=[-0-9]|</?event|</init)", "# a < b\n")),
                named("#pdf of another form", CLEAN.replace("<rwgt>", "#pdf ct10\n<rwgt>")),
                named("comments", CLEAN.replace("<event>", "<!-- not an\n<event>\n-->\n<event>\n<!-- x -->")),
                named("event attributes", CLEAN.replace("<event>", "<event npLO=' -1 '\n npNLO=\"1\">")),
                named(
                        "numbers beside tags",
                        CLEAN.replace("<event>\n", "<event>").replace("<init>\n", "<init>")),
                named("tags on one line", CLEAN.replace(">\n<", "><").replace("9\n<", "9<")),
                named("compact weights", CLEAN.replace("> 13.5 <", ">13.5<").replace('\'', '"')),
                named("a weight on its own line", CLEAN.replace(" 13.5 ", "\n13.5\n")),
                named("weights outside a group", CLEAN.replaceAll("</?weightgroup.*\n", "")),
                named("undeclared weights", CLEAN.replaceAll("<weight .*\n", "")),
                named("<weights> alone", CLEAN.replace(RWGT, "<weights>13.5\n11.5</weights>\n")),
                named("<weights> beside <rwgt>", CLEAN.replace(RWGT, "<weights> 13.5 11.5 </weights>\n" + RWGT)),
                named("<weights> for the rest", CLEAN.replace(DOWN, "<weights> 11.5 </weights>\n")),
                named("version 2", CLEAN.replace("wgt id", "weight name").replace("</wgt", "</weight")),
                named("weights in another order", CLEAN.replace(RWGT + "</event>\n" + END, DOWN + UP + "</event>\n")));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheCleanResult(String text) {
        assertThat(text).isNotEqualTo(CLEAN);
        assertThat(new LheInput().recognises(text)).isTrue();
        assertThat(Sample.of(text).content()).isEqualTo(Sample.of(CLEAN).content());
    }

    @Test
    void aFileWithoutEventsHasTheDeclaredWeights() {
        Sample sample = Sample.of(Sample.HEAD + END);
        assertThat(sample.events()).isEmpty();
        assertThat(sample.run().weightNames()).containsExactly("Default", "up", "down");
    }

    @Test
    void repeatedNamesAreToldApart() {
        assertThat(Sample.of(CLEAN.replace("down", "up")).run().weightNames()).containsExactly("Default", "up", "up_2");
    }

    /** The counts and cross sections were taken from the files with awk; Sherpa's is Σw over the sum of its trials. */
    @ParameterizedTest
    @CsvSource({
        "formats/lhe/amcatnlo_wbj_lhef3.lhe,59,0,10,50.109086,true",
        "formats/lhe/amcatnlo_z_fxfx_01.lhe.gz,10000,1852,1,3418.3961,true",
        "formats/lhe/amcatnlo_z_unlops_loop.lhe.gz,1000,237,1,2307.6762,true",
        "formats/lhe/madgraph358_jj.lhe.gz,50,0,146,6.996707e8,false",
        "formats/lhe/madgraph_z_mlm.lhe.gz,300,0,1,3750.836,false",
        "formats/lhe/powheg_directphoton.lhe,50,0,9,3.09766e7,false",
        "formats/lhe/powheg_v1_w.lhe,200,0,1,9623.91,false",
        "formats/lhe/powheg_v2_hvq.lhe,6,2,46,7217.2,false",
        "formats/lhe/powheg_v2_w.lhe,100,1,2,4958.79,false",
        "formats/lhe/powheg_v2_z.lhe,100,0,1,1205.36,false",
        "formats/lhe/powheg_v2_zj.lhe,100,1,1,141.939,false",
        "formats/lhe/pythia6_ttbar.lhe.gz,100,0,1,5.480362,false",
        "formats/lhe/pythia8_weakbosons.lhe,100,0,1,48.76776,false",
        "formats/lhe/sherpa3_eejjj.lhe,100,0,1,206.622,false",
        "formats/lhe/whizard_eeWW.lhe,10,0,2,7.198875,false",
        "peers/powheg-wp-13tev.lhe.gz,5000,35,1,11333.3,false",
        "peers/powheg-z-13tev.lhe.gz,20000,222,1,1870.35,false"
    })
    void otherProgramsFilesAreRead(
            String file, int events, int negative, int weights, double crossSection, boolean needsShower) {
        Sample sample = Sample.of(InputFile.open(Needs.data(file)));
        assertThat(sample.events()).hasSize(events).allMatch(event -> event.weightCount() == weights);
        assertThat(sample.events().stream().filter(event -> event.weight() < 0)).hasSize(negative);
        assertThat(sample.run().weightNames()).hasSize(weights);
        assertThat(sample.crossSection().value()).isCloseTo(crossSection, within(2e-6 * crossSection));
        assertThat(sample.run().needsShower()).isEqualTo(needsShower);
    }
}
