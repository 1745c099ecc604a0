package org.laddermc.io.root;

import static org.laddermc.io.root.Member.Type.BITS;
import static org.laddermc.io.root.Member.Type.DOUBLE;
import static org.laddermc.io.root.Member.Type.FLOAT;
import static org.laddermc.io.root.Member.Type.INT;
import static org.laddermc.io.root.Member.Type.SHORT;
import static org.laddermc.io.root.Member.Type.UNSIGNED_INT;

import java.util.List;
import org.laddermc.io.root.Member.Text;
import org.laddermc.io.root.RootClass.Layout;

/** ROOT's base classes and collections, as ROOT 6.20 to 6.26 store them. */
final class CoreClasses {
    /** The status bits of an object that is on the heap and not deleted. */
    static final int USUAL_BITS = 0x0300_0000;

    /** The status bit that keeps a parameter from being summed when files are merged. */
    static final int MERGE_KEEPS_FIRST = 1 << 19;

    static final RootClass OBJECT = RootClass.of(
            "TObject", 1, Layout.UNCOUNTED, UNSIGNED_INT.named("fUniqueID"), BITS.named("fBits", USUAL_BITS));

    static final RootClass STRING = RootClass.of("TString", 2);

    static final RootClass NAMED = RootClass.of("TNamed", 1, OBJECT.base(), new Text("fName"), new Text("fTitle"));

    static final RootClass OBJECT_STRING = RootClass.of("TObjString", 1, OBJECT.base(), new Text("fString"));

    static final RootClass PARAMETER =
            RootClass.of("TParameter<double>", 2, OBJECT.base(), new Text("fName"), DOUBLE.named("fVal"));

    static final RootClass LINE = RootClass.of(
            "TAttLine", 2, SHORT.named("fLineColor", 602), SHORT.named("fLineStyle", 1), SHORT.named("fLineWidth", 1));

    static final RootClass FILL =
            RootClass.of("TAttFill", 2, SHORT.named("fFillColor"), SHORT.named("fFillStyle", 1001));

    static final RootClass MARKER = RootClass.of(
            "TAttMarker",
            2,
            SHORT.named("fMarkerColor", 1),
            SHORT.named("fMarkerStyle", 1),
            FLOAT.named("fMarkerSize", 1));

    private static final RootClass COLLECTION =
            RootClass.of("TCollection", 3, OBJECT.base(), new Text("fName"), INT.named("fSize"));

    // The next two checksums cover members that are never stored, so they do not follow from a description.
    private static final RootClass SEQUENCE =
            new RootClass("TSeqCollection", 0, 0xFC6C3BC6, Layout.PLAIN, List.of(COLLECTION.base()));

    static final RootClass DOUBLES = new RootClass("TArrayD", 1, 0x7139EF34, Layout.ARRAY, List.of());

    /** Only ever stored empty and as a member, where no checksum is recorded. */
    static final RootClass INTS = new RootClass("TArrayI", 1, 0, Layout.ARRAY, List.of());

    static final RootClass LIST = RootClass.of("TList", 5, Layout.LIST, SEQUENCE.base());

    static final RootClass OBJECT_ARRAY = RootClass.of(
            "TObjArray", 3, Layout.OBJECT_ARRAY, SEQUENCE.base(), INT.named("fLowerBound"), INT.named("fLast"));

    private CoreClasses() {}

    static RootObject doubles(double[] numbers) {
        return DOUBLES.create().set(RootObject.CONTENTS, numbers);
    }

    static RootObject list(List<RootObject> items) {
        return LIST.create().set(RootObject.CONTENTS, items);
    }

    static RootObject objectArray(List<RootObject> items) {
        return OBJECT_ARRAY.create().set(RootObject.CONTENTS, items);
    }
}
