package org.ridgeline.app.ogc;

import static org.ridgeline.app.store.Unis.await;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.app.addresses.Addresses;
import org.ridgeline.app.analyses.PublishedCadastres;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.CityStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.app.store.SurveyStore;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.gis.GisLayer;
import org.ridgeline.pipeline.gis.GroundFeatures;
import org.ridgeline.pipeline.gis.Squares;
import org.ridgeline.tiles.scatter.Layer;

/** The collections of the published datasets, at their published revisions. Its methods block. */
@Singleton
final class Catalogue {
    private final DatasetStore datasets;
    private final CityStore cities;
    private final BuildingStore buildings;
    private final SurveyStore surveys;
    private final Addresses addresses;
    private final PublishedCadastres cadastres;

    Catalogue(
            DatasetStore datasets,
            CityStore cities,
            BuildingStore buildings,
            SurveyStore surveys,
            Addresses addresses,
            PublishedCadastres cadastres) {
        this.datasets = datasets;
        this.cities = cities;
        this.buildings = buildings;
        this.surveys = surveys;
        this.addresses = addresses;
        this.cadastres = cadastres;
    }

    List<OgcCollection> all() {
        return await(datasets.allFor(false)).stream()
                .flatMap(dataset -> of(dataset).stream())
                .toList();
    }

    /** Else the request ends with 404. */
    OgcCollection get(String id) {
        return await(datasets.findFor(id.replaceFirst("\\..*", ""), false)).stream()
                .flatMap(dataset -> of(dataset).stream())
                .filter(collection -> collection.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Problem.notFound(Message.of("gis.noCollection", id)));
    }

    List<String> credits(OgcCollection collection) {
        return cities.credits(collection.dataset());
    }

    private List<OgcCollection> of(Dataset dataset) {
        if (!dataset.published() || !dataset.isImported()) {
            return List.of();
        }
        Bounds built = dataset.model().bounds();
        CityModel city = cities.of(dataset, BuildingStore.Attributes.PUBLIC);
        GroundCover cover = city.cover();
        Bounds trees = surveys.of(dataset, Layer.TREES).bounds();
        List<OgcCollection> found = new ArrayList<>();
        for (GisLayer layer : GisLayer.values()) {
            Envelope plan =
                    layer.isOfBuildings() ? built.envelope() : layer == GisLayer.TREES ? trees.envelope() : cover.box();
            if (!plan.isNull()) {
                String tileset = switch (layer) {
                    case BUILDINGS -> "tileset.json";
                    case TREES, STRUCTURES -> layer.label() + "/tileset.json";
                    default -> null;
                };
                Bounds heights = layer == GisLayer.TREES ? trees : built;
                found.add(new OgcCollection(
                        dataset,
                        layer.label(),
                        layer.title(),
                        new Bounds(
                                plan.getMinX(),
                                plan.getMinY(),
                                heights.minZ(),
                                plan.getMaxX(),
                                plan.getMaxY(),
                                heights.maxZ()),
                        tileset,
                        () -> layer.isOfBuildings()
                                ? new BuildingSource(buildings, dataset, layer, addresses.of(dataset)::nameOf)
                                : new Squares(new GroundFeatures(cover, city.trees()).of(layer), plan)));
            }
        }
        await(cadastres.of(dataset))
                .ifPresent(analysis -> found.add(new OgcCollection(
                        dataset,
                        "solar",
                        Message.of("gis.solar"),
                        built,
                        null,
                        () -> new SolarSource(
                                cadastres.shelf(dataset, analysis),
                                buildings,
                                dataset,
                                addresses.of(dataset)::nameOf))));
        return found;
    }
}
