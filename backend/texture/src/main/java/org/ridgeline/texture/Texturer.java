package org.ridgeline.texture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.text.Message;

/**
 * Gives buildings textures from oriented photos and overhead pictures. It gathers neighbours until they fill a fixed
 * amount of memory, and then goes through their views twice: for the colours by which exposure is evened out and views
 * are chosen, and to paint. The result is the same for any number of threads. For one thread.
 */
public final class Texturer implements AutoCloseable {
    /**
     * What has been done.
     *
     * @param buildings how many got a picture
     * @param kept how many show in the pictures, but have finer textures already
     * @param wallArea of their walls, in square metres, party walls included
     */
    public record Tally(int buildings, int kept, double wallArea, double wallsSeen, double roofArea, double roofsSeen) {
        /** Whether the pictures show no building at all. */
        public boolean isEmpty() {
            return buildings + kept == 0;
        }

        Tally plus(BuildingTexture buildingTexture) {
            if (!buildingTexture.isSeen()) {
                return new Tally(
                        buildings,
                        kept + (buildingTexture.keptFiner ? 1 : 0),
                        wallArea,
                        wallsSeen,
                        roofArea,
                        roofsSeen);
            }
            double[] areas = new double[2];
            buildingTexture.faces.forEach(face -> areas[Tint.isRoof(face) ? 1 : 0] += face.area());
            return new Tally(
                    buildings + 1,
                    kept,
                    wallArea + areas[0],
                    wallsSeen + buildingTexture.seenArea[0],
                    roofArea + areas[1],
                    roofsSeen + buildingTexture.seenArea[1]);
        }
    }

    private static final long BATCH_BYTES = 400_000_000;

    private final Pictures earlier;
    private final PictureStore store;
    private final Consumer<Building> sink;
    private final Progress progress;
    private final Workers workers;
    /** As many as the heap has room for. */
    private final Workers decoders;

    private final Gains gains = new Gains();
    private final List<BuildingTexture> batch = new ArrayList<>();
    private final Map<Message, Integer> windowsRead = new HashMap<>();
    private long bytes;
    private Tally tally = new Tally(0, 0, 0, 0, 0, 0);

    /** The {@code sink} gets the buildings that have changed, in the order of their adding. */
    public Texturer(Pictures earlier, PictureStore store, int threads, Progress progress, Consumer<Building> sink) {
        this.earlier = earlier;
        this.store = store;
        this.sink = sink;
        this.progress = progress;
        workers = new Workers(threads);
        decoders = new Workers((int)
                Math.max(1, Math.min(threads, Runtime.getRuntime().maxMemory() / (18 * ViewCrops.MOST_PIXELS))));
    }

    /** Takes neighbouring buildings, the views that may show them, and all that may hide them, themselves included. */
    public void add(List<Building> buildings, List<View> views, Occluders occluders) {
        Deque<Building> waiting = new ArrayDeque<>(buildings);
        while (!waiting.isEmpty()) {
            List<Building> some = Stream.generate(waiting::remove)
                    .limit(Math.min(64, waiting.size()))
                    .toList();
            List<BuildingTexture> buildingTextures = new ArrayList<>();
            workers.map(
                    some, building -> new BuildingTexture(building, views, occluders, earlier), buildingTextures::add);
            for (BuildingTexture buildingTexture : buildingTextures) {
                batch.add(buildingTexture);
                bytes += buildingTexture.bytes();
                if (bytes > BATCH_BYTES) {
                    flush();
                }
            }
        }
    }

    public Tally finish() {
        flush();
        return tally;
    }

    @Override
    public void close() {
        decoders.close();
        workers.close();
    }

    private void flush() {
        compare();
        paint();
        workers.map(
                batch,
                buildingTexture -> {
                    buildingTexture.finish();
                    return buildingTexture;
                },
                buildingTexture -> tally = tally.plus(buildingTexture));
        PlainFaces plain = new PlainFaces(batch);
        workers.map(
                batch,
                buildingTexture -> dressed(buildingTexture, plain.complete(buildingTexture)),
                building -> building.ifPresent(sink));
        batch.clear();
        bytes = 0;
    }

    private void compare() {
        List<List<FaceObservation>> faces = batch.stream()
                .flatMap(buildingTexture -> buildingTexture.observations.stream())
                .toList();
        ViewCrops.read(
                faces.stream().flatMap(List::stream).toList(),
                decoders,
                FaceObservation::look,
                stage(Message.of("reconstruct.comparingPictures")));
        gains.adjust(faces);
    }

    private void paint() {
        Map<FaceObservation, FaceCanvas> canvases = new LinkedHashMap<>();
        workers.map(batch, buildingTexture -> buildingTexture.choose(gains), canvases::putAll);
        ViewCrops.read(
                canvases.keySet(),
                decoders,
                (observation, colours) -> {
                    IntUnaryOperator gain = gains.of(observation.view);
                    Objects.requireNonNull(canvases.get(observation))
                            .paint(observation, place -> gain.applyAsInt(colours.at(place)));
                },
                stage(Message.of("reconstruct.paintingTextures")));
    }

    /** Counts on from the earlier batches. */
    private BiConsumer<Integer, Integer> stage(Message name) {
        int before = windowsRead.getOrDefault(name, 0);
        return (done, total) -> {
            windowsRead.put(name, before + done);
            progress.report(name, before + done, before + total);
        };
    }

    private Optional<Building> dressed(BuildingTexture buildingTexture, List<@Nullable FaceAppearance> appearances) {
        return appearances.stream().allMatch(Objects::isNull)
                ? Optional.empty()
                : Optional.of(
                        FaceAppearance.apply(buildingTexture.building, buildingTexture.faces, appearances, store));
    }
}
