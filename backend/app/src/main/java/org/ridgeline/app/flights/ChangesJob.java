package org.ridgeline.app.flights;

import static org.ridgeline.app.store.Unis.await;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.app.database.Outages;
import org.ridgeline.app.imports.RevisionEdits;
import org.ridgeline.app.jobs.Job;
import org.ridgeline.app.jobs.JobHandler;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.Cause;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.app.store.JsonColumns;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.DiskFiles;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.changes.Comparison;
import org.ridgeline.pipeline.changes.Rebuilding;
import org.ridgeline.survey.changes.Change;
import org.ridgeline.survey.changes.Finding;
import org.ridgeline.tiles.globe.Georeference;

/**
 * Compares the chunks that have arrived, and makes a revision of each accepted change. One comparison stays in memory between
 * jobs; any other is made again from its files.
 */
@Singleton
final class ChangesJob implements JobHandler {
    private static final Logger LOG = Logger.getLogger(ChangesJob.class);
    private static final Duration KEPT_IDLE = Duration.ofMinutes(30);

    /** A comparison, and how far it has come. */
    private static final class Live {
        final Comparison comparison;
        final PointSample appeared = new PointSample(Finding.APPEARED);
        final PointSample confirmed = new PointSample(Finding.CONFIRMED);
        final List<Message> problems = new ArrayList<>();
        int chunks;

        Live(Comparison comparison) {
            this.comparison = comparison;
        }
    }

    private final DatasetStore datasets;
    private final Flights flights;
    private final BuildingStore buildings;
    private final RevisionEdits edits;
    private final Settings settings;
    private final Cache<String, Live> loaded = Caffeine.newBuilder()
            .expireAfterAccess(KEPT_IDLE)
            .scheduler(Scheduler.systemScheduler())
            .build();

    ChangesJob(
            DatasetStore datasets, Flights flights, BuildingStore buildings, RevisionEdits edits, Settings settings) {
        this.datasets = datasets;
        this.flights = flights;
        this.buildings = buildings;
        this.edits = edits;
        this.settings = settings;
    }

    @Override
    public String kind() {
        return Job.CHANGES;
    }

    @Override
    public void run(Job job, Progress progress) throws IOException {
        Dataset dataset = await(datasets.find(job.dataset())).orElseThrow();
        for (LaterFlight flight : flights.all(dataset)) {
            try (Workers workers = new Workers(settings.threads())) {
                work(dataset, flight, workers, progress);
            } catch (CancellationException cancelled) {
                loaded.invalidateAll();
                throw cancelled;
            } catch (IOException | RuntimeException | OutOfMemoryError failure) {
                // One flight must not hold up the others. Its next file or decision has it tried again.
                loaded.invalidateAll();
                if (Outages.passes(failure)) {
                    throw failure;
                }
                Message problem = explain(dataset, flight, failure);
                flights.update(
                        dataset,
                        flight.id(),
                        current -> current.failed(
                                flights.files(dataset, flight, Flights.Part.CHUNK)
                                        .size(),
                                flights.files(dataset, flight, Flights.Part.TRAJECTORY)
                                        .size(),
                                problem));
            }
        }
    }

    private Message explain(Dataset dataset, LaterFlight flight, Throwable failure) {
        if (failure instanceof InputException problem) {
            return flights.reword(dataset, flight, problem);
        }
        LOG.errorf(failure, "%s: flight %s failed", dataset.id(), flight.id());
        return failure instanceof OutOfMemoryError
                ? Message.of("changes.serverRanOut")
                : Message.of("changes.serverFailedLog");
    }

