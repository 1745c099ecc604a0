package org.laddermc.io.lhe;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.event.Beams;
import org.laddermc.event.Event;
import org.laddermc.event.FourVector;
import org.laddermc.event.Particle;
import org.laddermc.event.Scattering;
import org.laddermc.event.collision.Collision;
import org.laddermc.event.files.LesHouchesNotes;
import org.laddermc.event.files.Limits;
import org.laddermc.io.LineReader;

/** Reads {@code <event>} blocks. */
final class EventReader {
    private final LineReader lines;
    private final Collision collision;
    private final WeightTable weights;

    EventReader(LineReader lines, Beams beams, WeightTable weights) {
        this.lines = lines;
        this.weights = weights;
        collision = new Collision(beams, 0, 0);
    }

    /** Reads from just after {@code <event} to just after {@code </event>}. */
    Event read(long number) {
        String attributes = attributes(lines);
        seekNumbers();
        int size = lines.nextInt();
        if (size < 0 || size > Limits.PARTICLES) {
            throw lines.error(
                    size < 0 ? "the number of particles is negative" : Limits.exceeded("particles", Limits.PARTICLES));
        }
        int processId = lines.nextInt();
        double weight = lines.nextFinite();
        double scale = lines.nextFinite();
        double alphaQed = lines.nextFinite();
        double alphaS = lines.nextFinite('<');
        int[] links = new int[3 * size];
        List<Particle> particles = particles(size, links);
        Trailer trailer = new Trailer(lines, weights, particles, scale);
        trailer.read();
        Scattering scattering =
                new Scattering(processId, scale, alphaQed, alphaS, trailer.partons(), trailer.ladders());
        return Event.ofHardProcess(number, weights.take(weight), scattering, particles, collision)
                .withRecord(size, new LesHouchesNotes(attributes, links, trailer.rest()));
    }

    /** Forgets an event that could not be read to its end. */
    void reset() {
        weights.reset();
    }

    /** Takes the rest of the opening tag of an event or a group. */
    static String attributes(LineReader lines) {
        String attributes = restOfTag(lines).strip();
        if (attributes.contains("<")) {
            throw lines.error("a tag has no closing '>'");
        }
        return attributes;
    }

    /** Takes the text before the next {@code >}, which may be on a later line, and the {@code >} itself. */
    static String restOfTag(LineReader lines) {
        String text = lines.nextUntil('>');
        if (lines.skip(">")) {
            return text;
        }
        StringBuilder longer = new StringBuilder(text);
        do {
            if (!lines.next() || lines.startsWith("<") || longer.length() > Limits.NOTES) {
                throw lines.error("a tag has no closing '>'");
            }
            longer.append(' ').append(lines.nextUntil('>'));
        } while (!lines.skip(">"));
        return longer.toString();
    }

    static void skipComment(LineReader lines) {
        long start = lines.lineNumber();
        while (!lines.skipPast("-->")) {
            if (!lines.next()) {
                throw lines.error("the comment that starts on line " + start + " is not closed");
            }
        }
    }

    static void nextLine(LineReader lines) {
        if (!lines.next()) {
            throw lines.error("the event has no </event>");
        }
    }

    private List<Particle> particles(int size, int[] links) {
        List<Particle> particles = new ArrayList<>(size);
        int parentLinks = 0;
        for (int i = 0; i < size; i++) {
            nextLine(lines);
            seekNumbers();
            if (lines.peek() == '<') {
                throw lines.error("the event has " + i + " particles but declares " + size);
            }
            int id = lines.nextInt();
            links[3 * i] = lines.nextInt();
            links[3 * i + 1] = mother(size);
            links[3 * i + 2] = mother(size);
            List<Integer> parents = LesHouchesNotes.parents(links[3 * i + 1], links[3 * i + 2]);
            parentLinks += parents.size();
            if (parentLinks > Limits.PARENT_LINKS) {
                throw lines.error(Limits.exceeded("links to mothers", Limits.PARENT_LINKS));
            }
            particles.add(particle(id, links[3 * i], parents));
        }
        return particles;
    }

    private Particle particle(int id, int status, List<Integer> parents) {
        int colour = lines.nextInt();
        int antiColour = lines.nextInt();
        FourVector p = new FourVector(lines.nextFinite(), lines.nextFinite(), lines.nextFinite(), lines.nextFinite());
        double mass = lines.nextFinite();
        Particle.Details details = new Particle.Details(lines.nextFinite(), lines.nextFinite('<'), FourVector.ZERO);
        return new Particle(
                id,
                status,
                p,
                mass,
                colour,
                antiColour,
                parents,
                0,
                details.equals(Particle.Details.NONE) ? null : details);
    }

    private int mother(int size) {
        int mother = lines.nextInt();
        if (mother < 0 || mother > size) {
            throw lines.error("the mother " + mother + " is not among the event's " + size + " particles");
        }
        return mother;
    }

    private void seekNumbers() {
        while (!lines.hasToken() || lines.peek() == '#' || lines.startsWith("<!--")) {
            if (lines.skip("<!--")) {
                skipComment(lines);
            } else {
                nextLine(lines);
            }
        }
    }
}
