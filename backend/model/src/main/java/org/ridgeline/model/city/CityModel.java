package org.ridgeline.model.city;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.terrain.Terrain;

/** One state of a city, as tiles, analyses, reports and exports read it: from files, or from the store. */
public interface CityModel {
    /** Of all layers: projected, and in metres. */
    CoordinateSystem system();

    BuildingLayer buildings();

    /** A model file may have none. */
    Optional<Terrain> terrain();

    CityLayer<Tree> trees();

    GroundCover cover();

    /** Each once, and with its building where one is near. */
    CityLayer<Address> addresses();

    /** What must be shown wherever its data is. */
    default List<String> credits() {
        return cover().credits();
    }

    /** A city of buildings, to which other layers can be added. */
    static Layers of(CoordinateSystem system, BuildingLayer buildings) {
        return new Layers(system, buildings, Optional.empty(), CityLayer.empty(), GroundCover.NONE, CityLayer.empty());
    }

    /** A city whose layers are at hand. */
    record Layers(
            CoordinateSystem system,
            BuildingLayer buildings,
            Optional<Terrain> terrain,
            CityLayer<Tree> trees,
            GroundCover cover,
            CityLayer<Address> addresses)
            implements CityModel {
        public Layers withTerrain(@Nullable Terrain other) {
            return new Layers(system, buildings, Optional.ofNullable(other), trees, cover, addresses);
        }

        public Layers withTrees(CityLayer<Tree> other) {
            return new Layers(system, buildings, terrain, other, cover, addresses);
        }

        public Layers withAddresses(CityLayer<Address> other) {
            return new Layers(system, buildings, terrain, trees, cover, other);
        }

        public Layers withCover(GroundCover other) {
            return new Layers(system, buildings, terrain, trees, other, addresses);
        }
    }
}
