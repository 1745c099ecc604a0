package org.laddermc.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressLogTest {
    @Test
    void linesComeEverMoreRarelyWithTheTimeLeft() {
        List<String> lines = new ArrayList<>();
        long[] seconds = {0};
        ProgressLog log = new ProgressLog(lines::add, () -> seconds[0] * 1_000_000_000);
        for (; seconds[0] < 1000; seconds[0]++) {
            log.reach(seconds[0] < 30 ? Double.NaN : seconds[0] / 1000.0, () -> "some");
        }
        assertThat(lines)
                .containsExactly(
                        "some after 20 s; the time left is not known yet",
                        "some after 40 s; about 16 min left",
                        "some after 80 s; about 15 min left",
                        "some after 3 min; about 14 min left",
                        "some after 5 min; about 11 min left",
                        "some after 10 min; about 6 min left",
                        "some after 15 min; about 80 s left");
    }
}
