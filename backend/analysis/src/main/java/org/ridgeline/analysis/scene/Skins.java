package org.ridgeline.analysis.scene;

import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.rays.Ray;

/**
 * Samples on the roofs and facades of today's buildings that are left standing, each with the area that it stands for.
 *
 * @param areas in square metres, by a sample's key
 */
public record Skins(Samples samples, double[] areas) {
    /** Those in an area that are in the open in both scenes, about {@code spacing} apart, on faces that pass a test. */
    public static Skins of(Scene before, Scene after, Geometry area, double spacing, Predicate<Surface> wanted) {
        Samples samples = new Samples();
        DoubleStream.Builder areas = DoubleStream.builder();
        PreparedGeometry near = PreparedGeometryFactory.prepare(area);
        Ray ray = new Ray();
        int key = 0;
        for (Body body : after.bodiesIn(area.getEnvelopeInternal())) {
            Workers.stopIfCancelled();
            if (!body.proposed() && near.intersects(Plans.box(body.bounds().envelope(), 0))) {
                for (Surface face : Stream.concat(body.roofs().stream(), body.walls().stream())
                        .filter(wanted)
                        .toList()) {
                    int first = samples.size();
                    double share = Sampler.face(before, body, face, spacing, key++, samples, ray);
                    areas.add(share * face.area() / Math.max(1, samples.size() - first));
                }
            }
        }
        var inside = Sampler.inside(area);
        return new Skins(
                samples.where(i -> inside.apply(samples.x(i), samples.y(i))
                        && !after.isIndoors(samples.x(i), samples.y(i), samples.z(i), ray)),
                areas.build().toArray());
    }

    public boolean isWall(int i) {
        return Math.abs(samples.normal(i, 2)) < Body.WALL;
    }

    /** In square metres, of the samples that pass a test. */
    public double area(IntPredicate counted) {
        return IntStream.range(0, samples.size())
                .filter(counted)
                .mapToDouble(i -> areas[samples.key(i)])
                .sum();
    }
}
