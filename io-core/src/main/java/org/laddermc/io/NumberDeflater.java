package org.laddermc.io;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * Writes a gzip member (RFC 1952 and 1951) of text that is mostly numbers. A general compressor spends its time in
 * searching random digits for repeats. Here the Huffman code is prepared from the start of the text, and there is no
 * search: about once a word, one table says where the same eight bytes stood last.
 */
final class NumberDeflater {
    /** The code is fitted to this many bytes. */
    private static final int SAMPLE = 1 << 15;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final byte[] GZIP_HEADER = {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 0, (byte) 0xff};
    private static final int END_OF_BLOCK = 256;
    private static final int SYMBOLS = 286;
    private static final int DISTANCES = 30;
    private static final int WINDOW = 1 << 15;
    private static final int LONGEST = 256;
    private static final int HASH_BITS = 13;
    private static final long ONES = 0x0101_0101_0101_0101L;
    private static final long TOPS = ONES << 7;

    /** Stands for a byte beyond the step, and has no bits in the code. */
    private static final int NO_BYTE = 0x80;

    /** The most bits that can be added at once. */
    private static final int ROOM = 56;

    private final byte[] text;

    /** By their hash, the eight bytes that were last met, and their place. */
    private final long[] met = new long[1 << HASH_BITS];

    private final int[] places = new int[1 << HASH_BITS];

    /** For two ASCII bytes, the first lowest: their code, above a byte that holds its length. */
    private final long[] pairs = new long[(NO_BYTE << 8 | NO_BYTE) + 1];

    private final int[] symbolCounts = new int[SYMBOLS];
    private final int[] distanceCounts = new int[DISTANCES];

    private byte[] packed;
    private int size;
    private long bits;
    private int bitCount;

    private NumberDeflater(byte[] text, int length) {
        this.text = text;
        packed = new byte[length / 2 + SAMPLE];
    }

    /** Returns whether a text is long enough for this method, and rich enough in digits. */
    static boolean suits(byte[] text, int length) {
        int digits = 0;
        for (int i = 0; length >= 2 * SAMPLE && i < SAMPLE / 8; i++) {
            digits += text[length / 2 + i] >= '0' && text[length / 2 + i] <= '9' ? 1 : 0;
        }
        return digits > SAMPLE / 8 / 4;
    }

    /** Returns the gzip member of any bytes. */
    static ByteBuffer gzip(byte[] text, int length) {
        return new NumberDeflater(text, length).member(length);
    }

    private ByteBuffer member(int length) {
        Arrays.fill(places, -1);
        count(Math.max(length - SAMPLE, 0) / 2, Math.min(length, (length + SAMPLE) / 2));
        HuffmanCode symbols = new HuffmanCode(symbolCounts);
        HuffmanCode distances = new HuffmanCode(distanceCounts);
        for (byte value : GZIP_HEADER) {
            put(value & 0xff, 8);
        }
        blockHeader(symbols, distances);
        fillPairs(symbols);
        Arrays.fill(places, -1);
        int at = 0;
        while (at < length) {
            // No byte takes more than two, and a step goes at most one repeat beyond its end.
            int end = Math.min(length, at + SAMPLE / 4);
            if (packed.length - size < SAMPLE) {
                packed = Arrays.copyOf(packed, 2 * packed.length);
            }
            at = encode(at, end, length, symbols, distances);
        }
        put(symbols.words[END_OF_BLOCK], symbols.lengths[END_OF_BLOCK]);
        put(0, -bitCount & 7);
        CRC32 checksum = new CRC32();
        checksum.update(text, 0, length);
        put(checksum.getValue(), 32);
        put(length, 32);
        return ByteBuffer.wrap(packed, 0, size);
    }

    /** Counts the symbols that {@link #encode} would write for a stretch. */
    private void count(int from, int to) {
        boolean inNumber = false;
        for (int at = from; at + Long.BYTES <= to; ) {
            long word = (long) LONGS.get(text, at);
            int earlier = inNumber ? -1 : lastPlace(word, at);
            if (earlier >= 0) {
                int length = repeat(earlier, at, to);
                symbolCounts[lengthSymbol(length)]++;
                distanceCounts[distanceSymbol(at - earlier)]++;
                at += length;
            } else {
                long blanks = blanks(word);
                for (int end = at + (blanks == 0 ? Long.BYTES : marked(throughLast(blanks))); at < end; at++) {
                    symbolCounts[text[at] & 0xff]++;
                }
                inNumber = stopsInNumber(word, blanks);
            }
        }
    }

    private void fillPairs(HuffmanCode symbols) {
        for (int second = 0; second <= NO_BYTE; second++) {
            long word = second == NO_BYTE ? 0 : symbols.words[second];
            int length = second == NO_BYTE ? 0 : symbols.lengths[second];
            for (int first = 0; first < NO_BYTE; first++) {
                int shift = symbols.lengths[first];
                pairs[second << 8 | first] = (symbols.words[first] | word << shift) << 8 | shift + length;
            }
        }
    }

    /** The last and only block has its own codes, whose lengths are given in four bits each. */
    private void blockHeader(HuffmanCode symbols, HuffmanCode distances) {
        put(0b101, 3);
        put(SYMBOLS - 257, 5);
        put(DISTANCES - 1, 5);
        put(19 - 4, 4);
        for (int i = 0; i < 19; i++) {
            put(i < 3 ? 0 : 4, 3);
        }
        for (HuffmanCode code : new HuffmanCode[] {symbols, distances}) {
            for (int length : code.lengths) {
                put(Integer.reverse(length) >>> 28, 4);
            }
        }
    }

