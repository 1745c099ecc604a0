package org.laddermc.gen.internal.hard;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.laddermc.event.Pdg;
import org.laddermc.gen.card.BadSetting;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.ElectroweakPoints;
import org.laddermc.gen.card.Settings;

/**
 * The weights of {@code variations.electroweak}. Nothing but the Born amplitudes depends on these inputs, so a weight
 * is the ratio of their squares at the event's mass, flavours, lepton angle and lepton helicity.
 *
 * @param varied the Born process of each weight
 */
public record ElectroweakWeights(DrellYanBorn nominal, List<DrellYanBorn> varied, List<String> warnings) {
    private static final List<List<Integer>> BOSONS =
            List.of(List.of(Pdg.Z), List.of(Pdg.W), List.of(-Pdg.W), List.of(Pdg.W, -Pdg.W));

    /** Reads a card whose process is one of four: with the Z, the W⁺, the W⁻, and both W's. */
    static ElectroweakWeights of(CardValues card, List<String> processes) {
        List<Integer> bosons = BOSONS.get(processes.indexOf(card.get(Settings.PROCESS)));
        if (!bosons.contains(Pdg.Z) && card.get(Settings.LEPTON).contains(Settings.NEUTRINOS)) {
            throw Settings.LEPTON.error("only the Z decays to two neutrinos; for a W name the charged lepton");
        }
        return of(card, inputs -> new DrellYanBorn(Electroweak.of(inputs), bosons, card.get(Settings.LEPTON)));
    }

    /** Makes the Born process of a card, and of each of its points as a direct run there would. */
    private static ElectroweakWeights of(CardValues card, Function<CardValues, DrellYanBorn> process) {
        DrellYanBorn nominal = process.apply(card);
        List<DrellYanBorn> varied = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        Optional<String> odd = Optional.empty();
        for (ElectroweakPoints.Point point : card.get(Settings.VARY_ELECTROWEAK).points()) {
            CardValues direct = point.applyTo(card);
            try {
                varied.add(requireCovered(nominal, process.apply(direct)));
            } catch (BadSetting wrong) {
                throw Settings.VARY_ELECTROWEAK.error(point.name() + ": " + wrong.reason());
            }
            warnings.addAll(new IdleSettings(direct).ofBoson(nominal.charged()).warnings());
            odd = odd.or(() -> Electroweak.warning(direct).map(text -> "for " + point.name() + " " + text));
        }
        warnings.removeAll(new IdleSettings(card).ofBoson(nominal.charged()).warnings());
        odd.filter(text -> Electroweak.warning(card).isEmpty()).ifPresent(warnings::add);
        return new ElectroweakWeights(
                nominal,
                List.copyOf(varied),
                warnings.stream()
                        .map(text -> Settings.VARY_ELECTROWEAK.key() + ": " + text)
                        .toList());
    }

    private static DrellYanBorn requireCovered(DrellYanBorn nominal, DrellYanBorn other) {
        for (int i = 0; nominal.charged() && i < nominal.channels().size(); i++) {
            if (nominal.channels().get(i).ll() == 0 && other.channels().get(i).ll() != 0) {
                throw Settings.CKM.error("the run makes no events of flavours whose CKM element is 0");
            }
        }
        return other;
    }

    /**
     * Writes an event's ratios to the nominal weight, from {@code ratios[first]} on.
     *
     * @param channel its place in {@link DrellYanBorn#channels}
     * @param cos of the angle between the lepton and the quark of the Born pattern that it was drawn from
     */
    public void vary(double s, int channel, double cos, boolean leftLepton, double[] ratios, int first) {
        if (varied.isEmpty()) {
            return;
        }
        double inverse = 1 / nominal.at(s).pattern(nominal.channels().get(channel), cos, leftLepton);
        for (int i = 0; i < varied.size(); i++) {
            DrellYanBorn born = varied.get(i);
            ratios[first + i] = inverse * born.at(s).pattern(born.channels().get(channel), cos, leftLepton);
        }
    }
}
