package org.ridgeline.pipeline.tiles;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ridgeline.formats.packed.BuildingCodec;
import org.ridgeline.formats.packed.Packer;
import org.ridgeline.formats.packed.Unpacker;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Texture;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.TemporaryFolder;
import org.ridgeline.pipeline.models.BuildingSpool;
import org.ridgeline.tiles.buildings.BuildingSource;
import org.ridgeline.tiles.buildings.BuildingTiles;
import org.ridgeline.tiles.buildings.Cell;
import org.ridgeline.tiles.buildings.Detail;
import org.ridgeline.tiles.buildings.ScaleLevel;
import org.ridgeline.tiles.globe.Georeference;
import org.ridgeline.tiles.globe.NationalGeoid;

/** Making one tile, as bytes for an engine. */
public final class TileTask {
    public static final String KIND = "tile";

    private TileTask() {}

    /** Its result is the tile, which depends on the buildings in its cell and on no other. */
    static byte[] pack(
            CoordinateSystem system,
            ScaleLevel scaleLevel,
            Cell cell,
            List<Building> buildings,
            BuildingSource source) {
        Packer out = new Packer();
        out.text(KIND);
        out.text(NationalGeoid.version());
        out.text(system.code());
        out.text(scaleLevel.name());
        out.count(cell.level());
        out.count(cell.x());
        out.count(cell.y());
        out.flag(source.mayBeTextured());
        List<Map.Entry<String, Path>> pictures = buildings.stream()
                .flatMap(Building::shapes)
                .flatMap(shape -> shape.surfaces().stream())
                .flatMap(surface -> Stream.ofNullable(surface.texture()))
                .map(Texture::image)
                .distinct()
                .flatMap(name -> source.images().find(name).map(file -> Map.entry(name, file)).stream())
                .toList();
        out.list(pictures, picture -> {
            out.text(picture.getKey());
            try {
                out.bytes(Files.readAllBytes(picture.getValue()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        out.list(buildings, building -> out.bytes(BuildingCodec.encode(building.withAttributes(Map.of()))));
        return out.toBytes();
    }

    public static byte[] run(Unpacker in) {
        if (!in.text().equals(NationalGeoid.version())) {
            throw new IllegalStateException(
                    "A worker has another geoid than the driver. Set spark.executorEnv.RIDGELINE_GEOID.");
        }
        Georeference georeference = new Georeference(CoordinateSystem.parse(in.text()));
        Detail detail = Detail.at(ScaleLevel.valueOf(in.text()));
        Cell cell = new Cell(in.count(), in.count(), in.count());
        boolean textured = in.flag();
        Map<String, Path> pictures = new HashMap<>();
        try (TemporaryFolder scratch = new TemporaryFolder();
                BuildingSpool spool =
                        new BuildingSpool(scratch.folder, name -> Optional.ofNullable(pictures.get(name)))) {
            for (int left = in.count(); left > 0; left--) {
                String name = in.text();
                Path file = scratch.folder.resolve(left + name.replaceFirst("(?s).*?(\\.\\w+)?$", "$1"));
                pictures.put(name, Files.write(file, in.bytes()));
            }
            for (int left = in.count(); left > 0; left--) {
                spool.add(BuildingCodec.decode(in.bytes()));
            }
            if (textured) {
                spool.assumeTextured();
            }
            return new BuildingTiles(spool, null, georeference)
                    .tile(cell, detail)
                    .orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
