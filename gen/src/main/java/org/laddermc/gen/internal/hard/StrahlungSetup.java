package org.laddermc.gen.internal.hard;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.laddermc.gen.card.CardValues;
import org.laddermc.gen.card.Range;
import org.laddermc.gen.card.Settings;
import org.laddermc.gen.process.Beam;
import org.laddermc.gen.process.Collider;

/**
 * A card of ZH or WH production, checked and with its PDF loaded.
 *
 * @param mass the window of √ŝ, the mass of the leptons and the Higgs boson together
 */
public record StrahlungSetup(
        CardValues card, Collider beams, ElectroweakWeights electroweak, StrahlungBorn strahlung, Range mass)
        implements AnnihilationSetup {
    /** The names of the processes. */
    public static final List<String> PROCESSES = List.of("zh", "w+h", "w-h", "wh");

    /** Reads a card whose process is one of {@link #PROCESSES}. */
    public static StrahlungSetup of(CardValues card) {
        Collider beams = HiggsSettings.beams(card);
        Range window = card.get(Settings.MASS);
        HiggsSettings.requireReach(card, beams, window.min());
        ElectroweakWeights electroweak = ElectroweakWeights.of(card, PROCESSES);
        double higgsMass = card.get(HiggsSettings.MASS);
        double reach = Math.sqrt(beams.s()) * Beam.MAX_X;
        return new StrahlungSetup(
                card.withDefault(Settings.MC_SCHEME, beams.pdf().set().isMonteCarloScheme()),
                beams,
                electroweak,
                new StrahlungBorn(electroweak.nominal(), Electroweak.of(card), higgsMass, window, reach),
                new Range(higgsMass + window.min(), reach));
    }

    /** The Higgs boson does not couple to the photon. */
    @Override
    public DrellYanBorn.Propagators propagators(double s) {
        return new DrellYanBorn.Propagators(0, 0, born().at(s).boson() * strahlung.factor(s));
    }

    @Override
    public double peak() {
        return born().mass() + strahlung.higgsMass();
    }

    @Override
    public Map<String, String> remarks() {
        Map<String, String> remarks = new LinkedHashMap<>(AnnihilationSetup.super.remarks());
        remarks.put(
                "missing",
                born().charged()
                        ? "NNLO and electroweak corrections"
                        : "gg -> ZH, the rest of NNLO, and electroweak corrections");
        return remarks;
    }

    @Override
    public boolean nearItsLimits() {
        return peak() > DrellYanSetup.SAFE_SHARE * Math.sqrt(s());
    }
}
