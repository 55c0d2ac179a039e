package org.ridgeline.app.imports;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.CityStore;
import org.ridgeline.app.store.CoverStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.RevisionWriter;
import org.ridgeline.app.store.SurveyStore;
import org.ridgeline.app.store.TerrainStore;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.pipeline.cover.CoverWork;
import org.ridgeline.pipeline.cover.MappedTrees;
import org.ridgeline.reconstruct.cover.EarlierCover;
import org.ridgeline.tiles.scatter.Trees;

/** Makes and stores the ground cover of a revision, and the trees of its maps. */
@Singleton
final class RevisionCover {
    private final CoverStore covers;
    private final CityStore cities;
    private final SurveyStore surveys;
    private final TerrainStore terrains;
    private final Settings settings;

    RevisionCover(CoverStore covers, CityStore cities, SurveyStore surveys, TerrainStore terrains, Settings settings) {
        this.surveys = surveys;
        this.terrains = terrains;
        this.covers = covers;
        this.cities = cities;
        this.settings = settings;
    }

    /** A delivery that {@code adds} keeps all that the ground had. Any other keeps its maps. Returns the cover's sources. */
    GroundCover write(
            Dataset dataset,
            RevisionWriter writer,
            boolean adds,
            CoverWork work,
            Terrain terrain,
            CoordinateSystem system,
            CoverWork.Maps maps,
            Progress progress) {
        GroundCover earlier = covers.sources(dataset);
        GroundCover sources = work.writeSources(
                covers.sourcesFile(dataset, writer.number()),
                terrain,
                maps,
                adds ? earlier : CoverWork.mapped(earlier));
        work.writeCover(
                covers.coverFile(dataset, writer.number()),
                sources,
                earlier.isEmpty()
                        ? EarlierCover.NONE
                        : new EarlierCover(earlier, covers.of(dataset), CoverWork.areaOf(terrains.of(dataset))),
                terrain,
                footprints(cities.of(dataset, writer, system, terrain).buildings()),
                settings.threads(),
                progress);
        return sources;
    }

    /** Call this once the revision has its surveyed trees. */
    void plant(Dataset dataset, int revision, GroundCover sources, Terrain terrain) throws IOException {
        CityLayer<Tree> surveyed = Trees.layer(surveys.surveyedTrees(dataset, revision));
        surveys.writeMappedTrees(dataset, revision, MappedTrees.beside(surveyed, sources, terrain));
    }

    private static CityLayer<Footprint> footprints(BuildingLayer buildings) {
        STRtree index = new STRtree();
        buildings.index().stream()
                .filter(entry -> !Building.isOversized(entry.bounds()))
                .forEach(entry -> index.insert(entry.bounds().envelope(), entry));
        index.build();
        return (area, sink) -> {
            List<?> entries = index.query(area);
            buildings.load(entries.stream().map(BuildingLayer.Entry.class::cast).toList()).stream()
                    .sorted(Comparator.comparing(Building::id))
                    .map(Footprint::of)
                    .forEachOrdered(sink);
        };
    }
}
