package org.laddermc.event;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laddermc.event.files.LesHouchesRun;

/**
 * What is known of a sample before its first event.
 *
 * @param beams the beams, unless a file does not give them
 * @param crossSection the cross section that the sample declares, if it does
 * @param weightNames one name for each of an event's weights, the nominal one first
 * @param pdfId the LHAPDF id of the PDF member, or 0
 * @param tools the programs that made the sample
 * @param card the resolved card as YAML, or nothing for other programs' samples
 * @param lesHouches the rest of the run's description, if the sample comes from a Les Houches file; it serves the
 *     file formats
 */
public record RunInfo(
        @Nullable Beams beams,
        @Nullable CrossSection crossSection,
        List<String> weightNames,
        int pdfId,
        List<Tool> tools,
        String card,
        @Nullable LesHouchesRun lesHouches) {
    /** The name of the nominal weight. */
    public static final String NOMINAL = "Default";

    /** A program that had a hand in a sample; the description may credit its inputs. */
    public record Tool(String name, String version, String description) {}

    /** Describes a sample that does not come from a Les Houches file. */
    public RunInfo(
            @Nullable Beams beams,
            @Nullable CrossSection crossSection,
            List<String> weightNames,
            int pdfId,
            List<Tool> tools,
            String card) {
        this(beams, crossSection, weightNames, pdfId, tools, card, null);
    }

    /** Returns whether these are MC@NLO events before showering, whose distributions are not physical. */
    public boolean needsShower() {
        return lesHouches != null && lesHouches.needsShower();
    }
}
