package org.laddermc.io.root;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.laddermc.io.InputException;
import org.laddermc.io.OutputFile;

/**
 * A ROOT file that is being written. It gets its name from {@link #finish}; closing it before that leaves any older
 * file as it was. Its bytes depend on nothing but what is put into it.
 */
public final class RootFile implements AutoCloseable {
    /** The release of ROOT, 6.24/00, whose class versions the file has. */
    private static final int RELEASE = 62_400;

    private static final int WIDE_RELEASE = 1_000_000;

    private final OutputFile output;
    private final Records records;
    private final Directory top;
    private final Map<String, RootClass> classes = new LinkedHashMap<>();

    private RootFile(OutputFile output) {
        this.output = output;
        records = new Records(output);
        top = Directory.top(records, "laddermc.root");
    }

    /** Starts a file. Pipes and the endings of compression are refused. */
    public static RootFile create(Path file) {
        return new RootFile(OutputFile.createSeekable(file));
    }

    /**
     * Stores an object under a path such as {@code /MC_Z/pt}, making its directories. ROOT gives a meaning
     * to {@code ;} and {@code :} in names, so they become {@code _}.
     */
    public void put(String path, RootObject object) {
        List<String> parts = Arrays.stream(
                        path.replace(';', '_').replace(':', '_').split("/"))
                .filter(part -> !part.isEmpty())
                .toList();
        if (parts.isEmpty() || path.length() > Key.LONGEST_TEXT) {
            throw new InputException(output.name() + ": a path in a ROOT file needs a name, and at most "
                    + Key.LONGEST_TEXT + " characters");
        }
        Directory directory = top;
        for (String folder : parts.subList(0, parts.size() - 1)) {
            directory = directory.hasChild(folder)
                    ? directory.child(folder)
                    : unused(directory, folder, path).child(folder);
        }
        String name = parts.get(parts.size() - 1);
        Key key = unused(directory, name, path).key(object.type().name(), name, object.string("fTitle"));
        directory.add(key, Payload.zlib(ObjectWriter.serialise(object.set("fName", name), key.length(), classes)));
    }

    /** Completes the file and gives it its name. */
    public void finish() {
        Key infoKey = top.key("TList", "StreamerInfo", "Doubly linked list");
        byte[] infos = ObjectWriter.serialise(
                StreamerInfos.describe(classes.values()), infoKey.length(), new LinkedHashMap<>());
        int infoLength = records.append(infoKey, Payload.zlib(infos));
        byte[] uuid = top.finish();
        Key freeKey = top.ownKey();
        boolean wide = freeKey.position() + freeKey.length() + 10 > Key.LAST_NARROW_POSITION;
        int freeLength = records.append(freeKey, freeSpace(freeKey, wide));
        Bytes header = new Bytes()
                .raw("root".getBytes(StandardCharsets.US_ASCII))
                .int32(wide ? RELEASE + WIDE_RELEASE : RELEASE)
                .int32(Records.BEGIN)
                .position(records.end(), wide)
                .position(freeKey.position(), wide)
                .int32(freeLength)
                .int32(1) // the number of free segments
                .int32(top.headLength())
                .int8(wide ? 8 : 4)
                .int32(Payload.ZLIB)
                .position(infoKey.position(), wide)
                .int32(infoLength)
                .raw(uuid);
        records.overwrite(0, header.padTo(Records.BEGIN).toArray());
        output.commit();
    }

    /** Discards the file unless it was finished. */
    @Override
    public void close() {
        output.close();
    }

    Records records() {
        return records;
    }

    private Directory unused(Directory directory, String name, String path) {
        if (directory.holds(name)) {
            throw new InputException(output.name() + ": cannot store " + path + ": the name '" + name + "' is taken");
        }
        return directory;
    }

    /** The one free segment, from the end of the file onward, where ROOT would add to the file. */
    private static Payload freeSpace(Key key, boolean wide) {
        long end = key.position() + key.length() + (wide ? 18 : 10);
        long step = Key.LAST_NARROW_POSITION;
        return Payload.plain(new Bytes()
                .int16(wide ? 1 + Key.WIDE_VERSION : 1)
                .position(end, wide)
                .position(wide ? (end / step + 1) * step : step, wide)
                .toArray());
    }
}
