package org.ridgeline.pipeline.tiles;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.packed.BuildingCodec;
import org.ridgeline.formats.packed.FeatureCodec;
import org.ridgeline.formats.packed.Packer;
import org.ridgeline.formats.packed.TerrainExcerpt;
import org.ridgeline.formats.packed.Unpacker;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.city.Texture;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.TemporaryFolder;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.pipeline.models.BuildingSpool;
import org.ridgeline.tiles.buildings.BuildingTiles;
import org.ridgeline.tiles.buildings.Cell;
import org.ridgeline.tiles.buildings.Detail;
import org.ridgeline.tiles.buildings.ScaleLevel;
import org.ridgeline.tiles.globe.Georeference;

/** Making one tile, as bytes for an engine. */
public final class TileTask {
    public static final String KIND = "tile";

    private TileTask() {}

    /** Its result is the tile, which depends only on the buildings in its cell, and on the ground under bare footprints. */
    static byte[] pack(
            CityModel city, ScaleLevel scaleLevel, Cell cell, List<Building> buildings, List<GroundFeature> barriers) {
        BuildingLayer source = city.buildings();
        Packer out = new Packer();
        out.text(KIND);
        out.text(Georeference.version());
        out.text(city.system().code());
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
        Terrain terrain = city.terrain().orElse(null);
        out.bytes(terrain == null ? new byte[0] : TerrainExcerpt.pack(terrain, footprints(buildings, scaleLevel)));
        out.list(barriers, feature -> {
            out.count(FeatureCodec.KINDS.indexOf(feature.getClass()));
            FeatureCodec.write(out, feature);
        });
        return out.toBytes();
    }

    /** Around the parts that are only footprints, and so lie on the terrain, as far as the scale may redraw them. */
    private static List<Envelope> footprints(List<Building> buildings, ScaleLevel scaleLevel) {
        List<Envelope> boxes = new ArrayList<>();
        for (Building building : buildings) {
            for (BuildingPart part : building.parts()) {
                Shape shape = part.shapeUpTo(Detail.at(scaleLevel).lod());
                if (shape.surfaces().stream().allMatch(surface -> surface.type() == SurfaceType.GROUND)
                        || part.shapes().entrySet().stream()
                                .anyMatch(level -> level.getKey().level() == 0
                                        && level.getValue().equals(shape))) {
                    Envelope area = shape.bounds().envelope();
                    area.expandBy(2 * scaleLevel.generaliser().distance());
                    boxes.add(area);
                }
            }
        }
        boxes.removeIf(Envelope::isNull);
        return boxes;
    }

    public static byte[] run(Unpacker in) {
        if (!in.text().equals(Georeference.version())) {
            throw new IllegalStateException(
                    "A worker has other grids than the driver. Set RIDGELINE_GEOID and PROJ_DATA in spark.executorEnv.");
        }
        CoordinateSystem system = CoordinateSystem.parse(in.text());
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
            byte[] ground = in.bytes();
            List<GroundFeature> barriers = in.list(() -> FeatureCodec.read(in, FeatureCodec.KINDS.get(in.count())));
            return new BuildingTiles(CityModel.of(system, spool)
                            .withCover(GroundCover.of(barriers, List.of()))
                            .withTerrain(ground.length == 0 ? null : TerrainExcerpt.open(ground)))
                    .tile(cell, detail)
                    .orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
