package org.laddermc.pdf;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.laddermc.io.InputException;
import org.laddermc.io.OutputFile;
import org.laddermc.pdf.PdfLibrary.Selection;
import org.laddermc.pdf.internal.grid.MemberFile;
import org.laddermc.pdf.internal.grid.Metadata;
import org.laddermc.pdf.internal.grid.MetadataYaml;

/**
 * Writes a set, or one member as a set of its own, in the LHAPDF6 format.
 *
 * <p>The folder's name becomes the set's. An earlier export there is replaced once the new one is complete; any other
 * set there is left alone.
 */
public final class PdfExport {
    private static final String SOURCE_KEY = "LadderMC_Source";

    private final Selection source;
    private final PdfSet set;
    private final boolean convert;

    private PdfExport(Selection source, boolean convert) {
        this.source = source;
        set = source.set();
        this.convert = convert;
    }

    /** Writes the numbers as they are, and returns the new set. */
    public static PdfSet copy(Selection source, Path folder) {
        return new PdfExport(source, false).write(folder);
    }

    /** Writes the set in the Monte Carlo scheme, and returns it. One that is already in that scheme is only copied. */
    public static PdfSet toMonteCarloScheme(Selection source, Path folder) {
        return new PdfExport(source, !source.set().isMonteCarloScheme()).write(folder);
    }

    private PdfSet write(Path folder) {
        List<Integer> members = members();
        try (StagedSet staged = new StagedSet(folder)) {
            staged.existing().map(PdfSet::new).ifPresent(old -> {
                if (old.entry(SOURCE_KEY).isEmpty()) {
                    throw new InputException(
                            folder + ": holds a PDF set that is not an earlier export; it is left as it"
                                    + " is, so choose another folder");
                }
            });
            for (int i = 0; i < members.size(); i++) {
                member(members.get(i)).write(staged.member(i));
            }
            OutputFile.writeText(staged.info(), MetadataYaml.write(info(members)));
            return new PdfSet(staged.commit());
        }
    }

    private List<Integer> members() {
        if (source.member().isPresent()) {
            return List.of(source.member().getAsInt());
        }
        try {
            set.requireAllMembers();
        } catch (InputException e) {
            throw new InputException(e.getMessage() + ", or export one member, as in " + set.name() + "/0", e);
        }
        return IntStream.range(0, set.size()).boxed().toList();
    }

    private MemberFile member(int member) {
        MemberFile file = set.read(member);
        // Making the member checks its keys, so that a damaged one is not passed on.
        Pdf pdf = new Pdf(set, member, file);
        boolean central = member == 0 || source.member().isPresent();
        Metadata header = file.header()
                .with("PdfType", central ? "central" : file.header().text("PdfType", "error"))
                .with("Format", "lhagrid1");
        return convert
                ? new MemberFile(header.without("ForcePositive"), new SchemeConversion(pdf, file.table()).converted())
                : new MemberFile(header, file.table());
    }

    private Metadata info(List<Integer> members) {
        boolean single = members.size() < set.size();
        String origin = set.name() + (single ? "/" + members.get(0) : "");
        Metadata info = set.info()
                .with("NumMembers", members.size())
                .with(SOURCE_KEY, set.entry(SOURCE_KEY).filter(older -> !single).orElse(origin));
        String note = "";
        if (single) {
            info = info.without("ErrorType", "ErrorConfLevel", "SetIndex");
            note = "Only member " + members.get(0) + " of " + set.name() + ". ";
        }
        if (convert) {
            // The id is that of other numbers, and clipping the new ones would change the number of quarks.
            info = info.without("SetIndex").with("ForcePositive", 0).with(PdfSet.SCHEME_KEY, "mc");
            note += origin + " converted by LadderMC to the Monte Carlo scheme of arXiv:1103.5015; not MSbar. ";
        }
        return note.isEmpty() ? info : info.with("SetDesc", (note + info.text("SetDesc", "")).strip());
    }
}
