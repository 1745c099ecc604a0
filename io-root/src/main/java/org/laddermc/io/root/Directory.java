package org.laddermc.io.root;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A directory. Its record is placed when it is made, and completed when the list of its keys has been written. */
final class Directory {
    private static final int VERSION = 5;

    /** The size of its fields, with room for 64-bit positions. */
    private static final int SIZE = 60;

    private final Records records;
    private final Key key;
    private final int headLength;
    private final Bytes keys = new Bytes();
    private final Set<String> names = new HashSet<>();
    private final Map<String, Directory> children = new LinkedHashMap<>();

    private Directory(Records records, @Nullable Directory parent, String name) {
        this.records = records;
        // The top directory is the file itself, and repeats its name and title before its fields.
        Bytes head = parent == null ? new Bytes().string(name).string("") : new Bytes();
        key = parent == null ? Key.of("TFile", name, "", records.end(), 0) : parent.key("TDirectory", name, name);
        headLength = key.length() + head.size();
        Payload payload = Payload.plain(head.padTo(head.size() + SIZE).toArray());
        if (parent == null) {
            records.append(key, payload);
        } else {
            parent.add(key, payload);
        }
    }

    static Directory top(Records records, String name) {
        return new Directory(records, null, name);
    }

    /** Returns the number of bytes between the start of its record and its fields. */
    int headLength() {
        return headLength;
    }

    /** Returns the key of a record of this directory that is appended next. */
    Key key(String className, String name, String title) {
        return Key.of(className, name, title, records.end(), key.position());
    }

    /** Returns the key of a record that is appended next and belongs to the directory itself. */
    Key ownKey() {
        return key(key.className(), key.name(), key.title());
    }

    boolean holds(String name) {
        return names.contains(name);
    }

    boolean hasChild(String name) {
        return children.containsKey(name);
    }

    /** Returns the directory of this name, making it if need be. */
    Directory child(String name) {
        Directory child = children.get(name);
        if (child == null) {
            child = new Directory(records, this, name);
            children.put(name, child);
        }
        return child;
    }

    /** Appends a record and lists it. */
    void add(Key entry, Payload payload) {
        names.add(entry.name());
        keys.raw(entry.bytes(payload));
        records.append(entry, payload);
    }

    /** Completes this directory and those inside it, and returns its identifier. */
    byte[] finish() {
        children.values().forEach(Directory::finish);
        Key list = ownKey();
        int listLength = records.append(
                list,
                Payload.plain(
                        new Bytes().int32(names.size()).raw(keys.toArray()).toArray()));
        byte[] uuid = records.uuid();
        Bytes fields = new Bytes()
                .int16(list.wide() ? VERSION + Key.WIDE_VERSION : VERSION)
                .int32(Key.DATE)
                .int32(Key.DATE)
                .int32(listLength)
                .int32(headLength)
                .position(key.position(), list.wide())
                .position(key.directory(), list.wide())
                .position(list.position(), list.wide())
                .raw(uuid);
        records.overwrite(key.position() + headLength, fields.padTo(SIZE).toArray());
        return uuid;
    }
}
