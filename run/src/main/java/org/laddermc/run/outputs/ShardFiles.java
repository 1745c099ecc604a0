package org.laddermc.run.outputs;

import java.nio.file.Path;
import org.laddermc.gen.card.Shard;
import org.laddermc.io.FileNames;

/** The names of a shard's files. */
public final class ShardFiles {
    private ShardFiles() {}

    /** Returns a shard's name for a file: {@code z-03of20.lhe.gz} for {@code z.lhe.gz}. They sort in order. */
    public static Path name(Shard shard, Path file) {
        if (FileNames.isPipe(file) || file.getFileName() == null) {
            return file;
        }
        String stem = FileNames.stem(HistogramOutputs.hasRootEnding(file) ? Path.of(FileNames.stem(file)) : file);
        String zeros = "0"
                .repeat(String.valueOf(shard.count()).length()
                        - String.valueOf(shard.index()).length());
        String endings = file.getFileName().toString().substring(stem.length());
        return file.resolveSibling(stem + "-" + zeros + shard.index() + "of" + shard.count() + endings);
    }
}
