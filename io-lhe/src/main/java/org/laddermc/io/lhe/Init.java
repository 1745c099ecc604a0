package org.laddermc.io.lhe;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.laddermc.event.Beams;
import org.laddermc.event.CrossSection;
import org.laddermc.event.files.LesHouchesRun;
import org.laddermc.event.files.LesHouchesRun.Subprocess;
import org.laddermc.event.files.Limits;
import org.laddermc.io.LineReader;

/** The lines of numbers that open {@code <init>}. */
record Init(Beams beams, LesHouchesRun run) {
    /** Reads them from the start of {@code lines}. */
    static Init read(LineReader lines) {
        nextNumbers(lines);
        Beams beams = new Beams(lines.nextInt(), lines.nextInt(), lines.nextFinite(), lines.nextFinite());
        List<Integer> pdfCodes = List.of(lines.nextInt(), lines.nextInt(), lines.nextInt(), lines.nextInt());
        int strategy = lines.nextInt();
        int count = lines.nextInt();
        if (strategy == 0 || strategy < -4 || strategy > 4) {
            throw lines.error("IDWTUP is " + strategy + " but must be 1, 2, 3 or 4, with either sign");
        }
        if (count < 0 || count > Limits.PROCESSES) {
            throw lines.error(
                    count < 0 ? "the number of processes is negative" : Limits.exceeded("processes", Limits.PROCESSES));
        }
        List<Subprocess> processes = new ArrayList<>();
        while (processes.size() < count) {
            nextNumbers(lines);
            CrossSection crossSection = new CrossSection(lines.nextFinite(), lines.nextFinite());
            processes.add(new Subprocess(crossSection, lines.nextFinite(), lines.nextInt('<', '<')));
        }
        return new Init(beams, new LesHouchesRun(pdfCodes, strategy, List.copyOf(processes), "", false, Map.of()));
    }

    private static void nextNumbers(LineReader lines) {
        boolean more = lines.next();
        while (more && (!lines.hasToken() || lines.peek() == '#' || lines.startsWith("<generator"))) {
            more = lines.next();
        }
    }
}
