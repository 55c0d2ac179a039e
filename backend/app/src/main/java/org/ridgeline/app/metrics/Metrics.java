package org.ridgeline.app.metrics;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.system.DiskSpaceMetrics;
import io.quarkus.runtime.StartupEvent;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.ridgeline.app.jobs.Job;
import org.ridgeline.app.jobs.JobStore;
import org.ridgeline.app.settings.Settings;

/** What /q/metrics says beside the JVM's figures. No label holds an address, since that may name a draft or a home. */
@Singleton
final class Metrics {
    private static final int BEFORE_ALL_ANSWERS = -2000;
    private static final Pattern TILE = Pattern.compile("\\.(?:glb|terrain)$|/subtrees/|/(?:tileset|layer)\\.json$");
    private static final Duration[] BUCKETS = {
        Duration.ofMillis(10),
        Duration.ofMillis(50),
        Duration.ofMillis(250),
        Duration.ofSeconds(1),
        Duration.ofSeconds(5)
    };

    private record Series(String kind, int status) {}

    private final MeterRegistry registry;
    private final Map<Series, Timer> timers = new ConcurrentHashMap<>();

    Metrics(MeterRegistry registry) {
        this.registry = registry;
    }

    void register(@Observes StartupEvent event, JobStore jobs, Settings settings) {
        new DiskSpaceMetrics(settings.data().root().toFile()).bindTo(registry);
        for (Job.State state : List.of(Job.State.QUEUED, Job.State.RUNNING, Job.State.FAILED)) {
            Gauge.builder("ridgeline.jobs", () -> jobs.count(state))
                    .description("The jobs of all servers")
                    .tag("state", state.label())
                    .register(registry);
        }
    }

    void route(@Observes Router router) {
        router.route().order(BEFORE_ALL_ANSWERS).handler(this::time);
    }

    private void time(RoutingContext context) {
        // A page's short address is routed a second time.
        if (context.data().putIfAbsent("timed", true) == null) {
            long start = System.nanoTime();
            String path = context.request().path();
            String kind =
                    !path.startsWith("/api/") ? "page" : TILE.matcher(path).find() ? "tile" : "api";
            context.addEndHandler(ended -> timers.computeIfAbsent(
                            new Series(kind, context.response().getStatusCode()), this::timer)
                    .record(System.nanoTime() - start, TimeUnit.NANOSECONDS));
        }
        context.next();
    }

    private Timer timer(Series series) {
        return Timer.builder("ridgeline.requests")
                .description("From a request's head to the end of its answer")
                .tags("kind", series.kind, "status", Integer.toString(series.status))
                .serviceLevelObjectives(BUCKETS)
                .register(registry);
    }
}
