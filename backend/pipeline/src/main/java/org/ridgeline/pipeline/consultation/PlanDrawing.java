package org.ridgeline.pipeline.consultation;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.Illustration;
import org.ridgeline.formats.image.Picture;
import org.ridgeline.formats.pdf.PdfPages;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Rings;

/** A plan's boundary and its zoning, of which either may be missing. The zoning is cut off at the boundary. */
public record PlanDrawing(
        @Nullable PlanBoundary boundary, @Nullable ZoningDrawing zoning) {
    private static final int PIXELS = 2048;
    private static final float OPACITY = 0.7f;

    /** Around all that is drawn; a null envelope if that is nothing. */
    public Envelope area() {
        if (boundary != null) {
            Envelope land = boundary.land().getEnvelopeInternal();
            land.expandBy(lineWidth(land));
            return land;
        }
        return zoning == null ? new Envelope() : zoning.area().envelope();
    }

    /** The west, south, east and north of {@link #onGlobe}, in degrees. */
    public double[] extent(CoordinateSystem system) {
        Envelope box = new Envelope();
        for (Coordinate corner : Rings.FACTORY.toGeometry(area()).getCoordinates()) {
            double[] degrees = system.toWgs84(corner.x, corner.y);
            box.expandToInclude(degrees[0], degrees[1]);
        }
        return new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()};
    }

    /** As a PNG whose edges are meridians and parallels. */
    public Illustration onGlobe(CoordinateSystem system) {
        double[] box = extent(system);
        return paint(new Overlay(
                Stream.of(
                                system.fromWgs84(box[0], box[3]),
                                system.fromWgs84(box[2], box[3]),
                                system.fromWgs84(box[0], box[1]))
                        .map(place -> new Coordinate(place[0], place[1]))
                        .toArray(Coordinate[]::new),
                PIXELS));
    }

    /** As a PNG that covers an area of the city's own grid. */
    Illustration over(Envelope area) {
        return paint(Overlay.onGrid(area, PIXELS));
    }

    private Illustration paint(Overlay overlay) {
        Geometry land = boundary == null ? null : boundary.land();
        if (zoning != null) {
            overlay.clip(land);
            overlay.paste(
                    decoded(zoning.picture()), Overlay.cornersOf(zoning.area().envelope()), OPACITY);
            overlay.clip(null);
        }
        if (land != null) {
            double width = lineWidth(land.getEnvelopeInternal());
            overlay.stroke(land, Color.WHITE, 1.6 * width, false);
            overlay.stroke(land, Color.decode(PdfPages.INK), width, true);
        }
        return overlay.png();
    }

    private static double lineWidth(Envelope land) {
        return Math.max(1, land.maxExtent() / 130);
    }

    private static BufferedImage decoded(Illustration picture) {
        return Picture.thinned(picture.content(), Long.MAX_VALUE).orElseThrow();
    }
}
