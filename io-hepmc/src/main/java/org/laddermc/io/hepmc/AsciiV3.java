package org.laddermc.io.hepmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.laddermc.event.Particle;
import org.laddermc.event.Scattering;
import org.laddermc.event.files.Limits;
import org.laddermc.io.Failures;
import org.laddermc.io.Keyword;
import org.laddermc.io.LineReader;

/**
 * The event lines of HepMC3. A particle names its vertex or, if that has only one incoming particle, that particle.
 * Attributes of particles stand before them.
 */
final class AsciiV3 implements Dialect {
    private static final Keyword FLOW1 = Keyword.of("flow1");
    private static final Keyword FLOW2 = Keyword.of("flow2");
    private static final Keyword SHOWER_SCALE = Keyword.of(Attributes.SHOWER_SCALE);
    private static final Keyword LIFETIME = Keyword.of(Attributes.LIFETIME);
    private static final Keyword SPIN = Keyword.of(Attributes.SPIN);
    private static final Keyword CROSS_SECTION = Keyword.of("GenCrossSection");
    private static final Keyword PDF_INFO = Keyword.of("GenPdfInfo");
    private static final Keyword ALPHA_S = Keyword.of("alphaQCD");
    private static final Keyword ALPHA_QED = Keyword.of("alphaQED");
    private static final Keyword SCALE = Keyword.of("event_scale");
    private static final Keyword PROCESS_ID = Keyword.of("signal_process_id");
    private static final Keyword HARD_PROCESS = Keyword.of(Attributes.HARD_PROCESS);
    private static final Keyword LADDERS = Keyword.of(Attributes.LADDERS);
    private static final Keyword LHE_LINKS = Keyword.of(Attributes.LHE_LINKS);
    private static final Keyword LHE_ATTRIBUTES = Keyword.of(Attributes.LHE_ATTRIBUTES);
    private static final Keyword LHE_TRAILER = Keyword.of(Attributes.LHE_TRAILER);

    private final LineReader lines;
    private Map<Integer, Draft.Vertex> vertices = Map.of();
    private Draft.Vertex[] ends = {};
    private int[] sources = {};
    private int particlesRead;

    AsciiV3(LineReader lines) {
        this.lines = lines;
    }

    @Override
    public void start(Draft draft) {
        draft.number = lines.nextLong();
        draft.count("vertices", Limits.PARTICLES);
        int size = draft.count("particles", Limits.PARTICLES);
        for (int i = 0; i < size; i++) {
            draft.entries.add(new Draft.Entry());
        }
        vertices = new HashMap<>();
        ends = new Draft.Vertex[size];
        sources = new int[size];
        particlesRead = 0;
    }

    @Override
    public void line(int letter, Draft draft) {
        switch (letter) {
            case 'P' -> particle(draft);
            case 'V' -> vertex(draft);
            case 'A' -> attribute(draft);
            case 'W' -> weights(draft);
            case 'U' -> draft.units();
            case 'T' -> lines.rest();
            default -> throw lines.error("no line of an event starts like " + Failures.quote(lines.line()));
        }
    }

    @Override
    public boolean isComplete(Draft draft) {
        return particlesRead == sources.length;
    }

    @Override
    public void finish(Draft draft) {
        if (!isComplete(draft)) {
            throw draft.error("the event has " + particlesRead + " particles but declares " + sources.length);
        }
        for (int i = 0; i < sources.length; i++) {
            int source = sources[i];
            if (source > 0 && ends[source - 1] == null) {
                ends[source - 1] = new Draft.Vertex();
                ends[source - 1].incoming = List.of(source - 1);
            }
            Draft.Vertex origin = source > 0 ? ends[source - 1] : source < 0 ? vertices.get(source) : null;
            if (origin == null && source < 0) {
                throw draft.error("particle " + (i + 1) + " comes from vertex " + source + ", which the event lacks");
            }
            draft.entries.get(i).origin = origin;
        }
    }

