package org.laddermc.pdf.internal.grid;

import java.nio.file.Path;
import java.util.Arrays;
import org.laddermc.io.LineReader;
import org.laddermc.io.OutputFile;
import org.laddermc.io.TextBuffer;

/**
 * One member's file, in the format {@code lhagrid1}.
 *
 * @param header the keys that override those of the set
 * @param table the knots and values
 */
public record MemberFile(Metadata header, GridTable table) {
    /** Returns the name of a member's file, such as {@code CT10nlo_0003.dat}. */
    public static String name(String set, int member) {
        String digits = Integer.toString(member);
        return set + "_" + "0".repeat(Math.max(4 - digits.length(), 0)) + digits + ".dat";
    }

    /** Reads the file of a member of the set that {@code info} describes. */
    public static MemberFile read(LineReader lines, Metadata info) {
        Metadata header = MetadataYaml.readHeader(lines);
        Metadata keys = info.overriddenBy(header);
        if (!keys.text("Format", "lhagrid1").equalsIgnoreCase("lhagrid1")) {
            throw keys.error("Format", "must be lhagrid1, not " + keys.quoted("Format"));
        }
        GridTable table = new GridReader(lines).read();
        double reached = table.q()[table.q().length - 1];
        // Subgrids end at quark masses, so a file that is cut between two of them ends below 200 GeV.
        if (reached < 200 && keys.has("QMax") && reached < 0.9 * keys.number("QMax")) {
            throw lines.error("the grid ends at Q = " + reached + " GeV, but QMax is " + keys.text("QMax", "")
                    + ": the file is cut short");
        }
        return new MemberFile(header, table);
    }

    /** Writes the file, with every number exact. */
    public void write(Path path) {
        try (OutputFile file = OutputFile.create(path)) {
            file.write(MetadataYaml.write(header) + MetadataYaml.SEPARATOR + "\n");
            int first = 0;
            for (int iq = 0; iq < table.q().length; iq++) {
                if (table.endsSubgrid(iq)) {
                    file.write(subgrid(first, iq + 1));
                    first = iq + 1;
                }
            }
            file.commit();
        }
    }

    private TextBuffer subgrid(int from, int to) {
        TextBuffer text = new TextBuffer();
        int columns = table.pids().length;
        line(text, table.x(), 0, table.x().length);
        line(text, table.q(), from, to);
        line(text, Arrays.stream(table.pids()).asDoubleStream().toArray(), 0, columns);
        for (int ix = 0; ix < table.x().length; ix++) {
            for (int iq = from; iq < to; iq++) {
                line(text, table.xf()[iq], ix * columns, (ix + 1) * columns);
            }
        }
        return text.append(MetadataYaml.SEPARATOR).append('\n');
    }

    private static void line(TextBuffer text, double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            text.append(values[i]).append(i == to - 1 ? '\n' : ' ');
        }
    }
}
