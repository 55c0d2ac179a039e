package org.ridgeline.app.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.ws.rs.core.Response;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.text.Message;

class BulkheadTest {
    @Test
    void oneTooManyIsToldToComeBackAndATurnEndsOnce() {
        Bulkhead turns = new Bulkhead(Message.verbatim("testing"), 1, 0);
        Runnable end = turns.take();
        end.run();
        end.run();
        assertThatThrownBy(() -> turns.run(() -> turns.run(() -> 1))).isInstanceOfSatisfying(Problem.class, busy -> {
            Response response = new ProblemMappers().refused(busy);
            assertThat(response.getStatus()).isEqualTo(503);
            assertThat(response.getHeaderString("Retry-After")).isEqualTo("5");
        });
        assertThat(turns.run(() -> 2)).isEqualTo(2);
    }
}
