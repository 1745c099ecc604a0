package org.laddermc.io.hepmc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.files.Limits;
import org.laddermc.io.Failures;
import org.laddermc.io.InputException;
import org.laddermc.io.LineReader;

/**
 * The event lines of HepMC2. Each vertex is followed by those of its incoming particles that come from no vertex, then
 * by its outgoing ones; each particle names the vertex that it goes into.
 */
final class IoGenEvent implements Dialect {
    private static final int MOST_BREAKS = 1000;

    private final LineReader lines;
    private final Map<Integer, Draft.Vertex> vertices = new HashMap<>();
    private final Map<Integer, List<Integer>> incoming = new HashMap<>();
    private Draft.@Nullable Vertex current;
    private int declaredVertices;
    private int orphansLeft;
    private int outgoingLeft;
    private String namesLine = "";
    private List<String> names = List.of();

    IoGenEvent(LineReader lines) {
        this.lines = lines;
    }

    @Override
    public void start(Draft draft) {
        orphansLeft = 0;
        outgoingLeft = 0;
        vertices.clear();
        incoming.clear();
        draft.number = lines.nextLong();
        lines.nextInt(); // parton interactions
        draft.scale = lines.nextDouble();
        draft.alphaS = lines.nextDouble();
        draft.alphaQed = lines.nextDouble();
        draft.processId = lines.nextInt();
        lines.nextInt(); // the signal vertex
        declaredVertices = draft.count("vertices", Limits.PARTICLES);
        lines.nextInt(); // the beams
        lines.nextInt();
        for (int left = draft.count("random states", Limits.WEIGHTS); left > 0; left--) {
            lines.nextToken();
        }
        draft.weights = new double[draft.count("weights", Limits.WEIGHTS)];
        for (int i = 0; i < draft.weights.length; i++) {
            draft.weights[i] = lines.nextWeight(' ');
        }
    }

    @Override
    public void line(int letter, Draft draft) {
        switch (letter) {
            case 'P' -> particle(draft);
            case 'V' -> vertex(draft);
            case 'N' -> draft.weightNames = names(draft);
            case 'U' -> draft.units();
            case 'C' -> draft.crossSections();
            case 'F' -> draft.partons();
            case 'H' -> lines.rest();
            default -> throw lines.error("no line of an event starts like " + Failures.quote(lines.line()));
        }
    }

    @Override
    public boolean isComplete(Draft draft) {
        return vertices.size() == declaredVertices && orphansLeft + outgoingLeft == 0;
    }

    @Override
    public void finish(Draft draft) {
        if (!isComplete(draft)) {
            throw draft.error("the event lacks some of the vertices or particles that it declares");
        }
        incoming.forEach((barcode, particles) -> {
            Draft.Vertex vertex = vertices.get(barcode);
            if (vertex == null) {
                throw draft.error("a particle goes into vertex " + barcode + ", which the event lacks");
            }
            vertex.incoming = List.copyOf(particles);
        });
    }

    private void vertex(Draft draft) {
        if (orphansLeft + outgoingLeft > 0) {
            throw lines.error("the vertex before this one has fewer particles than it declares");
        }
        if (vertices.size() == declaredVertices) {
            throw lines.error("the event has more vertices than the " + declaredVertices + " that it declares");
        }
        int barcode = lines.nextInt();
        lines.nextInt(); // status
        Draft.Vertex vertex = new Draft.Vertex();
        vertex.position = draft.fourVector();
        orphansLeft = draft.count("particles", Limits.PARTICLES);
        outgoingLeft = draft.count("particles", Limits.PARTICLES);
        if (vertices.put(barcode, vertex) != null) {
            throw lines.error("two vertices have the barcode " + barcode);
        }
        current = vertex;
    }

    private void particle(Draft draft) {
        if (orphansLeft + outgoingLeft == 0) {
            throw lines.error("no vertex declares this particle");
        }
        if (draft.entries.size() == Limits.PARTICLES) {
            throw lines.error(Limits.exceeded("particles", Limits.PARTICLES));
        }
        Draft.Entry entry = new Draft.Entry();
        lines.nextInt(); // barcode
        draft.kinematics(entry);
        lines.nextDouble(); // polarisation
        lines.nextDouble();
        int end = lines.nextInt();
        for (int flows = lines.nextInt(); flows > 0; flows--) {
            int index = lines.nextInt();
            int tag = lines.nextInt();
            entry.colour = index == 1 ? tag : entry.colour;
            entry.antiColour = index == 2 ? tag : entry.antiColour;
            if (!lines.terminated()) {
                throw lines.error("the line may not be whole");
            }
        }
        if (end != 0) {
            incoming.computeIfAbsent(end, barcode -> new ArrayList<>(2)).add(draft.entries.size());
        }
        if (orphansLeft > 0) {
            orphansLeft--;
        } else {
            outgoingLeft--;
            entry.origin = current;
        }
        draft.entries.add(entry);
    }

    /** Every event repeats the names, so they are parsed only when they change. A name may hold line breaks. */
    private List<String> names(Draft draft) {
        int count = draft.count("weights", Limits.WEIGHTS);
        String text = lines.rest();
        if (text.equals(namesLine) && count == names.size()) {
            return names;
        }
        List<String> found = quoted(text, count);
        for (int breaks = 0; found.size() != count; breaks++) {
            InputException tooFew = lines.error("the line has fewer than the " + count + " names that it declares");
            if (breaks == MOST_BREAKS || text.length() > Limits.NOTES || !lines.next() || atRecord()) {
                throw tooFew;
            }
            text += " " + lines.rest();
            found = quoted(text, count);
        }
        names = found;
        namesLine = text;
        return names;
    }

    private boolean atRecord() {
        return lines.line().matches("[EUCHFVP] [-0-9GM].*|HepMC::.*");
    }

    /** Returns the names of a whole list, or none. The format has no escape for a quote within a name. */
    private static List<String> quoted(String text, int count) {
        if (text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")) {
            String[] names = text.substring(1, text.length() - 1).split("\"\\s+\"", count + 1);
            if (names.length == count) {
                return List.of(names);
            }
        }
        String[] pieces = text.split("\"", 2 * count + 1);
        return pieces.length != 2 * count + 1 || !pieces[2 * count].isBlank()
                ? List.of()
                : IntStream.range(0, count).mapToObj(i -> pieces[2 * i + 1]).toList();
    }
}
