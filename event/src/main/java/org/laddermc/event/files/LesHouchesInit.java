package org.laddermc.event.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.laddermc.event.Beams;
import org.laddermc.event.CrossSection;
import org.laddermc.event.files.LesHouchesRun.Subprocess;

/** The numbers that open {@code <init>}, which a HepMC file made from a Les Houches one holds too. */
public record LesHouchesInit(Beams beams, LesHouchesRun run) {
    /**
     * Takes them in the standard's order from a file's whole and real numbers.
     *
     * @param nextLine is called wherever the standard starts a line
     * @param error makes the file's exception for a cause
     */
    public static LesHouchesInit read(
            IntSupplier whole, DoubleSupplier real, Runnable nextLine, Function<String, RuntimeException> error) {
        nextLine.run();
        Beams beams = new Beams(whole.getAsInt(), whole.getAsInt(), real.getAsDouble(), real.getAsDouble());
        List<Integer> pdfCodes = List.of(whole.getAsInt(), whole.getAsInt(), whole.getAsInt(), whole.getAsInt());
        int strategy = whole.getAsInt();
        int count = whole.getAsInt();
        if (strategy == 0 || strategy < -4 || strategy > 4) {
            throw error.apply("IDWTUP is " + strategy + " but must be 1, 2, 3 or 4, with either sign");
        }
        if (count < 0 || count > Limits.PROCESSES) {
            throw error.apply(
                    count < 0 ? "the number of processes is negative" : Limits.exceeded("processes", Limits.PROCESSES));
        }
        List<Subprocess> processes = new ArrayList<>();
        while (processes.size() < count) {
            nextLine.run();
            CrossSection crossSection = new CrossSection(real.getAsDouble(), real.getAsDouble());
            processes.add(new Subprocess(crossSection, real.getAsDouble(), whole.getAsInt()));
        }
        return new LesHouchesInit(
                beams, new LesHouchesRun(pdfCodes, strategy, List.copyOf(processes), "", false, Map.of()));
    }
}
