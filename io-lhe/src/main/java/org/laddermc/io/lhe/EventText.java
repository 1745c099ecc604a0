package org.laddermc.io.lhe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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
 * Adds {@code <event>} blocks to one text, each line with the line break before it. Fresh events get 12 significant
 * digits; events from a file keep every number exactly.
 */
final class EventText {
    private static final byte[] START = bytes("<event>");
    private static final byte[] END = bytes("</event>\n");
    private static final byte[] PDF = bytes("\n#pdf");
    private static final byte[] LADDERS = bytes("\n#ladders");
    private static final byte[] SCALES = bytes(ShowerScales.GUARD + "\n<scales");
    private static final byte[] SCALES_END = bytes("/>\n");
    private static final byte[] NO_DETAILS = bytes(" 0 9");
    private static final byte[] WEIGHT_END = bytes(" </wgt>\n");

    /** The starts of the first particles' scales. */
    private static final byte[][] SCALE_STARTS =
            IntStream.range(0, 40).mapToObj(EventText::scaleStart).toArray(byte[][]::new);

    private final TextBuffer text;
    private final List<byte[]> weightStarts;
    private final int[] integers = new int[6];
    private final double[] reals = new double[5];

    /** Whether the event in hand comes straight from the generator, so that no file has yet fixed its digits. */
    private boolean round;

    EventText(TextBuffer text, List<byte[]> weightStarts) {
        this.text = text;
        this.weightStarts = weightStarts;
    }

    /** Returns what stands before each weight. Herwig needs the spaces round the value, and one weight to a line. */
    static List<byte[]> weightStarts(WeightLegend legend) {
        return legend.entries().stream()
                .map(entry -> bytes("<wgt id='" + Xml.attribute(entry.id()) + "'> "))
                .toList();
    }

    private static byte[] bytes(String words) {
        return words.getBytes(UTF_8);
    }

    private static byte[] scaleStart(int place) {
        return bytes(" " + ShowerScales.PREFIX + (place + 1) + "=\"");
    }

    void add(Event event) {
        List<Particle> record = HardProcess.recordOf(event);
        LesHouchesNotes notes = event.notes();
        Scattering scattering = event.scattering();
        round = event.collision() != null && notes == null;
        if (event.subevent() == Subevent.FIRST) {
            text.append("<eventgroup>\n");
        }
        if (notes == null || notes.attributes().isEmpty()) {
            text.append(START);
        } else {
            text.append("<event " + notes.attributes() + ">");
        }
        integers[0] = record.size();
        integers[1] = scattering.processId();
        text.line(integers, 2);
        reals[0] = event.weight();
        reals[1] = scattering.scale();
        reals[2] = scattering.alphaQed();
        reals[3] = scattering.alphaS();
        reals(4);
        boolean scaled = false;
        for (int i = 0; i < record.size(); i++) {
            Particle particle = record.get(i);
            codes(particle, i, notes);
            properties(particle);
            scaled |= particle.showerScale() > 0;
        }
        comments(scattering);
        text.append('\n');
        if (notes != null) {
            text.append(notes.trailer());
        }
        weights(event);
        if (scaled && (notes == null || !notes.trailer().contains("<scales"))) {
            scales(record, scattering.scale());
        }
        text.append(END);
        if (event.subevent() == Subevent.LAST) {
            text.append("</eventgroup>\n");
        }
    }

    private void codes(Particle particle, int place, @Nullable LesHouchesNotes notes) {
        integers[0] = particle.id();
        integers[1] = particle.status();
        if (notes == null) {
            List<Integer> parents = particle.parents();
            int count = parents.size();
            integers[2] = count == 0 ? 0 : parents.get(0) + 1;
            integers[3] = count == 0 ? 0 : parents.get(count - 1) + 1;
        } else {
            integers[2] = notes.links()[3 * place + 1];
            integers[3] = notes.links()[3 * place + 2];
        }
        integers[4] = particle.colour();
        integers[5] = particle.antiColour();
        text.line(integers, 6);
    }

    private void properties(Particle particle) {
        FourVector p = particle.momentum();
        reals[0] = p.px();
        reals[1] = p.py();
        reals[2] = p.pz();
        reals[3] = p.e();
        reals[4] = particle.mass();
        reals(5);
        Particle.Details details = particle.details();
        if (details == null) {
            text.append(NO_DETAILS);
        } else {
            text.field(details.lifetime()).field(details.spin());
        }
    }

    private void comments(Scattering scattering) {
        Scattering.Partons partons = scattering.partons();
        if (partons != null) {
            text.append(PDF).field(partons.id1()).field(partons.id2());
            reals[0] = partons.x1();
            reals[1] = partons.x2();
            reals[2] = partons.scale();
            reals[3] = partons.xf1();
            reals[4] = partons.xf2();
            reals(5);
        }
        Scattering.Ladders ladders = scattering.ladders();
        if (ladders != null) {
            text.append(LADDERS)
                    .field(ladders.forward())
                    .field(ladders.backward())
                    .field(ladders.finalState());
        }
    }

    private void weights(Event event) {
        if (!weightStarts.isEmpty()) {
            text.append("<rwgt>\n");
            for (int i = 0; i < weightStarts.size(); i++) {
                text.append(weightStarts.get(i));
                number(event.weight(i + 1));
                text.append(WEIGHT_END);
            }
            text.append("</rwgt>\n");
        }
    }

    /** CMSSW hands the scales to the final particles in turn, so each of them has one, or none has. */
    private void scales(List<Particle> record, double eventScale) {
        text.append(SCALES);
        for (int i = 0; i < record.size(); i++) {
            Particle particle = record.get(i);
            if (particle.isFinal()) {
                text.append(i < SCALE_STARTS.length ? SCALE_STARTS[i] : scaleStart(i));
                number(ShowerScales.of(particle, record, eventScale));
                text.append('"');
            }
        }
        text.append(SCALES_END);
    }

    /** Adds the first of {@link #reals} as fields. */
    private void reals(int count) {
        if (round) {
            text.roundedFields(reals, count);
        } else {
            for (int i = 0; i < count; i++) {
                text.field(reals[i]);
            }
        }
    }

    private void number(double value) {
        if (round) {
            text.appendRounded(value);
        } else {
            text.append(value);
        }
    }
}
