package org.ridgeline.pipeline.gis;

import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.ridgeline.formats.vector.GisFeature;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.tiles.globe.Georeference;

/** A box in degrees and heights above the ellipsoid, as far as it lies over a city, in that city's own system. */
public final class GlobeWindow {
    /** In degrees: a side bends by less than a millimetre over this length. */
    private static final double STRAIGHT = 0.001;

    private final PreparedGeometry outline;
    private final double low;
    private final double high;

    /** The box may cross the antimeridian, and then its east is less than its west. A projection is asked only within {@code city}. */
    public GlobeWindow(Bounds box, CoordinateSystem system, Bounds city) {
        Georeference globe = new Georeference(system);
        Bounds region = globe.region(city);
        Envelope known = region.envelope();
        known.expandBy(STRAIGHT);
        double east = box.maxX() < box.minX() ? box.maxX() + 360 : box.maxX();
        Envelope shared = new Envelope();
        for (int turn = -360; turn <= 360; turn += 360) {
            shared.expandToInclude(
                    known.intersection(new Envelope(box.minX() + turn, east + turn, box.minY(), box.maxY())));
        }
        Geometry plan = Rings.FACTORY.toGeometry(shared);
        plan = shared.isNull() ? plan : Densifier.densify(plan, Math.max(STRAIGHT, shared.maxExtent() / 1000));
        outline = PreparedGeometryFactory.prepare(
                CoordinateSystem.WGS84.transformTo(system).apply(plan));
        double datum = globe.datumHeight(Math.IEEEremainder(region.centreX(), 360), region.centreY());
        low = box.minZ() - datum;
        high = box.maxZ() - datum;
    }

    /** A null envelope if the box misses the city. */
    public Envelope envelope() {
        return outline.getGeometry().getEnvelopeInternal();
    }

    boolean touches(GisFeature feature) {
        Bounds box = feature.bounds();
        return !box.isEmpty()
                && (!feature.withHeights() || (box.maxZ() >= low && box.minZ() <= high))
                && outline.intersects(feature.plan());
    }
}
