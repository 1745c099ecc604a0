package org.laddermc.run.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.io.InputException;

class OrderedPoolTest {
    private final List<Integer> appended = new ArrayList<>();

    @Test
    void aSlowBatchKeepsItsPlace() {
        CompletableFuture<Integer> secondIsReady = new CompletableFuture<>();
        try (OrderedPool pool = new OrderedPool(2)) {
            pool.submit(() -> {
                secondIsReady.join();
                return () -> appended.add(1);
            });
            pool.submit(() -> () -> appended.add(2));
            pool.submit(() -> {
                secondIsReady.complete(0);
                return () -> appended.add(3);
            });
            pool.drain();
        }
        assertThat(appended).containsExactly(1, 2, 3);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void holdsFewBatchesAndAppendsOnTheCallersThread(int threads) {
        Thread caller = Thread.currentThread();
        try (OrderedPool pool = new OrderedPool(threads)) {
            for (int i = 0; i < 1000; i++) {
                int index = i;
                pool.submit(() -> () -> appended.add(Thread.currentThread() == caller ? index : -1));
                assertThat(i + 1 - appended.size()).isLessThanOrEqualTo(2 * threads);
            }
            pool.drain();
        }
        assertThat(appended).isEqualTo(IntStream.range(0, 1000).boxed().toList());
    }

    @Test
    void aWorkersFailureReachesTheCallerAsItIs() {
        InputException failure = new InputException("no event passes");
        try (OrderedPool pool = new OrderedPool(2)) {
            assertThatThrownBy(() -> {
                        pool.submit(() -> {
                            throw failure;
                        });
                        pool.drain();
                    })
                    .isSameAs(failure);
        }
    }
}
