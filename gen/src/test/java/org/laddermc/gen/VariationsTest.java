package org.laddermc.gen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.event.Event;
import org.laddermc.event.Particle;
import org.laddermc.gen.Samples.Spectrum;
import org.laddermc.pdf.PdfSet;

class VariationsTest {
    @Test
    void scalesGivePowhegsCrossSections() {
        Generator generator = Generator.of(Samples.likePowheg("z").with("variations.scales", true));
        assertThat(generator.run().weightNames())
                .containsExactly(
                        "Default",
                        "MUR=2__MUF=2__LHAPDF=324900",
                        "MUR=0.5__MUF=0.5__LHAPDF=324900",
                        "MUR=2__MUF=1__LHAPDF=324900",
                        "MUR=0.5__MUF=1__LHAPDF=324900",
                        "MUR=1__MUF=2__LHAPDF=324900",
                        "MUR=1__MUF=0.5__LHAPDF=324900");
        // POWHEG BOX V2 with the same inputs, in pb.
        double[] powheg = {1870.35, 1916.4, 1823.7, 1847.9, 1897.1, 1925.3, 1782.5};
        double[] ours = Samples.crossSections(generator);
        for (int i = 0; i < ours.length; i++) {
            assertThat(ours[i]).isCloseTo(powheg[i], withinPercentage(1.2));
        }
        assertThat(generator.uncertainties(ours))
                .containsExactly(new Uncertainty("scales (envelope)", ours[5] - ours[0], ours[0] - ours[6]));
    }

    @Test
    void disScalesFollowFixedOrder() {
        Card card = Card.of("dis-nc").with("x", List.of(0.1, 0.5)).with("variations.scales", true);
        double[] ours = Samples.crossSections(Generator.of(card.with("events", 20_000)));
        FixedOrder exact = FixedOrder.of(card);
        assertThat(ours[1] / ours[0]).isCloseTo(exact.nlo(2, 2) / exact.nlo(), within(0.005));
        assertThat(ours[6] / ours[0]).isCloseTo(exact.nlo(1, 0.5) / exact.nlo(), within(0.005));
    }

    @ParameterizedTest
    @ValueSource(strings = {"z", "dis-nc"})
    void otherPdfsGiveTheCrossSectionsOfDirectRuns(String process) {
        List<String> others = List.of(Samples.set("CT10nlo") + "/52", Samples.set("MSTW2008nlo90cl"));
        Card card = Card.of(process).with("pdf", Samples.set("CT10nlo"));
        double[] reweighted = Samples.crossSections(Generator.of(card.with("variations.pdfs", others)));
        for (int i = 0; i < others.size(); i++) {
            double direct =
                    Generator.of(card.with("pdf", others.get(i))).crossSection().value();
            assertThat(reweighted[i + 1]).isCloseTo(direct, withinPercentage(0.3));
        }
    }

    @Test
    void membersGiveTheFixedOrderPdfError() {
        String set = Samples.set("CT10nlo");
        Card card = Card.of("w+").with("pdf", set).with("events", 20_000);
        Generator generator = Generator.of(card.with("variations.pdf-members", true));
        assertThat(generator.run().weightNames()).hasSize(53).endsWith("MUR=1__MUF=1__LHAPDF=11052");
        double[] exact = new double[53];
        Arrays.setAll(
                exact,
                member -> FixedOrder.of(card.with("pdf", set + "/" + member)).nlo());
        var expected = PdfSet.load(set).uncertainty(exact);
        Uncertainty found =
                generator.uncertainties(Samples.crossSections(generator)).get(0);
        assertThat(found.name()).isEqualTo("PDF (hessian, 90% CL)");
        assertThat(found.plus()).isCloseTo(expected.plus(), withinPercentage(5));
        assertThat(found.minus()).isCloseTo(expected.minus(), withinPercentage(5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"z", "dis-nc"})
    void ladderWeightsGiveTheSpectraOfDirectRuns(String process) {
        Card card = Card.of(process).with("events", 150_000).with("unweighted", false);
        boolean z = process.equals("z");
        ToDoubleFunction<Event> observable = z
                ? event -> Samples.boson(event).pt()
                : event -> event.hardProcess().size();
        double[] edges = z ? new double[] {0, 2, 5, 10, 20, 50, 500} : new double[] {4, 5, 6, 7, 8, 99};
        Spectrum varied = Spectrum.of(Generator.of(card.with("variations.ladder", true)), observable, edges);
        for (int weight = 1; weight <= 2; weight++) {
            Card direct =
                    card.with("ladder.alpha-s-scale", weight == 1 ? 0.5 : 2).with("seed", 2);
            Spectrum expected = Spectrum.of(Generator.of(direct), observable, edges);
            for (int bin = 0; bin + 1 < edges.length; bin++) {
                assertThat(varied.pull(weight, bin, expected)).as("bin " + bin).isBetween(-4.0, 4.0);
            }
            assertThat(Math.abs(varied.pull(0, 0, expected))).as("unvaried").isGreaterThan(8);
            assertThat(Arrays.stream(varied.pb()[weight]).sum())
                    .isCloseTo(Arrays.stream(varied.pb()[0]).sum(), withinPercentage(2));
        }
        // A noisy estimate of the Sudakov factor would lower the effective sample size.
        double effective = Arrays.stream(varied.variance()[0]).sum()
                / Arrays.stream(varied.variance()[2]).sum();
        assertThat(effective).isGreaterThan(0.6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"w-", "dis-cc"})
    void variationsLeaveTheEventsAlone(String process) {
        Card card = Card.of(process).with("events", 1000);
        Card varied = card.with("variations.scales", true).with("variations.ladder", true);
        List<List<Particle>> plain =
                Generator.of(card).events().map(Event::particles).toList();
        assertThat(Generator.of(varied).events().map(Event::particles).toList()).isEqualTo(plain);
    }

    @Test
    void refusesMembersThatASetLacksAndRepeatedSets() {
        assertThatThrownBy(() -> Generator.of(Card.of("z").with("variations.pdf-members", true)))
                .hasMessageStartingWith("variations.pdf-members: ");
        assertThatThrownBy(() -> Generator.of(Card.of("z").with("variations.pdfs", List.of("builtin", "builtin/0"))))
                .hasMessageContaining("name each PDF once");
    }
}
