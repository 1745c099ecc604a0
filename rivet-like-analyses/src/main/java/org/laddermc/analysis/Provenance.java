package org.laddermc.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.laddermc.analysis.projection.EventView;
import org.laddermc.analysis.projection.PromptParticles;
import org.laddermc.event.Beams;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.RunInfo;
import org.laddermc.event.collision.Prompt;
import org.laddermc.histo.HistogramSet;
import org.laddermc.histo.conventions.CardNotes;
import org.laddermc.histo.conventions.Fingerprints;

/** What a histogram file records of where its events came from. */
final class Provenance {
    private static final String PDF_MEMBERS = "PDF members";
    private static final String BEAMS = "Beams";

    /** The card's entries that change which events are drawn, but not what they are a sample of. */
    private static final List<String> SAMPLING = List.of(
            "events",
            "seed",
            "unweighted",
            "precision",
            "shard",
            "bias",
            "variations",
            "analyses",
            "histograms",
            "weight-ids");

    private final RunInfo run;
    private @Nullable Event firstEvent;
    private Fingerprints fingerprints = Fingerprints.NONE;

    Provenance(RunInfo run) {
        this.run = run;
    }

    /** Takes note of a batch, by its first event and its events' hashes; the very first event identifies the run. */
    void see(Event opening, long[] hashes) {
        fingerprints = fingerprints.with(Arrays.stream(hashes));
        if (firstEvent == null) {
            firstEvent = opening;
        }
    }

    /** Annotates a set; the PDF members are told by their positions, which hold only if no weight was left out. */
    void addTo(HistogramSet.Builder set, boolean allWeights) {
        StringJoiner programs = new StringJoiner(", ");
        StringJoiner members = new StringJoiner("; ");
        StringJoiner beams = new StringJoiner("; ");
        for (RunInfo.Tool tool : run.tools()) {
            switch (tool.name()) {
                case PDF_MEMBERS -> members.add(tool.version() + " " + tool.description());
                case BEAMS -> beams.add(tool.description());
                default -> programs.add((tool.name() + " " + tool.version()).strip());
            }
        }
        set.annotate(HistogramSet.PDF_MEMBERS, allWeights ? members.toString() : "")
                .annotate(BEAMS, beams.toString())
                .annotate(CardNotes.PDF_ID, run.card().isEmpty() && run.pdfId() > 0 ? String.valueOf(run.pdfId()) : "")
                .annotate(HistogramSet.GENERATOR, programs.toString())
                .annotate(HistogramSet.CARD, run.card())
                .annotate(HistogramSet.SETUP, setup())
                .annotate(Fingerprints.KEY, fingerprints.toString())
                .annotate(HistogramSet.ORIGINS, firstEvent == null ? "" : fingerprint(firstEvent));
    }

    private String setup() {
        Beams beams = run.beams();
        StringBuilder lines = new StringBuilder(beams == null ? "" : "beams: " + Collider.of(beams) + "\n");
        boolean kept = true;
        for (String line : run.card().lines().toList()) {
            if (!line.startsWith(" ")) {
                kept = !line.startsWith("#")
                        && !line.equals("---")
                        && SAMPLING.stream().noneMatch(key -> line.startsWith(key + ":"));
            }
            if (kept) {
                lines.append(line).append('\n');
            }
        }
        return lines.toString().strip();
    }

    /**
     * Returns a hash of an event that lasts through a text file. Two prompt leptons tell events apart, and spare us the
     * whole collision.
     */
    static long hash(EventView event) {
        List<Particle> prompt = event.get(new PromptParticles());
        int leptons = 0;
        for (Particle particle : prompt) {
            leptons += Prompt.isLepton(particle.id()) ? 1 : 0;
        }
        long sum = 0;
        for (Particle particle : leptons >= 2 ? prompt : event.particles()) {
            if (particle.isFinal()) {
                FourVector p = particle.momentum();
                long bits = ((long) Float.floatToIntBits((float) p.px() + 0f) << 32)
                        + Float.floatToIntBits((float) p.pz() + 0f);
                long mixed = (bits + particle.id()) * 0x9E3779B97F4A7C15L;
                sum += (mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L;
            }
        }
        return sum;
    }

    /**
     * This is the form that files of every version have. Momenta enter in single precision, so that an event keeps its
     * fingerprint through a text file.
     */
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
