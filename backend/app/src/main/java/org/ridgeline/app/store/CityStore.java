package org.ridgeline.app.store;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.app.store.BuildingStore.Attributes;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.BuildingLayer.Entry;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.pipeline.addresses.AddressColumns;
import org.ridgeline.pipeline.addresses.AddressLayer;
import org.ridgeline.tiles.scatter.Layer;
import org.ridgeline.tiles.scatter.Trees;

/** Stored datasets as cities. A layer is read only when it is asked for. */
@Singleton
public final class CityStore {
    private final BuildingStore buildings;
    private final BuildingVersions versions;
    private final TerrainStore terrains;
    private final SurveyStore surveys;
    private final CoverStore covers;
    private final AddressStore uploaded;

    CityStore(
            BuildingStore buildings,
            BuildingVersions versions,
            TerrainStore terrains,
            SurveyStore surveys,
            CoverStore covers,
            AddressStore uploaded) {
        this.buildings = buildings;
        this.versions = versions;
        this.terrains = terrains;
        this.surveys = surveys;
        this.covers = covers;
        this.uploaded = uploaded;
    }

    /** At the dataset's revision. */
    public CityModel of(Dataset dataset, Attributes shown) {
        return new StoredCity(dataset, shown);
    }

    /** As {@link CityModel#credits}; none before it has buildings. */
    public List<String> credits(Dataset dataset) {
        return dataset.revision() == null
                ? List.of()
                : of(dataset, Attributes.PUBLIC).credits();
    }

    /** The revision that a writer has completed but not yet committed, on its terrain. */
    public CityModel of(Dataset dataset, RevisionWriter writer, CoordinateSystem system, Terrain terrain) {
        return CityModel.of(system, versions.of(dataset, writer))
                .withTerrain(terrain)
                .withTrees(Trees.layer(surveys.at(dataset, writer.number(), Layer.TREES)));
    }

    private final class StoredCity implements CityModel {
        private final Dataset dataset;
        private final Attributes shown;
        private final BuildingLayer standing;

        StoredCity(Dataset dataset, Attributes shown) {
            this.dataset = dataset;
            this.shown = shown;
            standing = new StoredBuildings(dataset, shown);
        }

        @Override
        public CoordinateSystem system() {
            return CoordinateSystem.parse(dataset.model().crs());
        }

        @Override
        public BuildingLayer buildings() {
            return standing;
        }

        @Override
        public Optional<Terrain> terrain() {
            return Optional.of(terrains.of(dataset));
        }

        @Override
        public CityLayer<Tree> trees() {
            return Trees.layer(surveys.of(dataset, Layer.TREES));
        }

        @Override
        public GroundCover cover() {
            GroundCover cover = covers.of(dataset);
            return shown == Attributes.ALL
                    ? cover
                    : cover.with(feature -> Optional.of(
                            feature instanceof GroundObject object
                                    ? object.withAttributesAmong(dataset.publicAttributes())
                                    : feature));
        }

        /** The public ones, whoever asks: the uploaded ones, those in public attributes, and if they are published all others. */
        @Override
        public CityLayer<Address> addresses() {
            List<String> open = dataset.publicAttributes();
            boolean all = dataset.presentation().publicAddresses();
            Function<Building, List<Address>> carried =
                    all ? building -> AddressColumns.published(building, open) : AddressColumns::of;
            return new AddressLayer(
                    new StoredBuildings(dataset, all ? Attributes.ALL : Attributes.PUBLIC),
                    AddressColumns.mayBeAmong(all ? dataset.model().attributes() : open) ? carried : null,
                    uploaded.of(dataset),
                    all ? cover() : GroundCover.NONE);
        }

        @Override
        public List<String> credits() {
            return Stream.concat(Stream.of(dataset.presentation().credit()), cover().credits().stream())
                    .filter(credit -> !credit.isEmpty())
                    .distinct()
                    .toList();
        }
    }

    private final class StoredBuildings implements BuildingLayer {
        private final Dataset dataset;
        private final Attributes shown;
        private final BuildingLayer all;

        StoredBuildings(Dataset dataset, Attributes shown) {
            this.dataset = dataset;
            this.shown = shown;
            all = versions.of(dataset);
        }

        @Override
        public List<Entry> index() {
            return all.index();
        }

        @Override
        public List<Building> load(List<Entry> entries) {
            return all.load(entries).stream()
                    .map(building -> shown == Attributes.ALL ? building : BuildingStore.visible(building, dataset))
                    .toList();
        }

        /** Without an area, it includes those that have no geometry. */
        @Override
        public void forEach(@Nullable Envelope area, Consumer<Building> sink) {
            if (area == null) {
                buildings.forEach(dataset, shown, sink);
            } else {
                buildings.forEachIn(dataset, area, shown, sink);
            }
        }

        @Override
        public Images images() {
            return all.images();
        }

        @Override
        public boolean mayBeTextured() {
            return all.mayBeTextured();
        }
    }
}
