package org.laddermc.io;

import org.jspecify.annotations.Nullable;

/**
 * Delivers the records of a text file, such as events, in turn. After damage it says how many were whole, and calls
 * damage at the very end of the file what it is: a file cut short.
 */
public final class RecordReader<T> {
    /** Reads one record. */
    @FunctionalInterface
    public interface Parser<T> {
        /** Returns the record of this number, from 1, or null at a clean end. */
        @Nullable
        T read(long number);
    }

    private final LineReader lines;
    private final String noun;
    private final Parser<T> parser;
    private long whole;
    private boolean ended;
    private @Nullable T ahead;
    private @Nullable InputException damage;

    /** Creates a reader whose messages call a record {@code noun}. */
    public RecordReader(LineReader lines, String noun, Parser<T> parser) {
        this.lines = lines;
        this.noun = noun;
        this.parser = parser;
    }

    /** Returns the next record without taking it, or null if it is missing or damaged. */
    public @Nullable T peek() {
        if (ahead == null && !ended) {
            try {
                ahead = parser.read(whole + 1);
            } catch (InputException e) {
                damage = explained(e);
            }
            ended = ahead == null;
        }
        return ahead;
    }

    /** Takes the next record, or returns null at a clean end. */
    public @Nullable T next() {
        T record = peek();
        if (damage != null) {
            throw damage;
        }
        ahead = null;
        whole += record == null ? 0 : 1;
        return record;
    }

    private InputException explained(InputException cause) {
        String what = lines.ended()
                ? lines.error("the file is cut short inside " + noun + " " + (whole + 1))
                        .getMessage()
                : cause.getMessage();
        String before = whole <= 1
                ? (whole == 0 ? "no " : "1 ") + noun + " before it is"
                : whole + " " + noun + "s before it are";
        return new InputException(what + "; " + before + " whole", cause);
    }
}
