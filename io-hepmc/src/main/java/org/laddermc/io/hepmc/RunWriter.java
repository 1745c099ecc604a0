package org.laddermc.io.hepmc;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.laddermc.event.Beams;
import org.laddermc.event.RunInfo;
import org.laddermc.event.files.LesHouchesRun;
import org.laddermc.event.weights.UniqueNames;
import org.laddermc.io.TextBuffer;

/** Writes everything before the first event. */
final class RunWriter {
    /** Delphes reads lines of up to 16 kB, and a character takes up to 3 bytes, so long texts go in pieces. */
    private static final int PIECE = 5_000;

    private RunWriter() {}

    static TextBuffer text(RunInfo run) {
        TextBuffer text = new TextBuffer().append("HepMC::Version 3.02.05\nHepMC::Asciiv3-START_EVENT_LISTING\n");
        List<String> words = words(run.weightNames());
        line(text, "W ", String.join("\n", words));
        for (RunInfo.Tool tool : run.tools()) {
            line(text, "T ", tool.name() + "\n" + tool.version() + "\n" + tool.description());
        }
        if (!words.equals(run.weightNames())) {
            attribute(text, Attributes.WEIGHT_NAMES, String.join("\n", run.weightNames()));
        }
        attribute(text, Attributes.CARD, run.card());
        LesHouchesRun lesHouches = run.lesHouches();
        if (lesHouches != null) {
            lesHouches(text, requireNonNullElse(run.beams(), new Beams(0, 0, 0, 0)), lesHouches);
        }
        return text;
    }

    /** The format parts names at spaces. */
    private static List<String> words(List<String> names) {
        return UniqueNames.of(names.stream()
                .map(name -> name.isEmpty() ? "_" : name.replaceAll("[\\x00-\\x20]", "_"))
                .toList());
    }

    private static void lesHouches(TextBuffer text, Beams beams, LesHouchesRun run) {
        line(
                text,
                "A " + Attributes.LHE_INIT + " ",
                run.initLines(beams).strip().replace('\n', ' '));
        if (run.needsShower()) {
            attribute(text, Attributes.NEEDS_SHOWER, "1");
        }
        attribute(text, Attributes.LHE_HEADER, run.header());
        StringBuilder texts = new StringBuilder();
        run.weightTexts().forEach((name, said) -> texts.append(name + "\n" + said + "\n"));
        attribute(text, Attributes.WEIGHT_TEXTS, texts.toString());
    }

    private static void attribute(TextBuffer text, String name, String value) {
        for (int from = 0, piece = 1; from < value.length(); piece++) {
            int to = Math.min(from + PIECE, value.length());
            to += to < value.length() && Character.isLowSurrogate(value.charAt(to)) ? 1 : 0;
            text.append("A " + Attributes.piece(name, piece) + " ");
            text.append(Attributes.escapeValue(value.substring(from, to))).append('\n');
            from = to;
        }
    }

    private static void line(TextBuffer text, String start, String value) {
        text.append(start).append(Attributes.escape(value)).append('\n');
    }
}
