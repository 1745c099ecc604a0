package org.laddermc.cli.run;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.laddermc.cli.files.HistogramOutputs;
import org.laddermc.io.FileNames;
import org.laddermc.io.InputException;
import org.laddermc.io.LineReader;

/**
 * One of {@code count} consecutive, equal parts of a run. In order, the parts hold exactly the events of the whole.
 *
 * @param index its position, from 1
 */
public record Shard(int index, int count) {
    /** The whole run. */
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    /** Reads {@code K/N}. */
    public static Shard parse(String text) {
        Matcher match = FORM.matcher(text.strip());
        if (match.matches()) {
            Shard shard = new Shard(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
            if (shard.index >= 1 && shard.index <= shard.count) {
                return shard;
            }
        }
        throw new InputException("--shard: expected K/N with K from 1 to N, but found " + LineReader.quote(text));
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

    /** Returns this part's name for a file: {@code z-03of20.lhe.gz} for {@code z.lhe.gz}. They sort in order. */
    public Path name(Path file) {
        if (FileNames.isPipe(file) || file.getFileName() == null) {
            return file;
        }
        String stem = FileNames.stem(HistogramOutputs.hasRootEnding(file) ? Path.of(FileNames.stem(file)) : file);
        String zeros = "0"
                .repeat(String.valueOf(count).length() - String.valueOf(index).length());
        String endings = file.getFileName().toString().substring(stem.length());
        return file.resolveSibling(stem + "-" + zeros + index + "of" + count + endings);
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
