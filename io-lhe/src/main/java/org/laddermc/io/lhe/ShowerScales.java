package org.laddermc.io.lhe;

import java.util.List;
import java.util.Map;
import org.laddermc.event.Particle;
import org.laddermc.event.Pdg;

/** The {@code <scales>} tag of our events, in the form that Pythia, ThePEG and CMSSW all read. */
final class ShowerScales {
    /**
     * Stands on the line before the tag. ThePEG takes it for the start of weights, and so skips the tag, of which it
     * would make a weight. To CMSSW, a second tag called just {@code rwgt} would give every weight twice.
     */
    static final String GUARD = "#<rwgt-none/>";

    /** Starts the name of a scale, which ends in the particle's line. */
    static final String PREFIX = "pt_clust_";

    /** Starts the name of a scale in files of version 0.1. */
    private static final String OLD_PREFIX = "pt_start_";

    private ShowerScales() {}

    /** Returns a final particle's own scale, or else Pythia's choice: its resonance's mass, or the event's scale. */
    static double of(Particle particle, List<Particle> record, double eventScale) {
        if (particle.showerScale() > 0) {
            return particle.showerScale();
        }
        Particle mother = particle.parents().isEmpty()
                ? null
                : record.get(particle.parents().get(0));
        return mother != null && mother.status() == Particle.LHE_RESONANCE ? mother.mass() : eventScale;
    }

    /**
     * Gives the particles their scales, and returns whether the tag says nothing else.
     *
     * @param guarded whether the tag is ours; MadGraph's have the same names, and stay text
     */
    static boolean read(String attributeText, boolean guarded, List<Particle> record, double eventScale) {
        String prefix = guarded ? PREFIX : OLD_PREFIX;
        boolean understood = attributeText.endsWith("/");
        for (Map.Entry<String, String> attribute : Tag.attributes(attributeText).entrySet()) {
            String name = attribute.getKey();
            double line = name.startsWith(prefix) ? Head.number(name.substring(prefix.length())) : 0;
            double scale = Head.number(attribute.getValue());
            if (line < 1 || line > record.size() || scale <= 0) {
                understood = false;
                continue;
            }
            Particle particle = record.get((int) line - 1);
            if (!guarded || Pdg.isParton(particle.id()) || scale != of(particle, record, eventScale)) {
                record.set((int) line - 1, particle.withShowerScale(scale));
            }
        }
        return understood;
    }
}
