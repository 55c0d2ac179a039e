package org.ridgeline.model.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
    private final List<Integer> received = new ArrayList<>();

    @Test
    void deliversInOrderWhenALaterTaskEndsFirst() {
        CompletableFuture<Integer> gate = new CompletableFuture<>();
        try (Workers workers = new Workers(2)) {
            workers.submit(gate::join, received::add, 4);
            workers.submit(() -> gate.complete(1) ? 2 : 0, received::add, 4);
            workers.finish();
        }
        assertThat(received).containsExactly(1, 2);
    }

    @Test
    void throwsTheFirstFailureInOrder() {
        try (Workers workers = new Workers(3)) {
            List<Integer> items = IntStream.range(0, 100).boxed().toList();
            assertThatThrownBy(() -> workers.map(items, i -> List.of(7, 8, 9).get(i), received::add))
                    .isInstanceOf(IndexOutOfBoundsException.class)
                    .hasMessageContaining("Index 3");
        }
        assertThat(received).containsExactly(7, 8, 9);
    }

    @Test
    void anInterruptCancels() {
        try (Workers workers = new Workers(1)) {
            Thread.currentThread().interrupt();
            assertThatThrownBy(() -> workers.map(List.of(1), i -> i, received::add))
                    .isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(received).isEmpty();
    }
}
