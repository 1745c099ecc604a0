package org.laddermc.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** A set small enough to read: two subgrids of three flavours, in which each value says where it stands. */
record ToySet(String info, String member) {
    static final ToySet CLEAN = new ToySet(
            """
            SetDesc: "A toy"
            SetIndex: 900
            Format: lhagrid1
            NumMembers: 1
            QMax: 100
            MCharm: 1.5
            MBottom: 4
            AlphaS_Type: ipol
            AlphaS_Qs: [1, 2, 4, 4, 10, 100]
            AlphaS_Vals: [0.4, 0.3, 0.22, 0.23, 0.18, 0.12]
            """,
            "PdfType: central\nFormat: lhagrid1\n---\n" + subgrid(0, "1 2 4", 21, 2, -2)
                    + subgrid(3, "4 10 100", 21, 2, -2));

    /** At x knot i and Q knot j of the whole grid, x·f is pid + i/10 + j²/100. */
    static String subgrid(int firstKnot, String scales, int... pids) {
        StringBuilder text = new StringBuilder("1e-3 1e-2 0.1 0.5\n" + scales + "\n");
        for (int pid : pids) {
            text.append(pid).append(' ');
        }
        for (int i = 0; i < 4; i++) {
            for (int j = firstKnot; j < firstKnot + scales.split(" ").length; j++) {
                text.append('\n');
                for (int pid : pids) {
                    text.append(String.format(Locale.ROOT, "%.3e ", pid + i / 10.0 + j * j / 100.0));
                }
            }
        }
        return text.toString().replace(" \n", "\n").strip() + "\n---\n";
    }

    ToySet withInfo(UnaryOperator<String> edit) {
        return new ToySet(edit.apply(info), member);
    }

    ToySet withMember(UnaryOperator<String> edit) {
        return new ToySet(info, edit.apply(member));
    }

    /** Later lines override earlier ones. */
    ToySet withKeys(String... lines) {
        return withInfo(text -> text + String.join("\n", lines) + "\n");
    }

    /** Writes the set, with that many copies of the member, into a folder of its name. */
    Path write(Path folder, int members) {
        try {
            Files.createDirectories(folder);
            Files.writeString(folder.resolve(folder.getFileName() + ".info"), info);
            for (int i = 0; i < members; i++) {
                Files.writeString(folder.resolve(folder.getFileName() + "_000" + i + ".dat"), member);
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Pdf load(Path parent) {
        return Pdf.load(write(parent.resolve("toy"), 1).toString());
    }
}
