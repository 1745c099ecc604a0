package org.laddermc.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.Beams;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.RunInfo;
import org.laddermc.histo.HistogramSet;

/** What a histogram file records of where its events came from. */
final class Provenance {
    private static final String PDF_MEMBERS = "PDF members";

    /** The card's entries that change which events are drawn, but not what they are a sample of. */
    private static final List<String> SAMPLING =
            List.of("events", "seed", "unweighted", "precision", "shard", "bias", "variations", "analyses");

    private final RunInfo run;
    private @Nullable Event firstEvent;

    Provenance(RunInfo run) {
        this.run = run;
    }

    /** Takes note of an event; the first one identifies the run. */
    void see(Event event) {
        if (firstEvent == null) {
            firstEvent = event;
        }
    }

    /** Annotates a set; the PDF members are told by their positions, which hold only if no weight was left out. */
    void addTo(HistogramSet.Builder set, boolean allWeights) {
        StringBuilder programs = new StringBuilder();
        for (RunInfo.Tool tool : run.tools()) {
            if (tool.name().equals(PDF_MEMBERS)) {
                set.annotate(HistogramSet.PDF_MEMBERS, allWeights ? tool.version() + " " + tool.description() : "");
            } else {
                programs.append(programs.isEmpty() ? "" : ", ").append((tool.name() + " " + tool.version()).strip());
            }
        }
        set.annotate(HistogramSet.GENERATOR, programs.toString())
                .annotate(HistogramSet.CARD, run.card())
                .annotate(HistogramSet.SETUP, setup())
                .annotate(HistogramSet.ORIGINS, firstEvent == null ? "" : fingerprint(firstEvent));
    }

    private String setup() {
        Beams beams = run.beams();
        StringBuilder lines = new StringBuilder(beams == null ? "" : "beams: " + Collider.of(beams) + "\n");
        boolean kept = true;
        for (String line : run.card().lines().toList()) {
            if (!line.startsWith(" ")) {
                kept = SAMPLING.stream().noneMatch(key -> line.startsWith(key + ":"));
            }
            if (kept) {
                lines.append(line).append('\n');
            }
        }
        return lines.toString().strip();
    }

    /** Momenta enter in single precision, so that an event keeps its fingerprint through a text file. */
    private static String fingerprint(Event event) {
        long hash = 0;
        for (Particle particle : event.particles()) {
            FourVector p = particle.momentum();
            if (particle.isFinal()) {
                hash += List.of(particle.id(), (float) p.px(), (float) p.pz()).hashCode() * 0x9E3779B97F4A7C15L;
            }
        }
        return Long.toHexString(hash);
    }
}