    /** Writes the text from {@code start} to about {@code end}, and returns where it has stopped. */
    private int encode(int start, int end, int length, HuffmanCode symbols, HuffmanCode distances) {
        int at = start;
        boolean inNumber = false;
        for (int last = Math.min(end, length - Long.BYTES); at < last; ) {
            long word = (long) LONGS.get(text, at);
            int earlier = inNumber ? -1 : lastPlace(word, at);
            if (earlier >= 0) {
                int repeated = repeat(earlier, at, length);
                putRepeat(repeated, at - earlier, symbols, distances);
                at += repeated;
                continue;
            }
            // All eight bytes are looked up, and those beyond the step have no bits: a loop of that length would be
            // mispredicted.
            long blanks = blanks(word);
            long beyond = 0;
            int step = Long.BYTES;
            if (blanks != 0) {
                long within = throughLast(blanks);
                beyond = within ^ TOPS;
                step = marked(within);
            }
            long kept = word & ~(TOPS | beyond - (beyond >>> 7)) | beyond;
            long first = pairs[(char) kept];
            long second = pairs[(char) (kept >>> 16)];
            long third = pairs[(char) (kept >>> 32)];
            long fourth = pairs[(char) (kept >>> 48)];
            int total = (byte) (first + second + third + fourth);
            if (total > ROOM || (word & TOPS) != 0) {
                putBytes(at, at + step, symbols);
            } else {
                // A shift takes only the lowest bits of its count, which are the pair's length.
                put(((fourth >>> 8 << third | third >>> 8) << second | second >>> 8) << first | first >>> 8, total);
            }
            at += step;
            inNumber = stopsInNumber(word, blanks);
        }
        if (end < length) {
            return Math.max(at, putBytes(at, end, symbols));
        }
        return putBytes(at, length, symbols);
    }

    /** Returns whether eight bytes stop within a number, whose rest is then not worth a look-up. */
    private static boolean stopsInNumber(long word, long blanks) {
        return blanks == 0 && (char) ((word >>> 56) - '0') < 10;
    }

    /** Marks the spaces and line ends of eight bytes by their top bits. A step reaches to the last, or takes all. */
    private static long blanks(long word) {
        return ~(word | (word & ~TOPS) + (0x7f - ' ') * ONES) & TOPS;
    }

    /** Marks every byte up to the last marked one. */
    private static long throughLast(long marks) {
        long all = marks | marks >>> 8;
        all |= all >>> 16;
        return all | all >>> 32;
    }

    private static int marked(long marks) {
        return (int) ((marks >>> 7) * ONES >>> 56);
    }

    /** Returns where in the window these eight bytes were last met, or −1, and notes their new place. */
    private int lastPlace(long word, int at) {
        int slot = (int) (word * 0x9e37_79b9_7f4a_7c15L >>> Long.SIZE - HASH_BITS);
        int earlier = met[slot] == word ? places[slot] : -1;
        met[slot] = word;
        places[slot] = at;
        return at - earlier <= WINDOW ? earlier : -1;
    }

    /** Returns the length of a repeat that has at least eight bytes. */
    private int repeat(int earlier, int at, int end) {
        int length = Long.BYTES;
        while (length < LONGEST && at + length + Long.BYTES <= end) {
            long difference = (long) LONGS.get(text, earlier + length) ^ (long) LONGS.get(text, at + length);
            if (difference != 0) {
                return length + (Long.numberOfTrailingZeros(difference) >> 3);
            }
            length += Long.BYTES;
        }
        return length;
    }

    /** Java's quick compiler has an instruction for this, and none for counting zeros. */
    private static int log2(int small) {
        return Math.getExponent((float) small);
    }

    private static int lengthBits(int length) {
        return log2(length - 3) - 2;
    }

    private static int lengthSymbol(int length) {
        return 257 + 4 * lengthBits(length) + (length - 3 >> lengthBits(length));
    }

    private static int distanceBits(int distance) {
        return log2(distance - 1 | 2) - 1;
    }

    private static int distanceSymbol(int distance) {
        return 2 * distanceBits(distance) + (distance - 1 >> distanceBits(distance));
    }

    private void putRepeat(int length, int distance, HuffmanCode symbols, HuffmanCode distances) {
        putSymbol(symbols, lengthSymbol(length), length - 3, lengthBits(length));
        putSymbol(distances, distanceSymbol(distance), distance - 1, distanceBits(distance));
    }

    /** Writes a symbol, and after it the lowest {@code extra} bits of a value. */
    private void putSymbol(HuffmanCode code, int symbol, int value, int extra) {
        put(
                code.words[symbol] | (long) (value & (1 << extra) - 1) << code.lengths[symbol],
                code.lengths[symbol] + extra);
    }

    private int putBytes(int from, int to, HuffmanCode symbols) {
        for (int at = from; at < to; at++) {
            putSymbol(symbols, text[at] & 0xff, 0, 0);
        }
        return to;
    }

    private void put(long value, int count) {
        long all = bits | value << bitCount;
        int total = bitCount + count;
        LONGS.set(packed, size, all);
        size += total >> 3;
        bits = all >>> (total & ~7);
        bitCount = total & 7;
    }
}
