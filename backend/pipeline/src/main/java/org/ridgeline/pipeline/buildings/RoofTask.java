package org.ridgeline.pipeline.buildings;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.ridgeline.formats.packed.Packer;
import org.ridgeline.formats.packed.Unpacker;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.reconstruct.Method;
import org.ridgeline.reconstruct.Reconstructor;
import org.ridgeline.reconstruct.Site;

/** Reconstructing one block's buildings, as bytes for an engine. */
public final class RoofTask {
    public static final String KIND = "roofs";

    private RoofTask() {}

    /** Its result is what {@link RoofCheckpoint} keeps. */
    static byte[] pack(Method method, List<Footprint> footprints, BlockSites sites) {
        Packer out = new Packer();
        out.text(KIND);
        out.text(method.name());
        out.list(footprints, footprint -> {
            out.text(footprint.id());
            out.bytes(new WKBWriter().write(footprint.outline()));
            out.list(Stream.ofNullable(footprint.problem()).toList(), out::message);
            Site site = sites.siteOf(footprint);
            packPoints(site.points(), out);
            out.flag(site.hasBuildingClass());
            out.number(site.ground());
            out.list(site.assumptions(), out::message);
        });
        return out.toBytes();
    }

    public static byte[] run(Unpacker in) {
        Reconstructor reconstructor = new Reconstructor(Method.valueOf(in.text()));
        return RoofCheckpoint.packed(in.list(() -> reconstructor.reconstruct(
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

    private static void packPoints(PointCloud points, Packer out) {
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
}