    private void work(Dataset dataset, LaterFlight flight, Workers workers, Progress progress) throws IOException {
        List<Path> chunks = flights.files(dataset, flight, Flights.Part.CHUNK);
        List<Path> trajectories = flights.files(dataset, flight, Flights.Part.TRAJECTORY);
        LaterFlight.Outcome before = flight.outcome();
        boolean again =
                !before.problems().isEmpty() && trajectories.size() > before.trajectories() && !chunks.isEmpty();
        List<LaterFlight.Decision> waiting = flight.decisions().stream()
                .filter(decision -> decision.verdict() == LaterFlight.Verdict.WAITING)
                .toList();
        if (chunks.size() == before.chunks() && !again && waiting.isEmpty()) {
            return;
        }
        Live live = again ? null : loaded.getIfPresent(flight.id());
        if (live == null) {
            loaded.invalidateAll();
            live = new Live(new Comparison(
                    reference(dataset, flight.setup()),
                    Flights.before(trajectories, chunks.get(0)),
                    workers,
                    progress));
            loaded.put(flight.id(), live);
        }
        while (live.chunks < chunks.size()) {
            compare(live, dataset, flight, chunks.get(live.chunks++), trajectories, workers, progress);
            if (live.chunks >= before.chunks()) {
                publish(live, dataset, flight, trajectories.size());
            }
        }
        for (LaterFlight.Decision decision : waiting) {
            progress.report(Message.of("changes.rebuilding"), waiting.indexOf(decision), waiting.size());
            Change change = decision.change().toChange();
            LaterFlight now = flights.get(dataset, flight.id());
            Function<Change, Optional<LaterFlight.Decision>> decisions = now.decisionsOn();
            if (now.outcome().changes().stream()
                    .noneMatch(found -> decisions.apply(found.toChange()).equals(Optional.of(decision)))) {
                throw new InputException(
                        flight.name(), Message.of("changes.acceptedChangeBeen"), Message.of("changes.lookAcceptAgain"));
            }
            Integer revision =
                    apply(live.comparison, await(datasets.find(dataset.id())).orElseThrow(), change, now);
            flights.update(
                    dataset,
                    flight.id(),
                    current -> current.with(
                            new LaterFlight.Decision(decision.change(), LaterFlight.Verdict.ACCEPTED, revision)));
        }
    }

    private Comparison.Reference reference(Dataset dataset, LaterFlight.Setup setup) {
        List<Double> area = setup.area();
        return new Comparison.Reference(
                setup.reference().stream()
                        .map(file -> settings.data().resolve(dataset.id(), file))
                        .toList(),
                setup.crs(),
                CoordinateSystem.parse(dataset.model().crs()),
                area == null ? null : new Envelope(area.get(0), area.get(2), area.get(1), area.get(3)),
                setup.align());
    }

    /** With the trajectories that came before the chunk, so that a repetition gives the same; or else with all. */
    private void compare(
            Live live,
            Dataset dataset,
            LaterFlight flight,
            Path chunk,
            List<Path> trajectories,
            Workers workers,
            Progress progress) {
        Message refusal = Message.NONE;
        for (List<Path> used : Stream.of(Flights.before(trajectories, chunk), trajectories)
                .distinct()
                .toList()) {
            try {
                live.comparison.add(List.of(chunk), used, workers, progress, window -> {
                    live.appeared.add(window.points());
                    live.confirmed.add(window.points());
                });
                return;
            } catch (InputException problem) {
                refusal = flights.reword(dataset, flight, problem);
            }
        }
        live.problems.add(refusal);
    }

    private void publish(Live live, Dataset dataset, LaterFlight flight, int trajectories) throws IOException {
        Comparison comparison = live.comparison;
        List<Message> problems = new ArrayList<>(live.problems);
        if (problems.size() < live.chunks && !comparison.overlaps()) {
            problems.add(Message.of("changes.flightDoesNot"));
        }
        Georeference globe = new Georeference(comparison.system());
        String points = JsonColumns.write(Map.of(
                "appeared", live.appeared.onGlobe(globe),
                "disappeared",
                        new PointSample(Finding.DISAPPEARED)
                                .add(comparison.disappeared())
                                .onGlobe(globe),
                "confirmed", live.confirmed.onGlobe(globe)));
        LaterFlight.Outcome outcome = new LaterFlight.Outcome(
                live.chunks,
                trajectories,
                comparison.changes().stream().map(LaterFlight.Found::of).toList(),
                comparison.notes(),
                problems);
        if (flights.find(dataset, flight.id()).isPresent()) {
            DiskFiles.write(flights.points(dataset, flight), file -> Files.writeString(file, points));
            flights.update(dataset, flight.id(), current -> current.with(outcome));
        }
    }

    /** Returns the new revision, or null if the model already agrees with the change. */
    private @Nullable Integer apply(Comparison comparison, Dataset dataset, Change change, LaterFlight flight)
            throws IOException {
        Envelope around = change.outline().getEnvelopeInternal();
        around.expandBy(2);
        List<Building> near = new ArrayList<>();
        buildings.forEachIn(dataset, around, BuildingStore.Attributes.ALL, near::add);
        Rebuilding.Edit edit = comparison.rebuild(change, flight.applied(), near);
        return edit.made().isEmpty() && edit.removed().isEmpty()
                ? null
                : edits.commit(dataset, edit, new Cause(Cause.Kind.CHANGE, flight.name(), ""));
    }
}
