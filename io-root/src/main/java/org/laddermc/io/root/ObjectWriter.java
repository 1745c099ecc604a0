package org.laddermc.io.root;

import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.laddermc.io.InputException;

/** Turns one record's object into bytes, by following the descriptions of its classes. */
final class ObjectWriter {
    private static final int BYTE_COUNT = 0x4000_0000;
    private static final int NEW_CLASS = -1;
    private static final int KNOWN_CLASS = 0x8000_0000;

    private final Bytes out = new Bytes();
    private final Map<String, Integer> classTags = new HashMap<>();
    private final IdentityHashMap<RootObject, Integer> objectTags = new IdentityHashMap<>();
    private final Map<String, RootClass> used;

    /** What turns a position in the object into a tag: tags count from two bytes before the record's key. */
    private final int tagOffset;

    private ObjectWriter(int keyLength, Map<String, RootClass> used) {
        this.tagOffset = keyLength + 2;
        this.used = used;
    }

    /** Returns the bytes that follow a key of the given length, and adds the classes that they use to {@code used}. */
    static byte[] serialise(RootObject object, int keyLength, Map<String, RootClass> used) {
        ObjectWriter writer = new ObjectWriter(keyLength, used);
        writer.write(object.type(), object);
        return writer.out.toArray();
    }

    private void write(RootClass type, RootObject object) {
        used.putIfAbsent(type.name(), type);
        switch (type.layout()) {
            case ARRAY -> {
                double[] numbers = object.get(RootObject.CONTENTS) instanceof double[] given ? given : new double[0];
                out.int32(numbers.length);
                numbers(numbers);
            }
            case UNCOUNTED -> {
                out.int16(type.version());
                members(type, object);
            }
            case FOREIGN -> {
                int start = open();
                out.int16(0).int32(type.checksum());
                members(type, object);
                close(start);
            }
            case PLAIN -> {
                int start = open();
                out.int16(type.version());
                members(type, object);
                close(start);
            }
            case LIST, OBJECT_ARRAY -> collection(type, object);
        }
    }

    private void collection(RootClass type, RootObject object) {
        List<?> items = object.get(RootObject.CONTENTS) instanceof List<?> given ? given : List.of();
        boolean list = type.layout() == RootClass.Layout.LIST;
        int start = open();
        out.int16(type.version());
        write(CoreClasses.OBJECT, object);
        out.string("").int32(items.size());
        if (!list) {
            out.int32(0); // the lowest index
        }
        for (Object item : items) {
            pointer(item);
            if (list) {
                out.string(""); // its drawing option
            }
        }
        close(start);
    }

    private void members(RootClass type, RootObject object) {
        for (Member member : type.members()) {
            Object value = object.get(member.name());
            if (member instanceof Member.Base base) {
                write(base.type(), object);
            } else if (member instanceof Member.Scalar scalar) {
                number(scalar.type(), value instanceof Number given ? given : scalar.usual());
            } else if (member instanceof Member.Text) {
                out.string(object.string(member.name()));
            } else if (member instanceof Member.Counted) {
                counted(value);
            } else if (member instanceof Member.Pointer) {
                pointer(value);
            } else {
                RootClass inner = member.needs().get(0);
                write(inner, value instanceof RootObject given ? given : inner.create());
            }
        }
    }

    private void number(Member.Type type, Number value) {
        switch (type) {
            case BOOL, UNSIGNED_CHAR -> out.int8(value.intValue());
            case SHORT, UNSIGNED_SHORT -> out.int16(value.intValue());
            case INT, COUNTER, UNSIGNED_INT, BITS -> out.int32(value.intValue());
            case LONG -> out.int64(value.longValue());
            case FLOAT -> out.int32(Float.floatToIntBits(value.floatValue()));
            case DOUBLE -> out.float64(value.doubleValue());
        }
    }

    /** An array starts with a byte that says whether it has any numbers. */
    private void counted(@Nullable Object array) {
        boolean present = array != null && Array.getLength(array) > 0;
        out.int8(present ? 1 : 0);
        numbers(array);
    }

    private void numbers(@Nullable Object array) {
        if (array instanceof double[] doubles) {
            Arrays.stream(doubles).forEach(out::float64);
        } else if (array instanceof long[] longs) {
            Arrays.stream(longs).forEach(out::int64);
        } else if (array instanceof int[] ints) {
            Arrays.stream(ints).forEach(out::int32);
        }
    }

    /** An object or class is spelled out when it first occurs, and is referred to by its tag from then on. */
    private void pointer(@Nullable Object target) {
        if (!(target instanceof RootObject object)) {
            out.int32(0);
            return;
        }
        Integer known = objectTags.putIfAbsent(object, out.size() + tagOffset);
        if (known != null) {
            out.int32(known);
            return;
        }
        int start = open();
        String name = object.type().name();
        Integer classTag = classTags.putIfAbsent(name, out.size() + tagOffset);
        if (classTag == null) {
            out.int32(NEW_CLASS).raw(name.getBytes(StandardCharsets.US_ASCII)).int8(0);
        } else {
            out.int32(classTag | KNOWN_CLASS);
        }
        write(object.type(), object);
        close(start);
    }

    private int open() {
        return out.int32(0).size();
    }

    private void close(int start) {
        int count = out.size() - start;
        if (count >= BYTE_COUNT - 2) {
            throw new InputException("a ROOT object cannot be larger than 1 GB: write several smaller files");
        }
        out.overwrite(start - 4, count | BYTE_COUNT);
    }
}
