package org.laddermc.io.lhe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Scattering;
import org.laddermc.event.internal.HardProcess;
import org.laddermc.event.internal.LesHouchesNotes;
import org.laddermc.io.TextBuffer;
import org.laddermc.io.Xml;

/**
 * Writes {@code <event>} blocks. Fresh events get 12 significant digits; events from a file keep every number exactly.
 * Safe to share between threads.
 */
final class EventWriter {
    static final String SHOWER_SCALE = "pt_start_";

    private static final byte[] SCALE_START = (" " + SHOWER_SCALE).getBytes(UTF_8);
    private static final byte[] WEIGHT_END = " </wgt>\n".getBytes(UTF_8);

    private final List<byte[]> weightStarts;

    EventWriter(List<String> weightNames) {
        // Herwig needs the spaces round the value, and one weight to a line.
        weightStarts = weightNames.stream()
                .map(name -> ("<wgt id='" + Xml.attribute(name) + "'> ").getBytes(UTF_8))
                .toList();
    }

    TextBuffer text(List<Event> batch) {
        int size = 0;
        for (Event event : batch) {
            size += 250 + 125 * event.hardProcessSize() + 70 * (weightStarts.size() - 1);
        }
        TextBuffer text = new TextBuffer(size);
        for (Event event : batch) {
            write(text, event);
        }
        return text;
    }

    private void write(TextBuffer text, Event event) {
        List<Particle> record = HardProcess.recordOf(event);
        LesHouchesNotes notes = event.notes();
        Scattering scattering = event.scattering();
        // No file has yet fixed the digits of an event that comes straight from the generator.
        boolean round = event.collision() != null && notes == null;
        text.append(
                notes == null || notes.attributes().isEmpty() ? "<event>\n" : "<event " + notes.attributes() + ">\n");
        text.append(record.size()).append(' ').append(scattering.processId());
        number(text.append(' '), event.weight(), round);
        number(text.append(' '), scattering.scale(), round);
        number(text.append(' '), scattering.alphaQed(), round);
        number(text.append(' '), scattering.alphaS(), round);
        text.append('\n');
        for (int i = 0; i < record.size(); i++) {
            Particle particle = record.get(i);
            text.append(particle.id()).append(' ').append(particle.status()).append(' ');
            if (notes == null) {
                mothers(text, particle.parents());
            } else {
                text.append(notes.links()[3 * i + 1]).append(' ').append(notes.links()[3 * i + 2]);
            }
            properties(text, particle, round);
        }
        comments(text, scattering, round);
        String trailer = notes == null ? "" : notes.trailer();
        text.append(trailer);
        weights(text, event, round);
        if (!trailer.contains("<scales")) {
            scales(text, record, round);
        }
        text.append("</event>\n");
    }

    private static void mothers(TextBuffer text, List<Integer> parents) {
        if (parents.isEmpty()) {
            text.append("0 0");
        } else {
            text.append(parents.get(0) + 1).append(' ').append(parents.get(parents.size() - 1) + 1);
        }
    }

    private static void properties(TextBuffer text, Particle particle, boolean round) {
        text.append(' ').append(particle.colour()).append(' ').append(particle.antiColour());
        FourVector p = particle.momentum();
        number(text.append(' '), p.px(), round);
        number(text.append(' '), p.py(), round);
        number(text.append(' '), p.pz(), round);
        number(text.append(' '), p.e(), round);
        number(text.append(' '), particle.mass(), round);
        Particle.Details details = particle.details();
        if (details == null) {
            text.append(" 0 9\n");
        } else {
            text.append(' ')
                    .append(details.lifetime())
                    .append(' ')
                    .append(details.spin())
                    .append('\n');
        }
    }

    private static void comments(TextBuffer text, Scattering scattering, boolean round) {
        Scattering.Partons partons = scattering.partons();
        if (partons != null) {
            text.append("#pdf ").append(partons.id1()).append(' ').append(partons.id2());
            number(text.append(' '), partons.x1(), round);
            number(text.append(' '), partons.x2(), round);
            number(text.append(' '), partons.scale(), round);
            number(text.append(' '), partons.xf1(), round);
            number(text.append(' '), partons.xf2(), round);
            text.append('\n');
        }
        Scattering.Ladders ladders = scattering.ladders();
        if (ladders != null) {
            text.append("#ladders ").append(ladders.forward()).append(' ').append(ladders.backward());
            text.append(' ').append(ladders.finalState()).append('\n');
        }
    }

    private void weights(TextBuffer text, Event event, boolean round) {
        if (weightStarts.size() > 1) {
            text.append("<rwgt>\n");
            for (int i = 1; i < weightStarts.size(); i++) {
                number(text.append(weightStarts.get(i)), event.weight(i), round);
                text.append(WEIGHT_END);
            }
            text.append("</rwgt>\n");
        }
    }

    private static void scales(TextBuffer text, List<Particle> record, boolean round) {
        boolean any = false;
        for (int i = 0; i < record.size(); i++) {
            double scale = record.get(i).showerScale();
            if (scale > 0) {
                text.append(any ? "" : "<scales")
                        .append(SCALE_START)
                        .append(i + 1)
                        .append('=');
                number(text.append('"'), scale, round);
                text.append('"');
                any = true;
            }
        }
        text.append(any ? "/>\n" : "");
    }

    private static void number(TextBuffer text, double value, boolean round) {
        if (round) {
            text.appendRounded(value);
        } else {
            text.append(value);
        }
    }
}
