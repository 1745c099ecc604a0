package org.laddermc.cli.sets;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.laddermc.cli.run.Progress;
import org.laddermc.io.InputException;
import org.laddermc.pdf.PdfLibrary;
import org.laddermc.pdf.PdfSet;

/**
 * Installs sets from their archives. A set gets its name only when all its members have been read.
 *
 * @param folder the folder that holds one folder for each set
 * @param replace whether a set that is there already gives way
 * @param err where progress is shown
 */
public record SetInstaller(Path folder, boolean replace, PrintWriter err) {
    private static final int KILOBYTE = 1000;

    /** Returns whether a word may be the name of a set. */
    public static boolean isName(String word) {
        return word.matches(Unpacking.NAME);
    }

    /** Returns the first folder of {@code LHAPDF_DATA_PATH} that can be written, or else the user's own. */
    public static Path usualFolder(Map<String, String> environment) {
        return Stream.of(environment.getOrDefault("LHAPDF_DATA_PATH", "").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isBlank())
                .map(Path::of)
                .filter(SetInstaller::isWritable)
                .findFirst()
                .orElseGet(() -> Path.of(
                        environment.getOrDefault("HOME", System.getProperty("user.home")), ".local/share/LHAPDF"));
    }

    /** Returns whether the folder has a set of this name with all its members, which is to stay. */
    public boolean keeps(String name) {
        Path target = folder.resolve(name);
        if (!Files.exists(target.resolve(name + ".info"))) {
            String[] others = target.toFile().list();
            if (Files.exists(target, LinkOption.NOFOLLOW_LINKS) && (others == null || others.length > 0)) {
                throw new InputException(target + ": is in the way, and is no PDF set");
            }
            return false;
        }
        try {
            if (!replace) {
                load(target, name).requireAllMembers();
            }
            return !replace;
        } catch (InputException e) {
            throw new InputException(e.getMessage() + "; --force replaces this set", e);
        }
    }

    /**
     * Unpacks and checks a set, and returns what is then installed.
     *
     * @param expected the name that the set must have, or nothing
     */
    public Outcome install(Archive archive, String expected) {
        try (Stage stage = new Stage(folder)) {
            String name = unpack(archive, stage);
            if (!expected.isEmpty() && !name.equals(expected)) {
                throw new InputException(archive.name() + ": holds the set " + name + ", not " + expected);
            }
            if (keeps(name)) {
                return new Outcome(name, 0);
            }
            int members = check(archive, stage.files(), name);
            stage.commit(name);
            return new Outcome(name, members);
        }
    }

    /** A set's name, and the number of members that were installed: none if it was there already. */
    public record Outcome(String name, int members) {}

    private String unpack(Archive archive, Stage stage) {
        try (Progress progress = new Progress("kB", archive.bytes() < 0 ? -1 : archive.bytes() / KILOBYTE, err)) {
            AtomicLong read = new AtomicLong();
            return Unpacking.of(archive, stage, more -> {
                long before = read.getAndAdd(more);
                progress.step((before + more) / KILOBYTE - before / KILOBYTE);
            });
        }
    }

    private int check(Archive archive, Path files, String name) {
        try {
            PdfSet set = load(files, name);
            set.requireAllMembers();
            try (Progress progress = new Progress("members", set.size(), err)) {
                for (int member = 0; member < set.size(); member++) {
                    set.member(member);
                    progress.step(1);
                }
            }
            return set.size();
        } catch (InputException e) {
            String cause = String.valueOf(e.getMessage()).replace(files.toString(), name);
            throw new InputException(archive.name() + ": its set is not sound, and was not installed: " + cause, e);
        }
    }

    private static PdfSet load(Path files, String name) {
        return new PdfLibrary(List.of())
                .find(files.resolve(name + ".info").toString())
                .set();
    }

    private static boolean isWritable(Path folder) {
        Path whole = folder.toAbsolutePath();
        return Files.exists(whole) || whole.getParent() == null
                ? Files.isDirectory(whole) && Files.isWritable(whole)
                : isWritable(whole.getParent());
    }
}
