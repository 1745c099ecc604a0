package org.laddermc.io.root;

import static org.laddermc.io.root.CoreClasses.FILL;
import static org.laddermc.io.root.CoreClasses.NAMED;
import static org.laddermc.io.root.Member.Type.BOOL;
import static org.laddermc.io.root.Member.Type.COUNTER;
import static org.laddermc.io.root.Member.Type.DOUBLE;
import static org.laddermc.io.root.Member.Type.INT;
import static org.laddermc.io.root.Member.Type.LONG;
import static org.laddermc.io.root.Member.Type.UNSIGNED_CHAR;

import org.laddermc.io.root.Member.Inner;
import org.laddermc.io.root.Member.Pointer;

/** ROOT's tree classes, with the values that a new one has in ROOT. */
final class TreeClasses {
    /** The size that ROOT gives a basket unless told otherwise. */
    static final int BASKET_SIZE = 32_000;

    private static final long NO_LIMIT = 1_000_000_000_000L;
    private static final int NO_OBJECT_REFERENCES = 1 << 22;

    private static final Inner FEATURES = new Inner(
            "fIOFeatures",
            RootClass.of("ROOT::TIOFeatures", 1, RootClass.Layout.FOREIGN, UNSIGNED_CHAR.named("fIOBits")),
            1);

    static final RootClass TREE = RootClass.of(
            "TTree",
            20,
            NAMED.base(),
            CoreClasses.LINE.base(),
            FILL.base(),
            CoreClasses.MARKER.base(),
            LONG.named("fEntries"),
            LONG.named("fTotBytes"),
            LONG.named("fZipBytes"),
            LONG.named("fSavedBytes"),
            LONG.named("fFlushedBytes"),
            DOUBLE.named("fWeight", 1),
            INT.named("fTimerInterval"),
            INT.named("fScanField", 25),
            INT.named("fUpdate"),
            INT.named("fDefaultEntryOffsetLen", 1000),
            COUNTER.named("fNClusterRange"),
            LONG.named("fMaxEntries", NO_LIMIT),
            LONG.named("fMaxEntryLoop", NO_LIMIT),
            LONG.named("fMaxVirtualSize"),
            LONG.named("fAutoSave", -300_000_000),
            LONG.named("fAutoFlush", -30_000_000),
            LONG.named("fEstimate", 1_000_000),
            LONG.array("fClusterRangeEnd", "fNClusterRange"),
            LONG.array("fClusterSize", "fNClusterRange"),
            FEATURES,
            objects("fBranches"),
            objects("fLeaves"),
            new Pointer("fAliases", "TList"),
            new Inner("fIndexValues", CoreClasses.DOUBLES, 24),
            new Inner("fIndex", CoreClasses.INTS, 24),
            new Pointer("fTreeIndex", "TVirtualIndex"),
            new Pointer("fFriends", "TList"),
            new Pointer("fUserInfo", "TList"),
            new Pointer("fBranchRef", "TBranchRef"));

    private static final RootClass BRANCH = RootClass.of(
            "TBranch",
            13,
            NAMED.base(),
            FILL.base(),
            INT.named("fCompress", Payload.ZSTD),
            INT.named("fBasketSize", BASKET_SIZE),
            INT.named("fEntryOffsetLen"),
            INT.named("fWriteBasket"),
            LONG.named("fEntryNumber"),
            FEATURES,
            INT.named("fOffset"),
            COUNTER.named("fMaxBaskets"),
            INT.named("fSplitLevel"),
            LONG.named("fEntries"),
            LONG.named("fFirstEntry"),
            LONG.named("fTotBytes"),
            LONG.named("fZipBytes"),
            objects("fBranches"),
            objects("fLeaves"),
            objects("fBaskets"),
            INT.array("fBasketBytes", "fMaxBaskets"),
            LONG.array("fBasketEntry", "fMaxBaskets"),
            LONG.array("fBasketSeek", "fMaxBaskets"),
            new Member.Text("fFileName"));

    private static final RootClass LEAF = RootClass.of(
            "TLeaf",
            2,
            NAMED.base(),
            INT.named("fLen", 1),
            INT.named("fLenType"),
            INT.named("fOffset"),
            BOOL.named("fIsRange"),
            BOOL.named("fIsUnsigned"),
            new Pointer("fLeafCount", "TLeaf"));

    private TreeClasses() {}

    static RootObject branch() {
        return BRANCH.create().set("fBits", CoreClasses.USUAL_BITS | NO_OBJECT_REFERENCES);
    }

    static RootObject leaf(Member.Type type) {
        String name =
                switch (type) {
                    case INT -> "TLeafI";
                    case LONG -> "TLeafL";
                    case DOUBLE -> "TLeafD";
                    default -> throw new IllegalArgumentException("no leaf of type " + type);
                };
        return RootClass.of(name, 1, LEAF.base(), type.named("fMinimum"), type.named("fMaximum"))
                .create()
                .set("fLenType", type.size);
    }

    private static Inner objects(String name) {
        return new Inner(name, CoreClasses.OBJECT_ARRAY, 64);
    }
}
