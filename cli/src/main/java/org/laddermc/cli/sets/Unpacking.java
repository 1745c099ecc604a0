package org.laddermc.cli.sets;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.laddermc.io.Failures;
import org.laddermc.io.InputException;

/** Takes a set's files out of a tar archive. No path of the archive is used: a file is known by its last name alone. */
final class Unpacking {
    /** What the name of a set may be. */
    static final String NAME = "[A-Za-z0-9][\\w.+-]{0,199}";

    private static final Pattern SET_FILE = Pattern.compile("(" + NAME + ")(?:\\.info|_\\d{4}\\.dat)");
    private static final long MOST_IN_A_FILE = 1L << 30;
    private static final long MOST_IN_ALL = 32L << 30;
    private static final int TAR_BLOCK = 512;
    private static final int PADDING = 16 << 20;

    private final Archive archive;
    private final Stage stage;
    private String set = "";
    private long bytes;

    private Unpacking(Archive archive, Stage stage) {
        this.archive = archive;
        this.stage = stage;
    }

    /** Returns the name of the set; {@code progress} is told of each piece of the archive that is read. */
    static String of(Archive archive, Stage stage, LongConsumer progress) {
        Unpacking unpacking = new Unpacking(archive, stage);
        try (InputStream raw = new BufferedInputStream(new Counted(archive.stream(), progress));
                InputStream plain =
                        start(raw)[0] == 0x1f ? new BufferedInputStream(new GZIPInputStream(raw, 1 << 16)) : raw;
                TarArchiveInputStream tar = new TarArchiveInputStream(plain, "UTF-8")) {
            if (!TarArchiveInputStream.matches(start(plain), TAR_BLOCK)) {
                throw unpacking.refusal("is not a .tar.gz or .tar archive");
            }
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                unpacking.take(entry, tar);
            }
            // The checksum of gzip comes after the archive's end.
            plain.readNBytes(PADDING);
        } catch (IOException e) {
            throw new InputException(
                    archive.name() + ": "
                            + (e instanceof EOFException
                                    ? "is cut short"
                                    : "cannot be unpacked: " + Failures.reason(e)),
                    e);
        }
        if (!Files.exists(stage.files().resolve(unpacking.set + ".info"))) {
            throw unpacking.refusal("holds no PDF set, which is a file NAME.info with its members NAME_0000.dat, ...");
        }
        return unpacking.set;
    }

    private void take(TarArchiveEntry entry, InputStream content) throws IOException {
        String path = entry.getName();
        List<String> names = List.of(path.split("[/\\\\]", -1));
        if (path.startsWith("/") || names.contains("..") || entry.isSymbolicLink() || entry.isLink()) {
            throw refusal("its entry " + Failures.quote(path) + " is a link or leads out of the set's folder");
        }
        bytes += entry.getRealSize();
        if (entry.getRealSize() > MOST_IN_A_FILE || bytes > MOST_IN_ALL) {
            throw refusal("unpacks to more than the limit of 1 GiB in a file or 32 GiB in all");
        }
        Matcher file = SET_FILE.matcher(names.get(names.size() - 1));
        if (entry.isFile() && file.matches()) {
            if (!set.isEmpty() && !set.equals(file.group(1))) {
                throw refusal("holds files of two sets, " + set + " and " + file.group(1));
            }
            set = file.group(1);
            if (Files.exists(stage.files().resolve(file.group()))) {
                throw refusal("holds " + file.group() + " twice");
            }
            Files.copy(content, stage.files().resolve(file.group()));
        }
    }

    private InputException refusal(String cause) {
        return new InputException(archive.name() + ": " + cause);
    }

    private static byte[] start(InputStream stream) throws IOException {
        stream.mark(TAR_BLOCK);
        byte[] start = Arrays.copyOf(stream.readNBytes(TAR_BLOCK), TAR_BLOCK);
        stream.reset();
        return start;
    }

    private static final class Counted extends FilterInputStream {
        private final LongConsumer progress;

        Counted(InputStream stream, LongConsumer progress) {
            super(stream);
            this.progress = progress;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            progress.accept(Math.max(0, count));
            return count;
        }
    }
}
