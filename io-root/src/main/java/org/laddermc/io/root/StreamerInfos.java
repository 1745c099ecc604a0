package org.laddermc.io.root;

import static org.laddermc.io.root.CoreClasses.NAMED;
import static org.laddermc.io.root.CoreClasses.OBJECT;
import static org.laddermc.io.root.Member.Type.INT;
import static org.laddermc.io.root.Member.Type.UNSIGNED_INT;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.laddermc.io.root.Member.Text;

/** A file's StreamerInfo record, which tells readers how each class in the file is stored. */
final class StreamerInfos {
    private static final int OBJECT_CODE = 61;
    private static final int ANY_CODE = 62;
    private static final int OWNED_CODE = 63;
    private static final int POINTER_CODE = 64;
    private static final int STRING_CODE = 65;
    private static final int ARRAY_CODE_OFFSET = 40;

    private static final RootClass INFO = RootClass.of(
            "TStreamerInfo",
            9,
            NAMED.base(),
            UNSIGNED_INT.named("fCheckSum"),
            INT.named("fClassVersion"),
            new Member.Pointer("fElements", "TObjArray"));

    private static final RootClass ELEMENT = RootClass.of(
            "TStreamerElement",
            4,
            NAMED.base(),
            INT.named("fType"),
            INT.named("fSize"),
            INT.named("fArrayLength"),
            INT.named("fArrayDim"),
            INT.named("fMaxIndex[0]"),
            INT.named("fMaxIndex[1]"),
            INT.named("fMaxIndex[2]"),
            INT.named("fMaxIndex[3]"),
            INT.named("fMaxIndex[4]"),
            new Text("fTypeName"));

    private static final RootClass BASE = RootClass.of("TStreamerBase", 3, ELEMENT.base(), INT.named("fBaseVersion"));

    private static final RootClass COUNTED = RootClass.of(
            "TStreamerBasicPointer",
            2,
            ELEMENT.base(),
            INT.named("fCountVersion"),
            new Text("fCountName"),
            new Text("fCountClass"));

    private StreamerInfos() {}

    /** Returns the list that describes the given classes and all that they are made of. */
    static RootObject describe(Collection<RootClass> classes) {
        Map<String, RootObject> infos = new LinkedHashMap<>();
        classes.forEach(type -> add(type, infos));
        add(CoreClasses.STRING, infos);
        return CoreClasses.list(List.copyOf(infos.values()));
    }

    private static void add(RootClass type, Map<String, RootObject> infos) {
        if (type.layout() == RootClass.Layout.ARRAY || infos.containsKey(type.name())) {
            return;
        }
        List<RootObject> elements = new ArrayList<>();
        for (Member member : type.members()) {
            elements.add(element(type, member).set("fName", member.name()).set("fTypeName", member.typeName()));
        }
        infos.put(
                type.name(),
                INFO.create()
                        .named(type.name(), "")
                        .set("fCheckSum", type.checksum())
                        .set("fClassVersion", type.version())
                        .set("fElements", CoreClasses.objectArray(elements)));
        for (Member member : type.members()) {
            member.needs().forEach(needed -> add(needed, infos));
        }
    }

    /** The titles matter: ROOT finds an array's counter, and that a pointer is never null, in them. */
    private static RootObject element(RootClass owner, Member member) {
        if (member instanceof Member.Base base) {
            int code = base.type().equals(OBJECT) ? 66 : base.type().equals(NAMED) ? 67 : 0;
            return element(BASE, code, 0)
                    .set("fMaxIndex[1]", base.type().checksum())
                    .set("fBaseVersion", base.type().version());
        }
        if (member instanceof Member.Scalar scalar) {
            return element("TStreamerBasicType", scalar.type().code, scalar.type().size);
        }
        if (member instanceof Member.Counted counted) {
            RootClass counting = owner.lineage().stream()
                    .filter(type -> type.declares(counted.counter()))
                    .findFirst()
                    .orElseThrow();
            return element(COUNTED, ARRAY_CODE_OFFSET + counted.type().code, counted.type().size)
                    .set("fTitle", "[" + counted.counter() + "]")
                    .set("fCountVersion", counting.version())
                    .set("fCountName", counted.counter())
                    .set("fCountClass", counting.name());
        }
        if (member instanceof Member.Inner inner) {
            return inner.type().lineage().contains(OBJECT)
                    ? element("TStreamerObject", OBJECT_CODE, inner.size())
                    : element("TStreamerObjectAny", ANY_CODE, inner.size());
        }
        if (member instanceof Member.Owned) {
            return element("TStreamerObjectPointer", OWNED_CODE, 8).set("fTitle", "->");
        }
        return member instanceof Text
                ? element("TStreamerString", STRING_CODE, 24)
                : element("TStreamerObjectPointer", POINTER_CODE, 8);
    }

    private static RootObject element(String kind, int code, int size) {
        return element(RootClass.of(kind, 2, ELEMENT.base()), code, size);
    }

    private static RootObject element(RootClass kind, int code, int size) {
        return kind.create().set("fType", code).set("fSize", size);
    }
}
