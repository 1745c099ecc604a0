package org.laddermc.pdf;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.laddermc.io.Failures;
import org.laddermc.io.InputException;

/** The PDF sets in some folders, and the built-in one. It finds them by name, LHAPDF id or path. */
public final class PdfLibrary {
    private static final Pattern ID = Pattern.compile("\\d{1,9}");
    private static final Pattern WITH_MEMBER = Pattern.compile("(.+?)/+(-?\\d{1,9})");
    private static final Pattern MEMBER_FILE = Pattern.compile("(.+)_(\\d{4})\\.dat(\\.gz|\\.zst)?");

    private final List<Path> folders;

    /**
     * What a spec names.
     *
     * @param set the set
     * @param member the member, if the spec names one
     */
    public record Selection(PdfSet set, OptionalInt member) {
        /** Reads the member that was named, or else the central one. */
        public Pdf load() {
            return set.member(member.orElse(0));
        }
    }

    /** Creates the library of these folders, each of which holds one folder per set. Earlier ones come first. */
    public PdfLibrary(List<Path> folders) {
        this.folders = List.copyOf(folders);
    }

    /** Returns the library of {@code LHAPDF_DATA_PATH}, {@code LHAPATH} and LHAPDF's usual install folders. */
    public static PdfLibrary standard() {
        return new PdfLibrary(SetFolders.searchPath(System.getenv()));
    }

    /** Returns the folders that are searched, whether or not they exist. */
    public List<Path> folders() {
        return folders;
    }

    /** Returns the built-in set and the installed ones. A set whose {@code .info} is damaged goes to the consumer. */
    public List<PdfSet> sets(Consumer<InputException> damaged) {
        List<PdfSet> sets = new ArrayList<>();
        for (SetFiles files : installed()) {
            try {
                sets.add(new PdfSet(files));
            } catch (InputException e) {
                damaged.accept(e);
            }
        }
        return sets;
    }

    /**
     * Finds what a spec names, without reading a member.
     *
     * @param spec {@code builtin}, a set's name or folder, either with {@code /member} after it, an LHAPDF id, or the
     *     path of one of a set's files
     * @throws InputException if there is no such set, or its {@code .info} is damaged
     */
    public Selection find(String spec) {
        String text = spec.strip().replaceFirst("^~(?=/)", Matcher.quoteReplacement(System.getProperty("user.home")));
        try {
            return find(text, Path.of(text));
        } catch (InvalidPathException e) {
            throw new InputException(Failures.quote(text) + " cannot be the name of a PDF set", e);
        }
    }

    private Selection find(String spec, Path path) {
        if (spec.isEmpty()) {
            throw new InputException("the name of the PDF set is empty");
        }
        Optional<SetFiles> whole = files(spec);
        if (whole.isPresent()) {
            return new Selection(new PdfSet(whole.get()), OptionalInt.empty());
        }
        if (ID.matcher(spec).matches()) {
            return byId(Integer.parseInt(spec));
        }
        Matcher file = MEMBER_FILE.matcher(spec);
        if (file.matches() && Files.exists(path)) {
            return select(SetFolders.ofInfo(Path.of(file.group(1) + ".info")), Integer.parseInt(file.group(2)));
        }
        Matcher member = WITH_MEMBER.matcher(spec);
        if (member.matches() && !Files.exists(path)) {
            SetFiles files = files(member.group(1)).orElseThrow(() -> notFound(member.group(1)));
            return select(files, Integer.parseInt(member.group(2)));
        }
        throw notFound(spec);
    }

    private Optional<SetFiles> files(String name) {
        if (name.equalsIgnoreCase(PdfSet.BUILT_IN)) {
            return Optional.of(new SetFiles.BuiltIn());
        }
        Path path = Path.of(name);
        if (name.endsWith(".info") && Files.isRegularFile(path)) {
            return Optional.of(SetFolders.ofInfo(path));
        }
        if (!isBare(name)) {
            return SetFolders.setIn(path);
        }
        for (Path folder : folders) {
            if (Files.isRegularFile(folder.resolve(name).resolve(name + ".info"))) {
                return Optional.of(new SetFiles.InFolder(folder.resolve(name), name));
            }
        }
        return SetFolders.setIn(path)
                .or(() -> installed().stream()
                        .filter(files -> files.name().equalsIgnoreCase(name))
                        .findFirst());
    }

    /** LHAPDF's index is asked first, because a full installation has over a thousand sets. */
    private Selection byId(int id) {
        Optional<Map.Entry<Integer, String>> listed = SetIndex.atOrBelow(id, folders);
        Optional<PdfSet> set = listed.flatMap(entry -> files(entry.getValue())).map(PdfSet::new);
        if (set.isPresent() && id - listed.get().getKey() < set.get().size()) {
            return new Selection(set.get(), OptionalInt.of(id - listed.get().getKey()));
        }
        for (PdfSet other : sets(damaged -> {})) {
            if (other.lhapdfId() > 0 && id >= other.lhapdfId() && id < other.lhapdfId() + other.size()) {
                return new Selection(other, OptionalInt.of(id - other.lhapdfId()));
            }
        }
        String name = listed.filter(entry -> set.isEmpty() && id - entry.getKey() <= 1000)
                .map(Map.Entry::getValue)
                .orElse("");
        throw notInstalled(
                "no installed PDF set has the LHAPDF id " + id + (name.isEmpty() ? "" : ", which may be " + name),
                name.isEmpty() ? "NAME" : name);
    }

    private List<SetFiles> installed() {
        Map<String, SetFiles> byName = new LinkedHashMap<>(Map.of(PdfSet.BUILT_IN, new SetFiles.BuiltIn()));
        for (Path folder : folders) {
            SetFolders.setsUnder(folder).forEach(files -> byName.putIfAbsent(files.name(), files));
        }
        return List.copyOf(byName.values());
    }

    private InputException notFound(String name) {
        Path path = Path.of(name);
        if (Files.isDirectory(path)) {
            return new InputException(name + ": is not the folder of a PDF set, which holds one NAME.info and its"
                    + " members NAME_0000.dat, ...");
        }
        if (Files.exists(path)) {
            return new InputException(name
                    + ": is not a PDF set; name the set's folder, or install an archive with 'laddermc pdf install'");
        }
        if (!isBare(name)) {
            return new InputException(name + ": no such folder, so no PDF set");
        }
        String similar = installed().stream()
                .map(SetFiles::name)
                .filter(other -> other.regionMatches(true, 0, name, 0, Math.min(4, name.length())))
                .limit(5)
                .collect(Collectors.joining(", "));
        return notInstalled(
                "there is no PDF set " + name + (similar.isEmpty() ? "" : " (similar names: " + similar + ")"), name);
    }

    private InputException notInstalled(String problem, String name) {
        String searched = folders.stream().map(folder -> folder + ", ").collect(Collectors.joining());
        return new InputException(problem + ". Looked in " + searched + "and the working folder. To install a set, run"
                + " 'laddermc pdf install " + name
                + "', or add the folder that holds it to LHAPDF_DATA_PATH. The set 'builtin' needs no installing.");
    }

    private static Selection select(SetFiles files, int member) {
        return new Selection(new PdfSet(files), OptionalInt.of(member));
    }

    private static boolean isBare(String name) {
        return name.equals(String.valueOf(Path.of(name).getFileName()));
    }
}
