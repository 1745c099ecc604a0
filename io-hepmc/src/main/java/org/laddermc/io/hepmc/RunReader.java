package org.laddermc.io.hepmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.CrossSection;
import org.laddermc.event.Event;
import org.laddermc.event.RunInfo;
import org.laddermc.event.collision.BeamPair;
import org.laddermc.event.files.LesHouchesInit;
import org.laddermc.event.files.LesHouchesRun;
import org.laddermc.event.files.Limits;
import org.laddermc.io.Failures;
import org.laddermc.io.LineReader;

/** Reads the lines outside events, which describe the run. */
final class RunReader {
    private final LineReader lines;
    private final WeightLayout weights;
    private final List<RunInfo.Tool> tools = new ArrayList<>();
    private final Map<String, String> attributes = new HashMap<>();
    private @Nullable LesHouchesInit init;
    private long characters;
    private boolean inListing;
    private boolean inHeader;

    RunReader(LineReader lines, WeightLayout weights) {
        this.lines = lines;
        this.weights = weights;
    }

    /** Forgets the run of any earlier listing, but for its weights. */
    void startListing() {
        inListing = true;
        inHeader = true;
        tools.clear();
        attributes.clear();
        init = null;
        characters = 0;
    }

    void endListing() {
        inListing = false;
    }

    void line() {
        if (!inListing || !lines.hasToken() || lines.peek() == '#') {
            return;
        }
        if (lines.skipWord("W")) {
            weights.declare(text().strip());
        } else if (lines.skipWord("T")) {
            String[] parts = Arrays.copyOf((text() + "\n\n").split("\n", 3), 3);
            if (inHeader && tools.size() < Limits.PROCESSES) {
                tools.add(new RunInfo.Tool(parts[0], parts[1], parts[2].strip()));
            }
        } else if (lines.skipWord("A")) {
            attribute(lines.nextToken());
        } else if (lines.terminated()) {
            throw lines.error("expected an event but found " + Failures.quote(lines.line()));
        }
    }

    /** Returns whether we made this listing from a Les Houches file. */
    boolean fromLesHouches() {
        return init != null;
    }

    /** Returns the run of the listing that has just given its first event, or that has none. */
    RunInfo run(@Nullable Event first, @Nullable CrossSection crossSection) {
        inHeader = false;
        List<String> names = weights.names(whole(Attributes.WEIGHT_NAMES), fromLesHouches());
        String card = whole(Attributes.CARD);
        if (init == null) {
            return new RunInfo(
                    first == null ? null : BeamPair.ofRun(first.particles()),
                    crossSection,
                    names,
                    weights.pdfId(),
                    List.copyOf(tools),
                    card);
        }
        LesHouchesRun run = init.run()
                .with(whole(Attributes.LHE_HEADER), attributes.containsKey(Attributes.NEEDS_SHOWER), weightTexts());
        return new RunInfo(init.beams(), crossSection, names, run.lhapdfId(), List.copyOf(tools), card, run);
    }

    /** Names and texts take turns, a line each. */
    private Map<String, String> weightTexts() {
        List<String> entries = whole(Attributes.WEIGHT_TEXTS).lines().toList();
        Map<String, String> texts = new LinkedHashMap<>();
        for (int i = 1; i < entries.size(); i += 2) {
            texts.put(entries.get(i - 1), entries.get(i));
        }
        return texts;
    }

    /** Returns an attribute's text, with the pieces that continue it. */
    private String whole(String name) {
        StringBuilder text = new StringBuilder();
        for (int piece = 1; attributes.containsKey(Attributes.piece(name, piece)); piece++) {
            text.append(attributes.get(Attributes.piece(name, piece)));
        }
        return text.toString();
    }

    private void attribute(String name) {
        if (inHeader && name.equals(Attributes.LHE_INIT)) {
            init = LesHouchesInit.read(lines::nextInt, lines::nextFinite, () -> {}, lines::error);
        } else if (inHeader && attributes.size() < Limits.PROCESSES) {
            attributes.put(name, text());
        }
    }

    /** Takes the rest of the line, whose spaces count but for the first. */
    private String text() {
        String text = lines.nextUntil('\n');
        characters += inHeader ? lines.line().length() : 0;
        if (characters > 2L * Limits.HEADER) {
            throw lines.error(Limits.exceeded("characters before the first event", 2 * Limits.HEADER));
        }
        return Attributes.unescape(text.isEmpty() ? text : text.substring(1));
    }
}
