package org.laddermc.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.cli.Cli;
import org.laddermc.histo.Binned;
import org.laddermc.histo.Coordinate;
import org.laddermc.histo.HistogramFiles;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.conventions.ScaleWeights;

/** Event files whose numbers are easily got wrong. Each is tried as it is, and after conversion to either format. */
class DoubtfulSamplesTest {
    @TempDir
    Path folder;

    @Test
    void joinedRunsGiveWhatTheirFilesGiveSeparately() throws IOException {
        HistogramSet apart = analyse(Faults.file("part1.hepmc"), Faults.file("part2.hepmc"));
        HistogramSet joined = analyse(Faults.file("joined.hepmc"));
        assertThat(picobarns(joined, 0)).isEqualTo(picobarns(apart, 0)).isCloseTo(12, within(1e-9));
        for (Path file : forms(Faults.file("joined.hepmc"))) {
            assertThat(Cli.run("inspect", file).out()).contains("sigma        12 +- ");
        }
        String first = Faults.text("own-xsec.hepmc");
        String second =
                first.replace("W 1 1", "W 50 50").replace("12 0.1", "14 0.1").replace(" 11 42", " 13 42");
        Path units = write("units.hepmc", first + second);
        assertThat(picobarns(analyse(units), 1)).isCloseTo(13, within(1e-9));
        assertThat(Cli.run("convert", units, folder.resolve("a.root")).err()).contains("have different units");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Weight_MERGING=0.000", "Baseline", "Default", "MUR1_MUF1_PDF261000", "id=1_MUF=1.0_MUR=1.0"})
    void theNominalWeightIsKnownByItsName(String name) throws IOException {
        for (Path file :
                forms(write("a.hepmc", Faults.text("nominal-last.hepmc").replace("Weight_MERGING=0.000", name)))) {
            HistogramSet set = analyse(file);
            assertThat(set.weightNames()).startsWith(name);
            assertThat(picobarns(set, 1)).isCloseTo(12, within(1e-9));
            assertThat(picobarns(set, 2)).isCloseTo(8, within(1e-9));
        }
    }

    @Test
    void aNominalWeightThatIsOnlyAGuessIsSaidToBeOne() throws IOException {
        Path file = write("a.hepmc", Faults.text("nominal-last.hepmc").replace("Weight_MERGING=0.000", "MUR=2"));
        assertThat(Cli.run("inspect", file).out()).contains("no weight has the name of a nominal one");
    }

    @Test
    void aVariationKeepsItsOwnCrossSection() throws IOException {
        for (Path file : forms(Faults.file("own-xsec.hepmc"))) {
            assertThat(Cli.run("inspect", file).out()).contains("up: 12 pb");
            HistogramSet set = analyse(file);
            assertThat(picobarns(set, 1)).isCloseTo(12, within(1e-9));
            assertThat(set.totals().orElseThrow().crossSection(1)).isCloseTo(12, within(1e-9));
        }
        String repeated =
                Faults.text("own-xsec.hepmc").replace("12 0.1", "10 0.2").replace("W 1 1", "W 1 1.5");
        assertThat(picobarns(analyse(write("repeated.hepmc", repeated)), 1)).isCloseTo(15, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"NTrials", "MEWeight", "WeightNormalisation", "EXTRA__Anything", "IRREG__NTrials"})
    void bookkeepingWeightsAreKeptButAreNoVariations(String name) throws IOException {
        for (Path file : forms(write("a.hepmc", Faults.text("ntrials.hepmc").replace("NTrials", name)))) {
            assertThat(Cli.run("inspect", file, "--summary", "-").err()).contains(name + ": no variation");
            assertThat(analyse(file).weightNames()).containsExactly("Weight");
        }
    }

    @Test
    void withoutACrossSectionTheTrialsGiveIt() throws IOException {
        Path file = write("a.hepmc", Faults.text("ntrials.hepmc").replace("C 5 0.1\n", ""));
        assertThat(picobarns(analyse(file), 0)).isCloseTo(20.0 / 4, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"subevents.hepmc", "groups.lhe"})
    void anEventAndItsCounterEventsCountAsOne(String name) throws IOException {
        for (Path file : forms(Faults.file(name))) {
            assertThat(Cli.run("inspect", file).out())
                    .contains("events       4, effective size 4\n", "negative     0 ");
            HistogramSet set = analyse(file);
            assertThat(set.totals().orElseThrow().sumW2()).isEqualTo(4 * 10 * 10);
            Coordinate total = set.find("/MC_XS/XS")
                    .orElseThrow()
                    .content()
                    .points(0)
                    .get(0)
                    .measured();
            assertThat(total.value()).isCloseTo(10, within(1e-9));
            assertThat(total.plus()).isCloseTo(10 / Math.sqrt(4), within(1e-9));
        }
    }

    @Test
    void eventsThatAllHaveOneNumberAreIndependent() throws IOException {
        Path file = write("a.hepmc", Faults.text("part1.hepmc").replaceAll("(?m)^E \\d+", "E 0"));
        assertThat(analyse(file).totals().orElseThrow().events()).isEqualTo(9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MUR=\"$1\" MUF=\"$1\"> MUR=$1 MUF=$1 ",
                "MUF=\"$1\" MUR=\"$1\" PDF=\"306000\">",
                "> renscfact=$1d0 facscfact=$1d0 ",
                "> dyn=   3 muR=$1E+00 muF=$1E+00 "
            })
    void theHeaderTellsWhichWeightsVaryTheScales(String form) throws IOException {
        String text = Faults.text("scales.lhe").replaceAll("MUR=\"(.{3})\".*(?=</weight>)", form);
        for (Path file : forms(write("a.lhe", text))) {
            HistogramSet set = analyse(file);
            assertThat(set.weightNames()).containsExactly("Default", "1", "2");
            assertThat(ScaleWeights.in(set).mapToObj(i -> Math.round(picobarns(set, i))))
                    .containsExactly(11L, 9L);
        }
        Cli.run("compare", folder.resolve("out.yoda"), "--out", folder.resolve("plots"));
        assertThat(folder.resolve("plots/index.html")).content(UTF_8).contains("+10% −10%");
    }

    @Test
    void weightsThatSumToZeroAreNotNormalised() throws IOException {
        for (Path file : forms(Faults.file("cancel.lhe"))) {
            assertThat(Cli.run("analyse", file, "-a", "MC_XS", "--out", folder.resolve("z.yoda")))
                    .isEqualTo(new Cli(2, "", "laddermc: " + file + ": " + SampleCautions.ZERO_SUM + "\n"));
        }
        assertThat(folder.resolve("z.yoda")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            outlier.lhe     | of the whole sample
            placeholder.lhe | 1 +- 1e14 pb is no cross section
            no-xsec.hepmc   | the file gives no cross section
            cut-short.lhe   | the header promises 1000 events, and there is no closing tag
            nan-weight.lhe  | the variation 'a' is NaN or infinite in 1 of 4 events
            """)
    void everyCommandWarnsOfADoubtfulSample(String name, String warning) {
        Path file = Faults.file(name);
        Path out = folder.resolve("out.yoda");
        for (Cli result : List.of(
                Cli.run("inspect", file),
                Cli.run("convert", file, folder.resolve("a.hepmc")),
                Cli.run("analyse", file, "-a", "MC_XS", "--out", out))) {
            assertThat(result.status()).isZero();
            assertThat(result.out() + result.err()).contains(warning);
        }
        assertThat(HistogramFiles.read(out).annotation(HistogramSet.WARNING)).contains(warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "-nan", "Infinity", "**********"})
    void aVariationThatIsNoNumberIsEstimatedFromTheOtherEvents(String word) throws IOException {
        for (Path file : forms(write("a.lhe", Faults.text("nan-weight.lhe").replace("NaN", word)))) {
            HistogramSet set = analyse(file);
            assertThat(set.totals().orElseThrow().events()).isEqualTo(4);
            assertThat(picobarns(set, 0)).isCloseTo(10, within(1e-9));
            assertThat(picobarns(set, 1)).isCloseTo(12, within(1e-9));
            assertThat(Cli.run("inspect", file).out()).contains("a: 12 pb, not finite in 1 of the events");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            second        | first second
            pt_2="1" x="2"/ | first pt_2="1" x="2"/
            """)
    void aNameMayHoldALineBreakOrQuotes(String rest, String name) throws IOException {
        for (Path file :
                forms(write("a.hepmc", Faults.text("newline-name.hepmc").replace("second", rest)))) {
            assertThat(analyse(file).weightNames()).containsExactly("Weight", name);
        }
    }

    @Test
    void anUnknownParticlesChargeComesFromTheHeaderOrIsNotChecked() throws IOException {
        String text = Faults.text("dark-photon.lhe");
        for (Path file : forms(Faults.file("dark-photon.lhe"))) {
            assertThat(Cli.run("inspect", file).out()).endsWith(" sound\n").doesNotContain("warning");
        }
        assertThat(Cli.run("inspect", write("a.lhe", text.replace("\n 1 0\n", "\n 1 3\n")))
                        .out())
                .contains("charge: 1 event");
        assertThat(Cli.run("inspect", write("a.lhe", text.replace("QNUMBERS", "MASS")))
                        .out())
                .contains("charge is not checked where the particles [1023]")
                .endsWith(" sound\n");
    }

    @ParameterizedTest
    @CsvSource({"a.hepmc, %.5e", "a.hepmc, %.6g", "a.lhe, %.4e", "a.lhe, %.5f"})
    void inspectAllowsForTheDigitsThatAFileHas(String name, String format) throws IOException {
        for (Samples sample : List.of(Samples.Z, Samples.DIS)) {
            Path file = sample.write(folder.resolve(name));
            Files.writeString(
                    file,
                    Pattern.compile("(?<= )-?\\d+\\.\\d{5,}(e[-+]\\d+)?")
                            .matcher(Files.readString(file))
                            .replaceAll(found -> String.format(Locale.ROOT, format, Double.valueOf(found.group()))));
            assertThat(Cli.run("inspect", file).out()).endsWith(" sound\n");
            assertThat(Cli.run("inspect", file, "--tolerance", "1e-8").status()).isEqualTo(1);
        }
    }

    private List<Path> forms(Path file) {
        List<Path> forms = List.of(file, folder.resolve("converted.hepmc.gz"), folder.resolve("converted.lhe"));
        for (int i = 1; i < forms.size(); i++) {
            Cli result = Cli.run("convert", forms.get(i - 1), forms.get(i));
            assertThat(result.status()).as(result.err()).isZero();
        }
        return forms;
    }

    private HistogramSet analyse(Path... files) {
        Path out = folder.resolve("out.yoda");
        Cli result = Cli.run(Stream.of(Stream.of("analyse"), Stream.of(files), Stream.of("-a", "MC_XS", "--out", out))
                .flatMap(words -> words)
                .toArray());
        assertThat(result.status()).as(result.err()).isZero();
        return HistogramFiles.read(out);
    }

    private static double picobarns(HistogramSet set, int stream) {
        return ((Binned) set.find("/MC_XS/XS").orElseThrow().content()).integral(stream, true);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
