package org.laddermc.run.outputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.laddermc.gen.card.Shard;

class ShardTest {
    @Test
    void theLargestRunSplitsWithoutOverflow() {
        Shard last = new Shard(500_000_000, 500_000_000);
        assertThat(last.start(1_000_000_000_000L)).isEqualTo(999_999_998_000L);
        assertThat(last.end(1_000_000_000_000L)).isEqualTo(1_000_000_000_000L);
    }

    @Test
    void namesKeepTheirFolderAndEndings() {
        assertThat(ShardFiles.name(new Shard(3, 120), Path.of("out/z.13tev.lhe.gz")))
                .isEqualTo(Path.of("out/z.13tev-003of120.lhe.gz"));
        assertThat(ShardFiles.name(new Shard(1, 2), Path.of("z.histos.root"))).isEqualTo(Path.of("z-1of2.histos.root"));
        assertThat(ShardFiles.name(new Shard(3, 120), Path.of("-"))).isEqualTo(Path.of("-"));
    }
}
