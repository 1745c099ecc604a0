package org.laddermc.event.files;

import java.util.Collections;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.laddermc.event.RunInfo;

/** The LHAPDF id of each beam's PDF member, or 0. A run with one set gives it for both. */
public record PdfIds(int first, int second) {
    private static final String TOOL = "PDF ids";
    private static final Pattern BOTH = Pattern.compile("(\\d{1,9}),(\\d{1,9})");

    /** Returns those of a run. */
    public static PdfIds of(RunInfo run) {
        for (RunInfo.Tool tool : run.tools()) {
            Matcher both = BOTH.matcher(tool.version());
            if (tool.name().equals(TOOL) && both.matches()) {
                return new PdfIds(Integer.parseInt(both.group(1)), Integer.parseInt(both.group(2)));
            }
        }
        LesHouchesRun given = run.lesHouches();
        if (given != null && Collections.min(given.pdfCodes().subList(2, 4)) >= LesHouchesRun.FIRST_LHAPDF_ID) {
            return new PdfIds(given.pdfCodes().get(2), given.pdfCodes().get(3));
        }
        return new PdfIds(run.pdfId(), run.pdfId());
    }

    /** Returns the entry by which a run with two sets tells them. */
    public RunInfo.Tool tool() {
        return new RunInfo.Tool(TOOL, first + "," + second, "The LHAPDF id of each beam's set, or 0");
    }
}
