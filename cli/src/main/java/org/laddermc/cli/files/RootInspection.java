package org.laddermc.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.laddermc.histo.formats.RootFormat;
import org.laddermc.io.Failures;
import org.laddermc.io.FileNames;
import org.laddermc.io.InputException;

/** Lists the top directory of a ROOT file, with the sizes of trees and the values of numbers, and checks its length. */
public final class RootInspection {
    private static final int WIDE_FILE = 1_000_000;
    private static final int WIDE_RECORD = 1000;
    private static final int MAX_LIST_BYTES = 16 << 20;
    private static final int OBJECT_HEAD = 1 << 16;
    private static final int BYTE_COUNT = 0x3fff_ffff;

    private final RandomAccessFile file;
    private final Findings findings = new Findings("ROOT");
    private final Map<String, Double> numbers = new HashMap<>();

    /** Where an object lies: {@code stored} bytes at {@code position}, which unpack to {@code length}. */
    private record Key(String type, String name, long position, int stored, int length) {}

    private RootInspection(RandomAccessFile file) {
        this.file = file;
    }

    /** Returns whether a file that starts like this is a ROOT file. */
    public static boolean recognises(String head) {
        return head.startsWith("root\0");
    }

    /** Returns what the file holds. */
    public static Findings of(Path path) {
        if (FileNames.isPipe(path)) {
            throw new InputException(path + ": a ROOT file cannot be read from a pipe");
        }
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            return new RootInspection(file).list();
        } catch (IOException e) {
            throw new InputException(path + ": " + Failures.reason(e), e);
        } catch (BufferUnderflowException | IllegalArgumentException | DataFormatException e) {
            throw new InputException(path + ": the ROOT file's list of contents is damaged", e);
        }
    }

    private Findings list() throws IOException, DataFormatException {
        ByteBuffer head = read(0, 64);
        if (head.getInt() != 0x726f_6f74) {
            throw new IOException("unpack the ROOT file first");
        }
        boolean wide = head.getInt() >= WIDE_FILE;
        int begin = head.getInt();
        long end = position(head, wide);
        if (end > file.length()) {
            throw new IOException("the file is cut short: it has " + file.length() + " of its " + end + " bytes");
        }
        int nameBytes = skip(head, wide ? 16 : 12).getInt();
        ByteBuffer directory = read((long) begin + nameBytes, 64);
        boolean wideDirectory = directory.getShort() > WIDE_RECORD;
        int listBytes = skip(directory, 8).getInt();
        long listPosition = position(skip(directory, wideDirectory ? 20 : 12), wideDirectory);
        ByteBuffer list = read(listPosition, Math.min(listBytes, MAX_LIST_BYTES));
        key(list);
        List<String> objects = new ArrayList<>();
        for (int left = list.getInt(); left > 0; left--) {
            Key key = key(list);
            objects.add(key.name() + ": " + key.type() + contents(key));
        }
        Double crossSection = numbers.get("cross_section_pb");
        if (crossSection != null) {
            findings.crossSection(crossSection, numbers.getOrDefault("cross_section_error_pb", 0.0), "");
        }
        long added = Math.round(numbers.getOrDefault(RootFormat.FILES, 1.0));
        if (added > 1) {
            findings.warn("hadd has added the histograms of " + added
                    + " files; if they were shards or runs of one sample, each is " + added
                    + " times too large. Use 'laddermc merge' on their YODA files");
        }
        findings.list("objects", objects);
        findings.put("objects", objects);
        findings.line("checked", "the file's length and its list of contents only");
        return findings;
    }

    private String contents(Key key) throws IOException, DataFormatException {
        boolean tree = key.type().equals("TTree");
        if (!tree && !key.type().equals("TParameter<double>")) {
            return "";
        }
        ByteBuffer object = read(key.position(), Math.min(key.stored(), OBJECT_HEAD));
        if (key.stored() < key.length()) {
            if (object.getShort() != ('Z' << 8 | 'L')) {
                return "";
            }
            object = inflate(skip(object, 7));
        }
        if (!tree) {
            numbers.put(key.name(), skip(object, key.length() - Double.BYTES).getDouble());
            return "";
        }
        // The number of entries follows the version and four base classes, each of which starts with its size.
        short version = skip(object, 4).getShort();
        for (int base = 0; base < 4; base++) {
            skip(object, object.getInt() & BYTE_COUNT);
        }
        long entries = version < 16 ? (long) object.getDouble() : object.getLong();
        if (key.name().equals("events")) {
            findings.line("events", String.valueOf(entries));
            findings.put("events", entries);
        }
        return ", " + entries + " entries";
    }

    private static ByteBuffer inflate(ByteBuffer packed) throws DataFormatException {
        Inflater inflater = new Inflater();
        try {
            ByteBuffer plain = ByteBuffer.allocate(OBJECT_HEAD);
            inflater.setInput(packed);
            inflater.inflate(plain);
            return plain.flip();
        } finally {
            inflater.end();
        }
    }

    private static Key key(ByteBuffer list) {
        int size = list.getInt();
        boolean wide = list.getShort() > WIDE_RECORD;
        int length = list.getInt();
        int keyBytes = skip(list, 4).getShort();
        long position = position(skip(list, 2), wide);
        position(list, wide);
        Key key = new Key(text(list), text(list), position + keyBytes, size - keyBytes, length);
        text(list);
        return key;
    }

    private static String text(ByteBuffer buffer) {
        int first = Byte.toUnsignedInt(buffer.get());
        int length = first == 255 ? buffer.getInt() & BYTE_COUNT : first;
        int start = buffer.position();
        return new String(skip(buffer, length).array(), start, length, UTF_8);
    }

    private static long position(ByteBuffer buffer, boolean wide) {
        return wide ? buffer.getLong() : buffer.getInt();
    }

    private static ByteBuffer skip(ByteBuffer buffer, int bytes) {
        return buffer.position(buffer.position() + bytes);
    }

    private ByteBuffer read(long position, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(length);
        file.getChannel().read(buffer, position);
        return buffer.flip();
    }
}