    private void particle(Draft draft) {
        int id = lines.nextInt();
        if (isComplete(draft)) {
            throw lines.error("the event has more particles than the " + sources.length + " that it declares");
        }
        if (id != particlesRead + 1) {
            throw lines.error("expected particle " + (particlesRead + 1) + " but found " + id);
        }
        int source = lines.nextInt();
        sources[particlesRead] = source > 0 ? known(source) : source;
        Draft.Entry entry = draft.entries.get(particlesRead++);
        draft.kinematics(entry);
        // Without a line ending, a status of one digit may be the start of a longer one.
        if (!lines.terminated() && entry.status != Particle.FINAL && entry.status < 10) {
            throw lines.error("the line is not whole");
        }
    }

    private void vertex(Draft draft) {
        int id = lines.nextInt();
        lines.nextInt('[', '[');
        Draft.Vertex vertex = new Draft.Vertex();
        if (id >= 0 || vertices.put(id, vertex) != null) {
            throw lines.error("a vertex needs a negative number of its own, not " + id);
        }
        if (vertices.size() > Limits.PARTICLES) {
            throw lines.error(Limits.exceeded("vertices", Limits.PARTICLES));
        }
        if (lines.skip("[")) {
            List<Integer> incoming = new ArrayList<>(2);
            while (!lines.skip("]")) {
                int particle = lines.nextInt(',', ']');
                lines.skip(",");
                if (particle != 0) {
                    if (ends[known(particle) - 1] != null) {
                        throw lines.error("particle " + particle + " goes into two vertices");
                    }
                    ends[particle - 1] = vertex;
                    incoming.add(particle - 1);
                }
            }
            vertex.incoming = List.copyOf(incoming);
        }
        if (lines.skip("@")) {
            vertex.position = draft.fourVector();
        }
    }

    private int known(int particle) {
        if (particle < 1 || particle > sources.length) {
            throw lines.error("particle " + particle + " is not among the event's " + sources.length);
        }
        return particle;
    }

    private void weights(Draft draft) {
        draft.weights = draft.numbers(Limits.WEIGHTS + 1);
    }

    private void attribute(Draft draft) {
        int owner = lines.nextInt();
        if (owner == 0) {
            eventAttribute(draft);
        } else if (owner > 0 && owner <= sources.length) {
            Draft.Entry entry = draft.entries.get(owner - 1);
            if (lines.skipWord(FLOW1)) {
                entry.colour = lines.nextInt();
            } else if (lines.skipWord(FLOW2)) {
                entry.antiColour = lines.nextInt();
            } else if (lines.skipWord(SHOWER_SCALE)) {
                entry.showerScale = lines.nextFinite();
            } else if (draft.hardSize > 0 && lines.skipWord(LIFETIME)) {
                entry.lifetime = lines.nextFinite();
            } else if (draft.hardSize > 0 && lines.skipWord(SPIN)) {
                entry.spin = lines.nextFinite();
            }
        }
    }

    private void eventAttribute(Draft draft) {
        if (lines.skipWord(CROSS_SECTION)) {
            draft.crossSections();
        } else if (lines.skipWord(PDF_INFO)) {
            draft.partons();
        } else if (lines.skipWord(ALPHA_S)) {
            draft.alphaS = lines.nextDouble();
        } else if (lines.skipWord(ALPHA_QED)) {
            draft.alphaQed = lines.nextDouble();
        } else if (lines.skipWord(SCALE)) {
            draft.scale = lines.nextDouble();
        } else if (lines.skipWord(PROCESS_ID)) {
            draft.processId = lines.nextInt();
        } else if (lines.skipWord(HARD_PROCESS)) {
            draft.hardSize = lines.nextInt();
        } else if (lines.skipWord(LADDERS)) {
            draft.ladders = new Scattering.Ladders(lines.nextInt(), lines.nextInt(), lines.nextInt());
        } else if (lines.skipWord(LHE_LINKS)) {
            draft.links = links();
        } else if (lines.skipWord(LHE_ATTRIBUTES)) {
            draft.lheAttributes = Attributes.unescape(lines.rest());
        } else if (lines.skipWord(LHE_TRAILER)) {
            draft.lheTrailer = Attributes.unescape(lines.rest());
        } else {
            // Any other is passed over, but must have a name.
            lines.nextToken();
        }
    }

    private int[] links() {
        int[] links = new int[3 * sources.length];
        int count = 0;
        while (count < links.length && lines.hasToken()) {
            links[count++] = lines.nextInt();
        }
        return Arrays.copyOf(links, count);
    }
}
