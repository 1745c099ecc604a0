package org.laddermc.analysis.card;

import java.util.List;
import org.laddermc.analysis.projection.AntiKt;
import org.laddermc.analysis.projection.Cut;
import org.laddermc.analysis.projection.DisKinematics;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.analysis.projection.Jets;
import org.laddermc.analysis.projection.Projection;
import org.laddermc.event.FourVector;

/**
 * Which jets a histogram means. A value that is NaN was not given, and is that of MC_JETS in the laboratory and that
 * of MC_DIS in the Breit frame.
 */
public record JetRule(double radius, double minPt, double maxAbsEta) {
    static final JetRule USUAL = new JetRule(Double.NaN, Double.NaN, Double.NaN);

    Jets inLaboratory() {
        return new Jets(or(radius, 0.4), new Cut(or(minPt, 20), or(maxAbsEta, 5)));
    }

    Projection<List<FourVector>> inBreitFrame() {
        return new BreitJets(or(radius, 1), new Cut(or(minPt, 5), or(maxAbsEta, Double.POSITIVE_INFINITY)));
    }

    private static double or(double given, double usual) {
        return Double.isNaN(given) ? usual : given;
    }

    private record BreitJets(double radius, Cut cut) implements Projection<List<FourVector>> {
        @Override
        public List<FourVector> project(EventView event) {
            return event.get(new DisKinematics())
                    .map(dis -> AntiKt.jets(dis.hadronicStateInBreitFrame(event), radius, cut))
                    .orElse(List.of());
        }
    }
}
