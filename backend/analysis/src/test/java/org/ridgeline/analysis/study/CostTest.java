package org.ridgeline.analysis.study;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.ridgeline.model.InputException;

class CostTest {
    @Test
    void workMayTakeHalfOfTheHeap() {
        double heap = (double) Runtime.getRuntime().maxMemory();
        assertThatCode(() -> Cost.requireMemory(0.4 * heap)).doesNotThrowAnyException();
        assertThatThrownBy(() -> Cost.requireMemory(0.6 * heap))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("half of the heap");
    }
}
