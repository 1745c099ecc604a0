package org.laddermc.io;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Delivers the records of a text file, such as events, in turn. After damage it says how many were whole, and calls
 * damage at the very end of the file what it is: a file cut short.
 */
public final class RecordReader<T> {
    /** Reads one record. */
    public interface Parser<T> {
        /** Returns the record of this number, from 1, or null at a clean end. */
        @Nullable
        T read(long number);

        /** Moves from damage towards the next record, and returns false if what follows must not be read. */
        boolean recover();
    }

    /** How many damaged records are passed in the search for a whole first one. */
    private static final int PATIENCE = 100;

    private final LineReader lines;
    private final String noun;
    private final Parser<T> parser;
    private long whole;
    private boolean ended;
    private @Nullable T ahead;
    private boolean damaged;
    /** The damage that lies before {@link #ahead}. */
    private final Deque<InputException> damage = new ArrayDeque<>();

    /** Creates a reader whose messages call a record {@code noun}. */
    public RecordReader(LineReader lines, String noun, Parser<T> parser) {
        this.lines = lines;
        this.noun = noun;
        this.parser = parser;
    }

    /** Returns the next record without taking it, or null if it is missing or damaged. */
    public @Nullable T peek() {
        if (damage.isEmpty()) {
            readAhead();
        }
        return damage.isEmpty() ? ahead : null;
    }

    /** Returns the next whole record without taking it, or null. Damage before it is still reported in its turn. */
    public @Nullable T peekWhole() {
        while (ahead == null && !ended && damage.size() < PATIENCE) {
            readAhead();
        }
        return ahead;
    }

    /** Passes over the damage that {@link #next} has reported, and returns whether more may follow. */
    public boolean skipDamage() {
        damage.poll();
        return !ended || !damage.isEmpty();
    }

    private void readAhead() {
        if (ahead != null || ended) {
            return;
        }
        try {
            ahead = !damaged || parser.recover() ? parser.read(whole + 1) : null;
            damaged = false;
            ended = ahead == null;
        } catch (InputException e) {
            damage.add(explained(e));
            damaged = true;
            ended = lines.ended() || lines.failed();
        }
    }

    /** Takes the next record, or returns null at a clean end. */
    public @Nullable T next() {
        T record = peek();
        if (!damage.isEmpty()) {
            throw damage.element();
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
