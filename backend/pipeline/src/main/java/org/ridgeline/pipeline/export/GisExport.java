package org.ridgeline.pipeline.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.vector.GisFeature;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.files.TemporaryFolder;
import org.ridgeline.pipeline.addresses.AddressIndex;
import org.ridgeline.pipeline.addresses.AddressLayer;
import org.ridgeline.pipeline.addresses.AddressTable;
import org.ridgeline.pipeline.gis.BuildingFeatures;
import org.ridgeline.pipeline.gis.GisLayer;
import org.ridgeline.pipeline.gis.GisWriter;
import org.ridgeline.pipeline.gis.GroundFeatures;

/** Writes a city as the layers of a GIS. */
final class GisExport {
    private final Export export;
    private final Export.Content content;
    private final Set<GisLayer> layers;
    private final @Nullable Envelope box;

    GisExport(Export export, Export.Content content) {
        this.export = export;
        this.content = content;
        box = export.area() == null ? null : export.area().envelope();
        layers = !export.layers().isEmpty()
                ? EnumSet.copyOf(export.layers())
                : export.format() == ExportFormat.GEOJSON
                        ? EnumSet.of(GisLayer.BUILDINGS)
                        : export.withGround()
                                ? EnumSet.allOf(GisLayer.class)
                                : EnumSet.of(GisLayer.BUILDINGS, GisLayer.ROOFS);
    }

    /** Returns the number of buildings. */
    int write(OutputStream out) throws IOException {
        try (GisWriter writer = export.format() == ExportFormat.GEOJSON
                ? GisWriter.geoJson(out, content.system(), ModelWriter.oneLine(content.credits()))
                : GisWriter.geoPackage(
                        out, content.system(), layers.iterator().next(), ModelWriter.oneLine(content.credits()))) {
            Optional<UnaryOperator<String>> known = content.addresses();
            int count = known.isPresent()
                    ? writeBuildings(
                            layers.stream().anyMatch(GisLayer::isOfBuildings) ? content::buildings : CityLayer.empty(),
                            known.get(),
                            writer)
                    : writeFindingAddresses(writer);
            for (GisLayer layer : layers) {
                if (!layer.isOfBuildings()) {
                    new GroundFeatures(content.cover(), content.trees())
                            .of(layer)
                            .forEach(box, feature -> {
                                if (export.area() == null || export.area().touches(feature.plan())) {
                                    ModelWriter.unchecked(() -> writer.write(layer, feature));
                                }
                            });
                }
            }
            writer.finish();
            return count;
        }
    }

    /** A map's addresses are known only after the buildings have been read, so those wait in a file. */
    private int writeFindingAddresses(GisWriter writer) {
        try (TemporaryFolder scratch = new TemporaryFolder();
                BuildingQueue queue = new BuildingQueue(scratch.folder)) {
            content.buildings(box, queue::add);
            if (!layers.contains(GisLayer.BUILDINGS)) {
                return writeBuildings(queue, id -> "", writer);
            }
            AddressTable table = new AddressTable();
            AddressLayer.of(queue, export.withGround() ? content.cover() : GroundCover.NONE)
                    .forEach(box, table::add);
            return writeBuildings(queue, new AddressIndex(table)::nameOf, writer);
        }
    }

    private int writeBuildings(CityLayer<Building> buildings, UnaryOperator<String> addresses, GisWriter writer) {
        int[] count = {0};
        buildings.forEach(
                box,
                found -> export.chosen(found)
                        .ifPresent(building -> ModelWriter.unchecked(() -> {
                            count[0]++;
                            if (layers.contains(GisLayer.BUILDINGS)) {
                                writer.write(
                                        GisLayer.BUILDINGS,
                                        BuildingFeatures.footprint(building, addresses.apply(building.id())));
                            }
                            for (GisFeature roof : layers.contains(GisLayer.ROOFS)
                                    ? BuildingFeatures.roofs(building)
                                    : List.<GisFeature>of()) {
                                writer.write(GisLayer.ROOFS, roof);
                            }
                        })));
        return count[0];
    }
}
