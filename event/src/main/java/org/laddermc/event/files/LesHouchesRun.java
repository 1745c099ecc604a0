package org.laddermc.event.files;

import java.util.List;
import java.util.Map;
import org.laddermc.event.Beams;
import org.laddermc.event.CrossSection;

/**
 * What a Les Houches file says of its run beyond the beams, kept so that converting it loses nothing.
 *
 * @param pdfCodes PDFGUP of both beams, then PDFSUP of both
 * @param weightStrategy IDWTUP
 * @param header the text inside {@code <header>}
 * @param needsShower whether the events are those of MC@NLO, which are not physical until they are showered
 * @param weightTexts what the header says of each weight beyond its name, by name
 */
public record LesHouchesRun(
        List<Integer> pdfCodes,
        int weightStrategy,
        List<Subprocess> subprocesses,
        String header,
        boolean needsShower,
        Map<String, String> weightTexts) {
    /** Smaller codes are those of PDFLIB. */
    static final int FIRST_LHAPDF_ID = 1000;

    /** One process line of {@code <init>}: XSECUP with XERRUP, XMAXUP and LPRUP. */
    public record Subprocess(CrossSection crossSection, double maxWeight, int id) {}

    /** Returns the run of a sample that has no header. */
    public static LesHouchesRun of(PdfIds pdfs, int weightStrategy, List<Subprocess> subprocesses) {
        return new LesHouchesRun(
                List.of(0, 0, pdfs.first(), pdfs.second()), weightStrategy, subprocesses, "", false, Map.of());
    }

    /** Returns this run with a header, and what follows from it. */
    public LesHouchesRun with(String newHeader, boolean unshowered, Map<String, String> texts) {
        return new LesHouchesRun(pdfCodes, weightStrategy, subprocesses, newHeader, unshowered, texts);
    }

    /** Returns the LHAPDF id of the first beam that has one, or 0. */
    public int lhapdfId() {
        return pdfCodes.subList(2, 4).stream()
                .filter(id -> id >= FIRST_LHAPDF_ID)
                .findFirst()
                .orElse(0);
    }

    /** Returns the lines of numbers that open {@code <init>}, with every digit. */
    public String initLines(Beams beams) {
        StringBuilder text = new StringBuilder();
        text.append(beams.id1() + " " + beams.id2() + " " + beams.energy1() + " " + beams.energy2() + " ");
        pdfCodes.forEach(code -> text.append(code).append(' '));
        text.append(weightStrategy + " " + subprocesses.size() + "\n");
        for (Subprocess process : subprocesses) {
            text.append(process.crossSection.value() + " " + process.crossSection.error() + " ");
            text.append(process.maxWeight + " " + process.id + "\n");
        }
        return text.toString();
    }
}
