package org.laddermc.io.root;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Packs one column into baskets, and remembers where they went. */
final class Branch<T> {
    private static final int BASKET_VERSION = 3;
    private static final int BASKET_FIELDS = 19;
    private static final int FEWEST_SLOTS = 10;

    private final Column<T> column;
    private final String tree;
    private final int keyLength;
    private final IntStream.Builder lengths = IntStream.builder();
    private final LongStream.Builder positions = LongStream.builder();
    private final LongStream.Builder firstEntries = LongStream.builder();
    private int baskets;
    private long entries;
    private long plainBytes;
    private long storedBytes;
    private int longestArray;

    /**
     * The numbers of some entries, ready for the file.
     *
     * @param fields what a basket adds to its key
     * @param longestArray the most numbers in one entry
     */
    record Basket(int entries, byte[] fields, Payload payload, int longestArray) {}

    Branch(Column<T> column, String tree) {
        this.column = column;
        this.tree = tree;
        keyLength = key(0, new byte[BASKET_FIELDS]).length();
    }

    /** Packs and compresses the entries without changing the branch. Safe to call from several threads. */
    Basket pack(List<T> batch) {
        int size = column.type().size;
        Bytes data = new Bytes(batch.size() * size);
        int[] starts = new int[batch.size()];
        int longest = 0;
        for (int i = 0; i < starts.length; i++) {
            starts[i] = data.size();
            column.values().accept(batch.get(i), data);
            longest = Math.max(longest, (data.size() - starts[i]) / size);
        }
        int last = keyLength + data.size();
        if (isArray()) {
            // Where each entry starts, counted from the start of the key; the table has one slot to spare.
            data.int32(starts.length + 1);
            for (int start : starts) {
                data.int32(keyLength + start);
            }
            data.int32(0);
        }
        Bytes fields = new Bytes(BASKET_FIELDS)
                .int16(BASKET_VERSION)
                .int32(Math.max(TreeClasses.BASKET_SIZE, keyLength + data.size()))
                .int32(isArray() ? starts.length + 1 : size)
                .int32(starts.length)
                .int32(last)
                .int8(0); // the numbers follow the key, instead of being part of it
        return new Basket(starts.length, fields.toArray(), Payload.zstd(data.toArray()), longest);
    }

    void append(Basket basket, Records records) {
        positions.accept(records.end());
        firstEntries.accept(entries);
        int length = records.append(key(records.end(), basket.fields()), basket.payload());
        lengths.accept(length);
        baskets++;
        entries += basket.entries();
        plainBytes += keyLength + basket.payload().length();
        storedBytes += length;
        longestArray = Math.max(longestArray, basket.longestArray());
    }

    /** Returns the {@code TBranch}. Nothing can be appended afterwards. */
    RootObject describe(RootObject leaf) {
        int slots = Math.max(FEWEST_SLOTS, baskets + 1);
        return TreeClasses.branch()
                .named(column.name(), column.title())
                .set("fEntryOffsetLen", isArray() ? 1000 : 0)
                .set("fWriteBasket", baskets)
                .set("fEntryNumber", entries)
                .set("fMaxBaskets", slots)
                .set("fEntries", entries)
                .set("fTotBytes", plainBytes)
                .set("fZipBytes", storedBytes)
                .set("fLeaves", CoreClasses.objectArray(List.of(leaf)))
                .set("fBasketBytes", Arrays.copyOf(lengths.build().toArray(), slots))
                .set(
                        "fBasketEntry",
                        Arrays.copyOf(firstEntries.add(entries).build().toArray(), slots))
                .set("fBasketSeek", Arrays.copyOf(positions.build().toArray(), slots));
    }

    Column<T> column() {
        return column;
    }

    long plainBytes() {
        return plainBytes;
    }

    long storedBytes() {
        return storedBytes;
    }

    int longestArray() {
        return longestArray;
    }

    private boolean isArray() {
        return column.shape() == Column.Shape.ARRAY;
    }

    /** A basket's key is always wide, so its length is known before its position is. */
    private Key key(long position, byte[] fields) {
        return new Key("TBasket", column.name(), tree, position, Records.BEGIN, true, fields);
    }
}
