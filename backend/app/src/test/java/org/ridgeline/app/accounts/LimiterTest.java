package org.ridgeline.app.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.ridgeline.app.http.Problem;
import org.ridgeline.model.text.Message;

class LimiterTest {
    private final AtomicLong now = new AtomicLong(-5);
    private final Limiter limiter = new Limiter(3, Duration.ofMinutes(1), Message.verbatim("Wait."), now::get);

    private void assertMustWait(long seconds) {
        assertThatExceptionOfType(Problem.class)
                .isThrownBy(() -> limiter.take("a"))
                .matches(problem -> problem.retrySeconds() == seconds);
    }

    @Test
    void turnsComeBackEvenlyAndRefusalsCostNone() {
        List.of("a", "a", "a", "b").forEach(limiter::take);
        assertMustWait(20);
        now.addAndGet(Duration.ofMillis(19_500).toNanos());
        assertMustWait(1);
        now.addAndGet(Duration.ofMillis(500).toNanos());
        limiter.take("a");
        limiter.giveBack("a");
        limiter.take("a");
        assertMustWait(20);

        now.addAndGet(Duration.ofHours(1).toNanos());
        List.of("a", "a", "a").forEach(limiter::take);
        assertMustWait(20);
    }

    @Test
    void aClientCannotChooseItsAddress() {
        List<String> proxies = List.of("127.0.0.1", "::1");
        String client = ClientAddress.of("192.0.2.7", "", List.of());

        assertThat(List.of(
                        ClientAddress.of("192.0.2.7", "198.51.100.1", proxies),
                        ClientAddress.of("127.0.0.1", "198.51.100.1, 192.0.2.7", proxies),
                        ClientAddress.of("0:0:0:0:0:0:0:1", "192.0.2.7:5000,127.0.0.1", proxies),
                        ClientAddress.of("127.0.0.1", "::ffff:192.0.2.7", proxies)))
                .containsOnly(client);
        assertThat(ClientAddress.of("127.0.0.1", "unknown", proxies)).isEqualTo("7f000001");
        assertThat(ClientAddress.of("2001:db8:0:1::5", "", proxies))
                .isEqualTo(ClientAddress.of("::1", "[2001:db8:0:1:9::]:443", proxies))
                .isNotEqualTo(ClientAddress.of("2001:db8:0:2::5", "", proxies));
    }
}
