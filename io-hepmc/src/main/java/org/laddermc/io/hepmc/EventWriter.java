package org.laddermc.io.hepmc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.RunInfo;
import org.laddermc.event.Scattering;
import org.laddermc.event.collision.Vertices;
import org.laddermc.event.files.LesHouchesNotes;
import org.laddermc.event.files.PdfIds;
import org.laddermc.io.TextBuffer;

/** Writes Asciiv3 events, with every double exact. Safe to share between threads. */
final class EventWriter {
    private static final byte[] FLOW1 = " flow1".getBytes(UTF_8);
    private static final byte[] FLOW2 = " flow2".getBytes(UTF_8);
    private static final byte[] SPIN = (" " + Attributes.SPIN + " ").getBytes(UTF_8);
    private static final byte[] SHOWER_SCALE = (" " + Attributes.SHOWER_SCALE + " ").getBytes(UTF_8);

    private final PdfIds pdfs;

    EventWriter(RunInfo run) {
        pdfs = PdfIds.of(run);
    }

    /** Writes an event into a batch's text. */
    void write(BatchText batch, Event event) {
        TextBuffer text = batch.text();
        List<Particle> particles = event.particles();
        Vertices vertices = new Vertices(particles);
        if (event.hardProcessSize() == 0 && !vertices.isOrdered()) {
            particles = CausalOrder.sorted(particles, vertices);
            vertices = new Vertices(particles);
        }
        text.append("E ").append(event.number()).field(vertices.count());
        text.field(particles.size()).append("\nU GEV MM\nW");
        for (int i = 0; i < event.weightCount(); i++) {
            text.append(' ').appendFull(event.weight(i));
        }
        text.append('\n');
        batch.addCrossSections();
        scattering(text, event.scattering());
        record(text, event);
        for (int i = 0; i < particles.size(); i++) {
            particleAttributes(text, i + 1, particles.get(i));
        }
        graph(text, particles, vertices);
    }

    private void scattering(TextBuffer text, Scattering scattering) {
        Scattering.Partons partons = scattering.partons();
        if (partons != null) {
            text.append("A 0 GenPdfInfo ").append(partons.id1()).field(partons.id2());
            text.append(' ').appendFull(partons.x1()).append(' ').appendFull(partons.x2());
            text.append(' ').appendFull(partons.scale());
            text.append(' ').appendFull(partons.xf1()).append(' ').appendFull(partons.xf2());
            text.field(pdfs.first()).field(pdfs.second()).append('\n');
        }
        text.append("A 0 alphaQCD ").appendFull(scattering.alphaS());
        text.append("\nA 0 alphaQED ").appendFull(scattering.alphaQed());
        text.append("\nA 0 event_scale ").appendFull(scattering.scale());
        text.append("\nA 0 signal_process_id ").append(scattering.processId()).append('\n');
        Scattering.Ladders ladders = scattering.ladders();
        if (ladders != null) {
            text.append("A 0 " + Attributes.LADDERS + " ").append(ladders.forward());
            text.field(ladders.backward()).field(ladders.finalState()).append('\n');
        }
    }

    private static void record(TextBuffer text, Event event) {
        if (event.hardProcessSize() > 0) {
            text.append("A 0 " + Attributes.HARD_PROCESS + " ")
                    .append(event.hardProcessSize())
                    .append('\n');
        }
        LesHouchesNotes notes = event.notes();
        if (notes != null && notes.links().length > 0) {
            text.append("A 0 " + Attributes.LHE_LINKS);
            for (int link : notes.links()) {
                text.field(link);
            }
            text.append('\n');
            textAttribute(text, Attributes.LHE_ATTRIBUTES, notes.attributes());
            textAttribute(text, Attributes.LHE_TRAILER, notes.trailer());
        }
    }

    private static void textAttribute(TextBuffer text, String name, String value) {
        if (!value.isEmpty()) {
            text.append("A 0 " + name + " " + Attributes.escapeValue(value) + "\n");
        }
    }

    private static void particleAttributes(TextBuffer text, int id, Particle particle) {
        if (particle.colour() != 0) {
            text.append('A').field(id).append(FLOW1).field(particle.colour()).append('\n');
        }
        if (particle.antiColour() != 0) {
            text.append('A')
                    .field(id)
                    .append(FLOW2)
                    .field(particle.antiColour())
                    .append('\n');
        }
        if (particle.showerScale() > 0) {
            text.append('A')
                    .field(id)
                    .append(SHOWER_SCALE)
                    .appendFull(particle.showerScale())
                    .append('\n');
        }
        Particle.Details details = particle.details();
        if (details != null && details.lifetime() != Particle.Details.NONE.lifetime()) {
            text.append("A " + id + " " + Attributes.LIFETIME + " ")
                    .append(details.lifetime())
                    .append('\n');
        }
        if (details != null && details.spin() != Particle.Details.NONE.spin()) {
            text.append('A').field(id).append(SPIN).append(details.spin()).append('\n');
        }
    }

    private static void graph(TextBuffer text, List<Particle> particles, Vertices vertices) {
        int written = 0;
        for (int i = 0; i < particles.size(); i++) {
            Particle particle = particles.get(i);
            int vertex = vertices.production(i);
            if (vertex == written) {
                vertex(text, vertices, written++, particle.details());
            }
            FourVector p = particle.momentum();
            text.append('P').field(i + 1).field(-1 - vertex).field(particle.id());
            fourVector(text, p);
            text.append(' ')
                    .appendFull(particle.mass())
                    .field(particle.status())
                    .append('\n');
        }
    }

    private static void vertex(TextBuffer text, Vertices vertices, int vertex, Particle.@Nullable Details details) {
        text.append('V').field(-1 - vertex).field(0).append(' ');
        char before = '[';
        for (int in = vertices.firstIncoming(vertex); in != Vertices.NONE; in = vertices.nextIncoming(in)) {
            text.append(before).append(in + 1);
            before = ',';
        }
        text.append(']');
        if (details != null && !details.origin().equals(FourVector.ZERO)) {
            fourVector(text.append(" @"), details.origin());
        }
        text.append('\n');
    }

    private static void fourVector(TextBuffer text, FourVector p) {
        text.append(' ').appendFull(p.px()).append(' ').appendFull(p.py());
        text.append(' ').appendFull(p.pz()).append(' ').appendFull(p.e());
    }
}
