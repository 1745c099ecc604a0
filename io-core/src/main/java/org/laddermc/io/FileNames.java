package org.laddermc.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** What a file's name says. */
public final class FileNames {
    private FileNames() {}

    /** Returns whether the path stands for standard input or output: {@code -}, alone or with endings. */
    public static boolean isStandardStream(Path file) {
        return file.toString().equals("-")
                || (file.getParent() == null && file.toString().startsWith("-."));
    }

    /** Returns whether the path is a standard stream, a pipe or a device, which cannot be read or written twice. */
    public static boolean isPipe(Path file) {
        return isStandardStream(file) || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
    }

    /** Returns the lower-case ending before that of compression: {@code .lhe} for {@code Z.LHE.gz}, or nothing. */
    public static String ending(Path file) {
        return uncompressed(file).substring(stem(file).length()).toLowerCase(Locale.ROOT);
    }

    /** Returns the name without folder and endings: {@code z} for {@code out/z.lhe.gz}. */
    public static String stem(Path file) {
        String name = uncompressed(file);
        int dot = name.lastIndexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }

    /** Returns the name without folder and without the ending of compression. */
    public static String uncompressed(Path file) {
        Path last = file.getFileName();
        String name = last == null ? "" : last.toString();
        return Compression.of(file) == Compression.NONE ? name : name.substring(0, name.lastIndexOf('.'));
    }
}
