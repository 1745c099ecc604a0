package org.laddermc.io.lhe;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.Particle;
import org.laddermc.event.Scattering;
import org.laddermc.event.files.Limits;
import org.laddermc.io.InputException;
import org.laddermc.io.LineReader;

/** Reads what follows an event's particles. Whatever has no place in the event record is kept as text. */
final class Trailer {
    private static final int PARTICLE_COLUMNS = 13;

    private final LineReader lines;
    private final WeightTable weights;
    private final List<Particle> particles;
    private final double eventScale;
    private final StringBuilder rest = new StringBuilder();
    private boolean guarded;
    private Scattering.@Nullable Partons partons;
    private Scattering.@Nullable Ladders ladders;

    /** Shower scales are put into {@code particles}. */
    Trailer(LineReader lines, WeightTable weights, List<Particle> particles, double eventScale) {
        this.lines = lines;
        this.weights = weights;
        this.particles = particles;
        this.eventScale = eventScale;
    }

    void read() {
        while (!lines.skip("</event>")) {
            int next = lines.peek();
            if (next < 0) {
                endLine();
                EventReader.nextLine(lines);
            } else if (next == '<') {
                tag();
            } else if (next == '#') {
                comment();
            } else {
                text();
            }
            if (rest.length() > Limits.NOTES) {
                throw lines.error(Limits.exceeded("characters of comments in an event", Limits.NOTES));
            }
        }
        endLine();
        rest.append(weights.surplus());
    }

    Scattering.@Nullable Partons partons() {
        return partons;
    }

    Scattering.@Nullable Ladders ladders() {
        return ladders;
    }

    String rest() {
        return rest.toString();
    }

    private void endLine() {
        if (!rest.isEmpty() && rest.charAt(rest.length() - 1) != '\n') {
            rest.append('\n');
        }
    }

    private void tag() {
        if (lines.skip("<wgt")) {
            weight();
        } else if (lines.startsWith("</wgt") || lines.startsWith("</rwgt") || lines.startsWith("</weight")) {
            EventReader.restOfTag(lines);
        } else if (lines.skip("<rwgt")) {
            EventReader.restOfTag(lines);
        } else if (lines.skip("<weights")) {
            for (boolean open = !EventReader.restOfTag(lines).endsWith("/"); open && seekWord() != '<'; ) {
                weights.addUnnamed(lines.nextWeight('<'));
            }
        } else if (lines.skip("<weight ") || lines.startsWith("<weight>") && lines.skip("<weight")) {
            weight();
        } else if (lines.skip("<scales")) {
            scales(EventReader.restOfTag(lines));
        } else if (lines.skip("<!--")) {
            EventReader.skipComment(lines);
        } else if (Body.atEvent(lines)
                || lines.startsWith("</LesHouchesEvents")
                || lines.startsWith("<LesHouchesEvents")) {
            throw lines.error("the event has no </event>");
        } else {
            lines.skip("<");
            rest.append('<').append(lines.nextUntil('<'));
        }
    }

    private void weight() {
        String attributes = EventReader.restOfTag(lines);
        seekWord();
        weights.addTagged(attributes, lines.nextWeight('<'));
        // Version 2 allows further numbers here, which have no names.
        if (lines.peek() != '<') {
            lines.nextUntil('<');
        }
    }

    private int seekWord() {
        while (!lines.hasToken()) {
            EventReader.nextLine(lines);
        }
        return lines.peek();
    }

    private void scales(String attributeText) {
        if (!ShowerScales.read(attributeText, guarded, particles, eventScale)) {
            rest.append("<scales").append(attributeText).append('>');
        }
    }

    private void comment() {
        if (lines.skip(ShowerScales.GUARD)) {
            guarded = true;
            return;
        }
        try {
            if (lines.skip("#pdf ")) {
                partons = new Scattering.Partons(
                        lines.nextInt(),
                        lines.nextInt(),
                        lines.nextFinite(),
                        lines.nextFinite(),
                        lines.nextFinite(),
                        lines.nextFinite(),
                        lines.nextFinite('<'));
                return;
            }
            if (lines.skip("#ladders ")) {
                ladders = new Scattering.Ladders(lines.nextInt(), lines.nextInt(), lines.nextInt());
                if (!ladders.fit(particles.size())) {
                    ladders = null;
                }
                return;
            }
        } catch (InputException notOurs) {
            // Comments have no fixed form: this one is kept as text like any other.
            lines.rewind();
        }
        rest.append(lines.nextUntil('<'));
        while (!lines.startsWith("</event>") && lines.skip("<")) {
            rest.append('<').append(lines.nextUntil('<'));
        }
    }

    private void text() {
        String text = lines.nextUntil('<');
        if (rest.isEmpty() && text.strip().split("\\s+", PARTICLE_COLUMNS + 1).length == PARTICLE_COLUMNS) {
            if (text.matches("[-+.0-9eEdD\\s]*")) {
                throw lines.error("the event has more particles than the " + particles.size() + " that it declares");
            }
        }
        rest.append(text);
    }
}
