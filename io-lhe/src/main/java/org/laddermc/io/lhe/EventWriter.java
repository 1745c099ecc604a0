package org.laddermc.io.lhe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Scattering;
import org.laddermc.event.collision.HardProcess;
import org.laddermc.event.files.LesHouchesNotes;
import org.laddermc.event.weights.Subevent;
import org.laddermc.io.TextBuffer;
import org.laddermc.io.Xml;

/**
 * Writes {@code <event>} blocks. Fresh events get 12 significant digits; events from a file keep every number exactly.
 * Safe to share between threads.
 */
final class EventWriter {
    private static final byte[] SCALES_START = (ShowerScales.GUARD + "\n<scales").getBytes(UTF_8);
    private static final byte[] SCALE_START = (" " + ShowerScales.PREFIX).getBytes(UTF_8);
    private static final byte[] NO_DETAILS = " 0 9\n".getBytes(UTF_8);
    private static final byte[] WEIGHT_END = " </wgt>\n".getBytes(UTF_8);

    private static final int GROUP = 16;

    private final List<byte[]> weightStarts;

    @SuppressWarnings("UnusedVariable") // It keeps the compiler from dropping the loop of fetch.
    private double fetched;

    EventWriter(WeightLegend legend) {
        // Herwig needs the spaces round the value, and one weight to a line.
        weightStarts = legend.entries().stream()
                .map(entry -> ("<wgt id='" + Xml.attribute(entry.id()) + "'> ").getBytes(UTF_8))
                .toList();
    }

    void write(TextBuffer text, List<Event> batch) {
        for (int start = 0; start < batch.size(); start += GROUP) {
            List<Event> group = batch.subList(start, Math.min(start + GROUP, batch.size()));
            fetch(group);
            for (Event event : group) {
                write(text, event);
            }
        }
    }

    /**
     * Brings some events back into the processor's cache, which a batch has long left. This short loop waits for many
     * of their parts at once, where writing would wait for one after another.
     */
    private void fetch(List<Event> group) {
        double sum = 0;
        for (Event event : group) {
            List<Particle> record = event.hardProcess();
            for (int i = 0; i < record.size(); i++) {
                sum += record.get(i).momentum().e();
            }
            Scattering.Partons partons = event.scattering().partons();
            sum += partons == null ? 0 : partons.xf2();
        }
        fetched = sum;
    }

    private void write(TextBuffer text, Event event) {
        List<Particle> record = HardProcess.recordOf(event);
        LesHouchesNotes notes = event.notes();
        Scattering scattering = event.scattering();
        // No file has yet fixed the digits of an event that comes straight from the generator.
        boolean round = event.collision() != null && notes == null;
        if (event.subevent() == Subevent.FIRST) {
            text.append("<eventgroup>\n");
        }
        text.append(
                notes == null || notes.attributes().isEmpty() ? "<event>\n" : "<event " + notes.attributes() + ">\n");
        text.append(record.size()).field(scattering.processId());
        field(text, event.weight(), round);
        field(text, scattering.scale(), round);
        field(text, scattering.alphaQed(), round);
        field(text, scattering.alphaS(), round);
        text.append('\n');
        for (int i = 0; i < record.size(); i++) {
            Particle particle = record.get(i);
            text.append(particle.id()).field(particle.status());
            if (notes == null) {
                mothers(text, particle.parents());
            } else {
                text.field(notes.links()[3 * i + 1]).field(notes.links()[3 * i + 2]);
            }
            properties(text, particle, round);
        }
        comments(text, scattering, round);
        String trailer = notes == null ? "" : notes.trailer();
        text.append(trailer);
        weights(text, event, round);
        if (!trailer.contains("<scales")) {
            scales(text, record, scattering.scale(), round);
        }
        text.append(event.subevent() == Subevent.LAST ? "</event>\n</eventgroup>\n" : "</event>\n");
    }

    private static void mothers(TextBuffer text, List<Integer> parents) {
        if (parents.isEmpty()) {
            text.field(0).field(0);
        } else {
            text.field(parents.get(0) + 1).field(parents.get(parents.size() - 1) + 1);
        }
    }

    private static void properties(TextBuffer text, Particle particle, boolean round) {
        text.field(particle.colour()).field(particle.antiColour());
        FourVector p = particle.momentum();
        field(text, p.px(), round);
        field(text, p.py(), round);
        field(text, p.pz(), round);
        field(text, p.e(), round);
        field(text, particle.mass(), round);
        Particle.Details details = particle.details();
        if (details == null) {
            text.append(NO_DETAILS);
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
            text.append("#pdf ").append(partons.id1()).field(partons.id2());
            field(text, partons.x1(), round);
            field(text, partons.x2(), round);
            field(text, partons.scale(), round);
            field(text, partons.xf1(), round);
            field(text, partons.xf2(), round);
            text.append('\n');
        }
        Scattering.Ladders ladders = scattering.ladders();
        if (ladders != null) {
            text.append("#ladders ").append(ladders.forward()).field(ladders.backward());
            text.field(ladders.finalState()).append('\n');
        }
    }

    private void weights(TextBuffer text, Event event, boolean round) {
        if (!weightStarts.isEmpty()) {
            text.append("<rwgt>\n");
            for (int i = 0; i < weightStarts.size(); i++) {
                number(text.append(weightStarts.get(i)), event.weight(i + 1), round);
                text.append(WEIGHT_END);
            }
            text.append("</rwgt>\n");
        }
    }

    /** CMSSW hands the scales to the final particles in turn, so each of them has one, or none has. */
    private static void scales(TextBuffer text, List<Particle> record, double eventScale, boolean round) {
        boolean any = false;
        for (int i = record.size() - 1; i >= 0 && !any; i--) {
            any = record.get(i).showerScale() > 0;
        }
        if (!any) {
            return;
        }
        text.append(SCALES_START);
        for (int i = 0; i < record.size(); i++) {
            if (record.get(i).isFinal()) {
                text.append(SCALE_START).append(i + 1).append('=').append('"');
                number(text, ShowerScales.of(record.get(i), record, eventScale), round);
                text.append('"');
            }
        }
        text.append("/>\n");
    }

    private static void field(TextBuffer text, double value, boolean round) {
        if (round) {
            text.roundedField(value);
        } else {
            text.append(' ').append(value);
        }
    }

    private static void number(TextBuffer text, double value, boolean round) {
        if (round) {
            text.appendRounded(value);
        } else {
            text.append(value);
        }
    }
}
