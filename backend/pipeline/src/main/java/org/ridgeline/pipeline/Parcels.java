package org.ridgeline.pipeline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.ridgeline.formats.packed.BuildingCodec;
import org.ridgeline.formats.packed.Packer;
import org.ridgeline.formats.packed.Unpacker;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.Excerpt;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Texture;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.reconstruct.Method;
import org.ridgeline.reconstruct.Reconstructor;
import org.ridgeline.reconstruct.Site;
import org.ridgeline.survey.classes.ClassModel;
import org.ridgeline.survey.classes.Classifier;
import org.ridgeline.tiles.buildings.BuildingSource;
import org.ridgeline.tiles.buildings.BuildingTiles;
import org.ridgeline.tiles.buildings.Cell;
import org.ridgeline.tiles.buildings.Detail;
import org.ridgeline.tiles.buildings.Rung;
import org.ridgeline.tiles.globe.Georeference;
import org.ridgeline.tiles.globe.NationalGeoid;

/** One block's or one tile's work as bytes, with all that it reads. Only the same build opens a parcel, and none is kept. */
public final class Parcels {
    private Parcels() {}

    /** Does a parcel's work, with the code that a local run uses. */
    public static byte[] work(byte[] parcel) {
        Unpacker in = new Unpacker(parcel);
        return switch (in.text()) {
            case "classes" -> classify(in);
            case "roofs" -> reconstruct(in);
            case "tile" -> draw(in);
            default -> throw new IllegalArgumentException("This is no parcel");
        };
    }

    /** Its result is that of {@link Classifier#classify}. */
    static byte[] classes(Classifier classifier, Block block) {
        Packer out = new Packer();
        out.text("classes");
        out.list(
                classifier.model().weights(),
                row -> out.list(Arrays.stream(row).boxed().toList(), out::number));
        out.number(block.column());
        out.number(block.row());
        out.bytes(classifier.excerpt(block));
        return out.toBytes();
    }

    private static byte[] classify(Unpacker in) {
        ClassModel model = new ClassModel(in.list(
                () -> in.list(in::number).stream().mapToDouble(weight -> weight).toArray()));
        Block block = new Block((int) in.number(), (int) in.number());
        try (PointStore store = Excerpt.open(in.bytes())) {
            return new Classifier(store, model).classify(block);
        }
    }

    /** Its result is what {@link FinishedRoofs} keeps. */
    static byte[] roofs(Method method, List<Footprint> footprints, BlockSites sites) {
        Packer out = new Packer();
        out.text("roofs");
        out.text(method.name());
        out.list(footprints, footprint -> {
            out.text(footprint.id());
            out.bytes(new WKBWriter().write(footprint.outline()));
            out.list(Stream.ofNullable(footprint.problem()).toList(), out::message);
            Site site = sites.siteOf(footprint);
            pack(site.points(), out);
            out.flag(site.hasBuildingClass());
            out.number(site.ground());
            out.list(site.assumptions(), out::message);
        });
        return out.toBytes();
    }

    private static byte[] reconstruct(Unpacker in) {
        Reconstructor reconstructor = new Reconstructor(Method.valueOf(in.text()));
        return FinishedRoofs.packed(in.list(() -> reconstructor.reconstruct(
                new Footprint(
                        in.text(),
                        outline(in.bytes()),
                        Map.of(),
                        in.list(in::message).stream().findFirst().orElse(null)),
                new Site(points(in), in.flag(), in.number(), in.list(in::message)))));
    }

    private static Geometry outline(byte[] binary) {
        try {
            return new WKBReader(Rings.FACTORY).read(binary);
        } catch (ParseException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void pack(PointCloud points, Packer out) {
        out.count(points.size());
        for (int i = 0; i < points.size(); i++) {
            out.coordinate(0, points.x(i));
            out.coordinate(1, points.y(i));
            out.coordinate(2, points.z(i));
            out.count(points.pointClass(i) << 8 | points.returnNumber(i) << 4 | points.returnCount(i));
        }
    }

    private static PointCloud points(Unpacker in) {
        int size = in.count();
        PointCloud points = new PointCloud(size);
        for (int i = 0; i < size; i++) {
            double x = in.coordinate(0);
            double y = in.coordinate(1);
            double z = in.coordinate(2);
            int kind = in.count();
            points.add(x, y, z, kind >> 8, (kind >> 4) & 15, kind & 15);
        }
        return points;
    }

    /** Its result is the tile, which depends on the buildings in its cell and on no other. */
    static byte[] tile(CoordinateSystem system, Rung rung, Cell cell, List<Building> buildings, BuildingSource source) {
        Packer out = new Packer();
        out.text("tile");
        out.text(NationalGeoid.version());
        out.text(system.code());
        out.text(rung.name());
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

    private static byte[] draw(Unpacker in) {
        if (!in.text().equals(NationalGeoid.version())) {
            throw new IllegalStateException(
                    "A worker has another geoid than the driver. Set spark.executorEnv.RIDGELINE_GEOID.");
        }
        Georeference georeference = new Georeference(CoordinateSystem.parse(in.text()));
        Detail detail = Detail.at(Rung.valueOf(in.text()));
        Cell cell = new Cell(in.count(), in.count(), in.count());
        boolean textured = in.flag();
        Map<String, Path> pictures = new HashMap<>();
        try (Scratch scratch = new Scratch();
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
