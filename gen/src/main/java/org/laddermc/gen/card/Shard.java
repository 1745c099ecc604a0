package org.laddermc.gen.card;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.laddermc.io.InputException;

/**
 * One of {@code count} consecutive, equal parts of a run. In order, the parts hold exactly the events of the whole.
 *
 * @param index its position, from 1
 */
public record Shard(int index, int count) {
    /** The whole run. */
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    /** Returns the part that a card asks for. */
    public static Shard of(CardValues card) {
        return card.find(Settings.SHARD).orElse(WHOLE);
    }

    /** Reads {@code K/N}. */
    static Shard parse(String text) {
        Matcher match = FORM.matcher(text.strip());
        if (match.matches()) {
            Shard shard = new Shard(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
            if (shard.index >= 1 && shard.index <= shard.count) {
                return shard;
            }
        }
        throw new BadValue();
    }

    /** Returns whether it is the only part. */
    public boolean isWhole() {
        return count == 1;
    }

    /** Refuses a run that is too small to give each part an event. */
    public void requireEnough(long events) {
        if (events < count) {
            throw new InputException(events + " events cannot be split into " + count + " shards");
        }
    }

    /** Returns how many of a run's events come before this part. */
    public long start(long events) {
        return boundary(index - 1, events);
    }

    /** Returns how many of a run's events come before the next part. */
    public long end(long events) {
        return boundary(index, events);
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }

    private long boundary(int parts, long events) {
        return BigInteger.valueOf(events)
                .multiply(BigInteger.valueOf(parts))
                .divide(BigInteger.valueOf(count))
                .longValue();
    }
}
