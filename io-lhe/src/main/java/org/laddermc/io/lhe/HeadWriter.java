package org.laddermc.io.lhe;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.laddermc.event.Beams;
import org.laddermc.event.CrossSection;
import org.laddermc.event.RunInfo;
import org.laddermc.event.files.LesHouchesRun;
import org.laddermc.event.files.LesHouchesRun.Subprocess;
import org.laddermc.event.files.PdfIds;
import org.laddermc.io.TextBuffer;
import org.laddermc.io.Xml;

/** Writes everything before the first event. */
final class HeadWriter {
    static final String CARD = "laddermc-card";
    static final String CREDIT = "laddermc-credit";
    static final String NOMINAL_NAME = "nominal-weight";

    /** IDWTUP for weights in pb, of either sign, that average to the cross section. */
    private static final int AVERAGING_WEIGHTS = -4;

    /** IDWTUP for weights of ±1. */
    private static final int UNIT_WEIGHTS = -3;

    private HeadWriter() {}

    /** The process number and largest weight serve if the run has no Les Houches description of its own. */
    static TextBuffer text(RunInfo run, int processId, double maxWeight) {
        CrossSection crossSection = requireNonNullElse(run.crossSection(), new CrossSection(0, 0));
        LesHouchesRun given = requireNonNullElse(
                run.lesHouches(),
                LesHouchesRun.of(
                        PdfIds.of(run),
                        maxWeight == 1 ? UNIT_WEIGHTS : AVERAGING_WEIGHTS,
                        List.of(new Subprocess(crossSection, maxWeight, processId))));
        TextBuffer text = new TextBuffer().append("<LesHouchesEvents version=\"3.0\">\n<header>\n");
        header(text, run, given.header());
        text.append("</header>\n<init>\n");
        text.append(given.initLines(requireNonNullElse(run.beams(), new Beams(0, 0, 0, 0))));
        // CMSSW refuses a file that has a second tag here, so the other tools are credited in the header.
        run.tools().stream().limit(1).forEach(tool -> tool(text, "generator", tool));
        return text.append("</init>\n");
    }

    private static void tool(TextBuffer text, String tag, RunInfo.Tool tool) {
        text.append("<" + tag + " name=\"" + Xml.attribute(tool.name()));
        text.append("\" version=\"" + Xml.attribute(tool.version()) + "\">");
        text.append(Xml.attribute(tool.description())).append("</" + tag + ">\n");
    }

    private static void header(TextBuffer text, RunInfo run, String kept) {
        String card = run.card().isEmpty() ? "" : "<" + CARD + ">\n" + Xml.text(run.card()) + "</" + CARD + ">";
        // The card of merged runs takes the place of the first run's.
        int start = card.isEmpty() ? -1 : kept.indexOf("<" + CARD + ">");
        int end = kept.indexOf("</" + CARD + ">", start);
        String own =
                start < 0 || end < 0 ? kept : kept.substring(0, start) + card + kept.substring(end + CARD.length() + 3);
        text.append(own.isEmpty() ? "" : own + "\n");
        if (!card.isEmpty() && !kept.contains("<" + CARD)) {
            text.append(card + "\n");
        }
        if (!kept.contains("<" + CREDIT)) {
            run.tools().stream().skip(1).forEach(tool -> tool(text, CREDIT, tool));
        }
        List<String> names = run.weightNames();
        if (!names.get(0).equals(RunInfo.NOMINAL) && !kept.contains("<" + NOMINAL_NAME)) {
            text.append("<" + NOMINAL_NAME + " id='" + Xml.attribute(names.get(0)) + "'/>\n");
        }
        if (names.size() > 1 && !kept.contains("<initrwgt")) {
            text.append(WeightLegend.of(run).block(run));
        }
    }
}
