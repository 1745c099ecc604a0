package org.laddermc.event;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a sample before its first event.
 *
 * @param beams the beams, unless a file does not give them
 * @param crossSection the cross section that the sample declares, if it does
 * @param weightNames one name for each of an event's weights, the nominal one first
 * @param pdfId the LHAPDF id of the PDF member, or 0
 * @param tools the programs that made the sample
 * @param card the resolved card as YAML, or nothing for other programs' samples
 */
public record RunInfo(
        @Nullable Beams beams,
        @Nullable CrossSection crossSection,
        List<String> weightNames,
        int pdfId,
        List<Tool> tools,
        String card) {
    /** The name of the nominal weight. */
    public static final String NOMINAL = "Default";

    /** A program that had a hand in a sample; the description may credit its inputs. */
    public record Tool(String name, String version, String description) {}
}
