package org.laddermc.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ShardTest {
    @Test
    void theLargestRunSplitsWithoutOverflow() {
        Shard last = Shard.parse("500000000/500000000");
        assertThat(last.start(1_000_000_000_000L)).isEqualTo(999_999_998_000L);
        assertThat(last.end(1_000_000_000_000L)).isEqualTo(1_000_000_000_000L);
    }

    @Test
    void namesKeepTheirFolderAndEndings() {
        assertThat(new Shard(3, 120).name(Path.of("out/z.13tev.lhe.gz")))
                .isEqualTo(Path.of("out/z.13tev-003of120.lhe.gz"));
        assertThat(new Shard(1, 2).name(Path.of("z.histos.root"))).isEqualTo(Path.of("z-1of2.histos.root"));
        assertThat(new Shard(3, 120).name(Path.of("-"))).isEqualTo(Path.of("-"));
    }
}
