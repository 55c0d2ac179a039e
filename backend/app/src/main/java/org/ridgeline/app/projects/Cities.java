package org.ridgeline.app.projects;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.CitySource;
import org.ridgeline.analysis.scene.Tree;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.SurveyStore;
import org.ridgeline.app.store.TerrainStore;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.tiles.scatter.Layer;
import org.ridgeline.tiles.scatter.Trees;

/** Stored datasets as cities that rays can be cast in. The last few stay loaded. */
@Singleton
public final class Cities {
    private final BuildingStore buildings;
    private final TerrainStore terrains;
    private final SurveyStore surveys;
    private final Cache<String, CityScenes> loaded =
            Caffeine.newBuilder().maximumSize(3).build();

    Cities(BuildingStore buildings, TerrainStore terrains, SurveyStore surveys) {
        this.surveys = surveys;
        this.buildings = buildings;
        this.terrains = terrains;
    }

    /** At the dataset's revision. */
    public CityScenes of(Dataset dataset) {
        return loaded.get(
                dataset.contentKey(),
                key -> new CityScenes(
                        new CitySource() {
                            @Override
                            public List<Entry> index() {
                                return buildings.index(dataset).stream()
                                        .map(box -> new CitySource.Entry(box.id(), box.bounds()))
                                        .toList();
                            }

                            @Override
                            public List<Building> load(List<String> ids) {
                                return buildings.byIds(dataset, ids);
                            }

                            @Override
                            public List<Tree> trees(Envelope area) {
                                return Trees.in(surveys.of(dataset, Layer.TREES), area).stream()
                                        .map(tree -> new Tree(
                                                tree.x(), tree.y(), tree.trunk(), tree.height(), tree.radius()))
                                        .toList();
                            }
                        },
                        CoordinateSystem.parse(dataset.model().crs()),
                        terrains.of(dataset)));
    }
}
