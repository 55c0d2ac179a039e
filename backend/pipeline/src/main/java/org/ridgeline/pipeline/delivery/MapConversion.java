package org.ridgeline.pipeline.delivery;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.buildings.LayerWriters;
import org.ridgeline.pipeline.buildings.MappedCity;
import org.ridgeline.pipeline.cover.CoverWork;
import org.ridgeline.pipeline.cover.MappedTrees;
import org.ridgeline.pipeline.export.Export;
import org.ridgeline.pipeline.maps.MapFiles;
import org.ridgeline.pipeline.models.ModelLayers;

/** What {@link Conversion} writes where it is given OpenStreetMap and no model. */
final class MapConversion implements Export.Content {
    final List<Message> notes = new ArrayList<>();
    private final MappedCity city;
    private final MapFiles maps;
    private final CoverWork work;
    private final int threads;
    private final Progress progress;
    private @Nullable GroundCover cover;

    MapConversion(MappedCity city, MapFiles maps, CoverWork work, int threads, Progress progress) {
        this.city = city;
        this.maps = maps;
        this.work = work;
        this.threads = threads;
        this.progress = progress;
    }

    @Override
    public CoordinateSystem system() {
        return city.system;
    }

    @Override
    public Bounds near() {
        return city.terrain.bounds();
    }

    @Override
    public List<String> credits() {
        return maps.credits();
    }

    @Override
    public Images images() {
        return Images.NONE;
    }

    @Override
    public void buildings(@Nullable Envelope area, Consumer<Building> sink) {
        notes.addAll(city.build(threads, LayerWriters.of(sink.andThen(work::addFootprint)), progress)
                .notes());
    }

    @Override
    public Terrain terrain() {
        return city.terrain;
    }

    @Override
    public GroundCover cover() {
        if (cover == null) {
            cover = work.build(city.terrain, maps.source(city.system, notes, progress), threads, progress);
        }
        return cover;
    }

    @Override
    public Optional<ModelLayers> layers() {
        GroundCover built = cover();
        MappedTrees trees = new MappedTrees(work.sources(), city.terrain, block -> false);
        return Optional.of(new ModelLayers(city.terrain, trees, built, true, List.of()));
    }
}
