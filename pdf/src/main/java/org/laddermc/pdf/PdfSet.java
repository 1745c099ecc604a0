package org.laddermc.pdf;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.laddermc.io.InputException;
import org.laddermc.io.LineReader;
import org.laddermc.pdf.internal.grid.MemberFile;
import org.laddermc.pdf.internal.grid.Metadata;
import org.laddermc.pdf.internal.grid.MetadataYaml;

/** A PDF set: what its {@code .info} file says, and the way to its members. Immutable. */
public final class PdfSet {
    /** The name of the set that comes with the program. */
    public static final String BUILT_IN = "builtin";

    /** The key that has the value {@code mc} in a set that is in the Monte Carlo scheme. */
    static final String SCHEME_KEY = "LadderMC_Scheme";

    private static final int MAX_MEMBERS = 10_000;

    private final SetFiles files;
    private final Metadata info;
    private final int size;
    private final int lhapdfId;
    private final Scheme scheme;

    private enum Scheme {
        MSBAR,
        MC
    }

    PdfSet(SetFiles files) {
        this.files = files;
        try (LineReader lines = files.openInfo()) {
            info = MetadataYaml.readInfo(lines);
        }
        size = info.has("NumMembers") ? info.integer("NumMembers", 1, MAX_MEMBERS, 1) : countFiles(files);
        // Private sets often carry a placeholder for an index.
        lhapdfId = info.text("SetIndex", "").matches("\\d{1,9}") ? (int) info.number("SetIndex") : 0;
        scheme = info.choice(SCHEME_KEY, Scheme.MSBAR);
    }

    /** Finds a set as {@link Pdf#load} does, without reading a member. */
    public static PdfSet load(String spec) {
        return PdfLibrary.standard().find(spec).set();
    }

    /** Returns the set's name. */
    public String name() {
        return files.name();
    }

    /** Returns the number of members that the set declares, the central one included. */
    public int size() {
        return size;
    }

    /** Returns how many of the members have a file. */
    public int installedMembers() {
        return (int) IntStream.range(0, size).filter(files::hasMember).count();
    }

    /** Returns whether a member has a file. */
    public boolean isInstalled(int member) {
        return files.hasMember(member);
    }

    /** Throws the {@link InputException} of the first member that has no file, without reading any. */
    public void requireAllMembers() {
        IntStream.range(0, size).forEach(this::require);
    }

    /**
     * Reads a member. Nothing is cached, so keep the result for as long as it is needed.
     *
     * @throws InputException if the member is missing or damaged
     */
    public Pdf member(int member) {
        return new Pdf(this, member, read(member));
    }

    /** Returns the LHAPDF id of member 0, or 0 if the set has none. */
    public int lhapdfId() {
        return lhapdfId;
    }

    /** Returns the set's folder; the built-in set has none. */
    public Optional<Path> folder() {
        return files.folder();
    }

    /** Returns whether the set is already in the Monte Carlo scheme, and so must not be converted. */
    public boolean isMonteCarloScheme() {
        return scheme == Scheme.MC;
    }

    /** Returns the PDG code of the particle that the set describes: the proton's, unless it names another. */
    public int particle() {
        return SetParticle.of(info.text("Particle", "proton")).id();
    }

    /** Returns the value of a key of the {@code .info} file, such as {@code SetDesc}, as one line. */
    public Optional<String> entry(String key) {
        return info.has(key) ? Optional.of(info.text(key, "")) : Optional.empty();
    }

    /** Returns one line that names the set and whose work it is, for output files. */
    public String credit() {
        String source = entry("LadderMC_Credit")
                .orElseGet(() -> (info.text("Authors", "") + " " + info.text("Reference", "")).strip());
        return name()
                + (source.isEmpty() ? "" : ": " + source)
                + (isMonteCarloScheme() ? " (converted to the Monte Carlo scheme by LadderMC)" : "");
    }

    /**
     * Combines one value for each member by the set's {@code ErrorType}, at the set's own confidence level.
     *
     * @throws InputException if the set has no error members, or a rule that is not known
     */
    public Uncertainty uncertainty(double[] valuesByMember) {
        if (valuesByMember.length != size) {
            throw new IllegalArgumentException(name() + " needs " + size + " values, not " + valuesByMember.length);
        }
        return errorRule().combine(valuesByMember);
    }

    /** Throws the {@link InputException} that {@link #uncertainty} would throw, so that a run can fail at its start. */
    public void requireErrorRule() {
        errorRule();
    }

    @Override
    public String toString() {
        return name();
    }

    Metadata info() {
        return info;
    }

    MemberFile read(int member) {
        require(member);
        try (LineReader lines = files.openMember(member)) {
            return MemberFile.read(lines, info);
        }
    }

    private ErrorRule errorRule() {
        if (size == 1) {
            throw new InputException(
                    "the PDF set " + name() + " has only its central member, so it gives no uncertainty");
        }
        return ErrorRule.of(info, size);
    }

    private void require(int member) {
        if (member < 0 || member >= size) {
            throw new InputException("the PDF set " + name() + " has no member " + member + ": it has "
                    + (size == 1 ? "only member 0" : "the members 0 to " + (size - 1)));
        }
        if (!files.hasMember(member)) {
            Path file = folder().orElse(Path.of("")).resolve(MemberFile.name(name(), member));
            throw new InputException(file + ": no such file, so member " + member + " of the PDF set " + name()
                    + " is missing; install the whole set");
        }
    }

    private static int countFiles(SetFiles files) {
        int count = 1;
        while (count < MAX_MEMBERS && files.hasMember(count)) {
            count++;
        }
        return count;
    }
}
