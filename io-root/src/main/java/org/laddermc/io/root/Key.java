package org.laddermc.io.root;

/**
 * The header of a record.
 *
 * @param position where the record starts
 * @param directory where the record of its directory starts
 * @param wide whether the two positions take 64 bits
 * @param tail what the record's class adds to its key
 */
record Key(String className, String name, String title, long position, long directory, boolean wide, byte[] tail) {
    /** Every date in a file: 1 January 1995, the start of ROOT's calendar. The same run then gives the same bytes. */
    static final int DATE = 1 << 22 | 1 << 17;

    /** Past this position ROOT goes over to 64 bits. */
    static final long LAST_NARROW_POSITION = 2_000_000_000L;

    /** What a structure adds to its version when its positions take 64 bits. */
    static final int WIDE_VERSION = 1000;

    /** Names and titles are held to this many characters, because a key's length has 15 bits. */
    static final int LONGEST_TEXT = 4000;

    private static final int VERSION = 4;
    private static final Payload NOTHING = Payload.plain(new byte[0]);

    static Key of(String className, String name, String title, long position, long directory) {
        String shortTitle = title.substring(0, Math.min(title.length(), LONGEST_TEXT));
        return new Key(className, name, shortTitle, position, directory, position > LAST_NARROW_POSITION, new byte[0]);
    }

    int length() {
        return bytes(NOTHING).length;
    }

    byte[] bytes(Payload payload) {
        byte[] rest = new Bytes()
                .position(position, wide)
                .position(directory, wide)
                .string(className)
                .string(name)
                .string(title)
                .raw(tail)
                .toArray();
        int length = 18 + rest.length;
        return new Bytes(length)
                .int32(length + payload.stored().length)
                .int16(wide ? VERSION + WIDE_VERSION : VERSION)
                .int32(payload.length())
                .int32(DATE)
                .int16(length)
                .int16(1) // the cycle
                .raw(rest)
                .toArray();
    }
}
