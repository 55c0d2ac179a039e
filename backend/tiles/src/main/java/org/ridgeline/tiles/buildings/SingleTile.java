package org.ridgeline.tiles.buildings;

import java.util.List;
import org.ridgeline.formats.tileset.Tile;
import org.ridgeline.formats.tileset.TilesetWriter;
import org.ridgeline.generalise.Generalised;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.tiles.globe.Georeference;

/** A few buildings, such as a variant's, in full detail as the only tile of a tileset. They look like the city's. */
public record SingleTile(List<Building> buildings, Georeference georeference, WindowPlan windows) {
    /** In metres: so large that the tile is shown from any distance. */
    private static final double ERROR_OF_NOTHING = 10_000;

    /** The tileset JSON, which finds the tile at {@code address}. */
    public byte[] tileset(String address) {
        return TilesetWriter.write(new Tile(georeference.region(bounds()), 0, address, List.of()), ERROR_OF_NOTHING);
    }

    /** As binary glTF. */
    public byte[] content() {
        return new TileContent(georeference, null, bounds(), Detail.at(ScaleLevel.FULL), windows)
                .write(
                        buildings.stream()
                                .map(b -> Generalised.single(b, b.withAttributesAmong(List.of())))
                                .toList(),
                        TileTexturer.NONE);
    }

    private Bounds bounds() {
        return buildings.stream().map(Building::bounds).reduce(Bounds::union).orElseThrow();
    }
}
