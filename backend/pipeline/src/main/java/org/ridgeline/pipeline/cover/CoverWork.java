package org.ridgeline.pipeline.cover;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.terrain.LayersFile;
import org.ridgeline.formats.terrain.LayersFileWriter;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.SpotHeight;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.TemporaryFolder;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.pipeline.models.ModelLayers;
import org.ridgeline.reconstruct.cover.CoverBuilder;
import org.ridgeline.reconstruct.cover.EarlierCover;

/**
 * Gathers on disk what a survey or a model shows of the ground, and builds the city's cover from that and from maps. What
 * it returns can be read until it is closed. For one thread.
 */
public final class CoverWork implements AutoCloseable {
    /** The cover reaches beyond the terrain by this share of its size, within these metres, to fade with the ground. */
    private static final double SURROUNDINGS = 0.3;

    private static final double LEAST_AROUND = 150;
    private static final double MOST_AROUND = 1000;

    /** Gives the features of maps in an area, each file's to a sink of its own, and returns their credits. */
    public interface Maps {
        Maps NONE = (area, sheets) -> List.of();

        List<String> read(Envelope area, Supplier<Consumer<GroundFeature>> sheets);
    }

    private final CoordinateSystem system;
    private final TemporaryFolder scratch = new TemporaryFolder();
    private final Path arrived = scratch.folder.resolve("arrived");
    private final OutputStream stream;
    private final LayersFileWriter arrivals;
    private @Nullable GroundCover gathered;
    private GroundCover sources = GroundCover.NONE;
    private boolean hasFeatures;

    public CoverWork(CoordinateSystem system) {
        this.system = system;
        try {
            stream = new BufferedOutputStream(Files.newOutputStream(arrived));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        arrivals = new LayersFileWriter(stream, system, null);
    }

    public void add(GroundFeature feature) {
        hasFeatures = true;
        arrivals.add(feature);
    }

    /** Takes a cover that was built before as a source. */
    public void addAll(GroundCover cover) {
        cover.forEach(null, arrivals::add);
        cover.outskirts().forEach(null, arrivals::add);
        arrivals.credit(cover.credits());
    }

    /** Notes a building's footprint, which ways keep clear of. */
    public void addFootprint(Building building) {
        if (!Building.isOversized(building.bounds())) {
            arrivals.add(Footprint.of(building));
        }
    }

    /** The cover of a city that has nothing but what was added, and maps. */
    public GroundCover build(Terrain terrain, Maps maps, int threads, Progress progress) {
        sources = writeSources(scratch.folder.resolve("sources"), terrain, maps, GroundCover.NONE);
        return writeCover(
                scratch.folder.resolve("cover"),
                sources,
                EarlierCover.NONE,
                terrain,
                gathered().layer(Footprint.class),
                threads,
                progress);
    }

    /** As above, with the cover in the layers of models. That stands as it is, and needs no terrain, if there is nothing to join it with. */
    public GroundCover buildOn(
            Optional<ModelLayers> layers, Supplier<Terrain> terrain, Maps maps, int threads, Progress progress) {
        GroundCover given = layers.map(ModelLayers::cover).orElse(GroundCover.NONE);
        if (!hasFeatures
                && maps == Maps.NONE
                && layers.filter(some -> some.files().size() > 1).isEmpty()) {
            return given;
        }
        addAll(given);
        return build(terrain.get(), maps, threads, progress);
    }

    /** What the cover was built from; nothing until it is. */
    public GroundCover sources() {
        return sources;
    }

    /** Joins what was added, the maps, and what an {@code earlier} file of this kind has that those do not replace. */
    public GroundCover writeSources(Path file, Terrain terrain, Maps maps, GroundCover earlier) {
        return write(file, out -> new SourceJoin(out, terrain).write(maps, areaOf(terrain), gathered(), earlier));
    }

    public GroundCover writeCover(
            Path file,
            GroundCover from,
            EarlierCover earlier,
            Terrain terrain,
            CityLayer<Footprint> footprints,
            int threads,
            Progress progress) {
        return write(file, out -> {
            try (Workers workers = new Workers(threads)) {
                new CoverBuilder(from, earlier, terrain, footprints)
                        .build(areaOf(terrain), workers, progress, out::addFinished);
            }
            out.credit(from.credits());
        });
    }

    /** Of some sources, those that came from maps: a new survey or model leaves them standing. */
    public static GroundCover mapped(GroundCover sources) {
        return sources.with(feature -> Optional.of(feature)
                .filter(each -> each instanceof CoverArea area
                        ? area.origin() == CoverArea.Origin.SKETCH || area.origin() == CoverArea.Origin.OFFICIAL
                        : !(each instanceof SpotHeight || each instanceof GroundObject)));
    }

    @Override
    public void close() {
        try (scratch) {
            stream.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Where a cover is built. */
    public static Envelope areaOf(Terrain terrain) {
        Envelope area = terrain.bounds().envelope();
        area.expandBy(Math.max(LEAST_AROUND, Math.min(MOST_AROUND, SURROUNDINGS * area.maxExtent())));
        return area;
    }

    private GroundCover gathered() {
        if (gathered == null) {
            arrivals.finish();
            try {
                stream.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            gathered = LayersFile.open(arrived).cover();
        }
        return gathered;
    }

    private GroundCover write(Path file, Consumer<LayersFileWriter> content) {
        WholeFile.write(file, to -> {
            LayersFileWriter out = new LayersFileWriter(to, system, null);
            content.accept(out);
            out.finish();
        });
        return LayersFile.open(file).cover();
    }
}
