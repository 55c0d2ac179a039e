package org.ridgeline.pipeline.export;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;

/** The part of a city to export. A building that it touches goes with it whole; the terrain is cut at its edge. */
public final class ExportArea {
    private static final Message REMEDY = Message.of("pipeline.giveTwoOpposite");

    private final PreparedGeometry outline;

    private ExportArea(Geometry outline) {
        this.outline = PreparedGeometryFactory.prepare(outline);
    }

    /** From numbers between commas or blanks; {@code input} names the option that they came from. */
    public static ExportArea parse(String text, String input) {
        double[] numbers;
        try {
            numbers = Arrays.stream(text.strip().split("[\\s,;]+", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException e) {
            throw new InputException(input, Message.of("pipeline.notListNumbers"), REMEDY);
        }
        if (numbers.length < 4
                || numbers.length % 2 != 0
                || !Arrays.stream(numbers).allMatch(number -> Math.abs(number) < 1e9)) {
            throw new InputException(input, Message.of("pipeline.notTwoMore"), REMEDY);
        }
        Coordinate[] ring = new Coordinate[numbers.length / 2 + 1];
        Arrays.setAll(
                ring, i -> new Coordinate(numbers[2 * i % numbers.length], numbers[(2 * i + 1) % numbers.length]));
        Geometry outline = numbers.length == 4
                ? Rings.FACTORY.toGeometry(new Envelope(ring[0], ring[1]))
                : GeometryFixer.fix(Rings.FACTORY.createPolygon(ring));
        if (outline.getArea() == 0) {
            throw new InputException(input, Message.of("pipeline.enclosesNothing"), REMEDY);
        }
        return new ExportArea(outline);
    }

    public Envelope envelope() {
        return outline.getGeometry().getEnvelopeInternal();
    }

    boolean touches(Building building) {
        return envelope().intersects(building.bounds().envelope())
                && building.parts().stream()
                        .anyMatch(part -> touches(part.finest().surfaces()));
    }

    boolean touches(List<Surface> surfaces) {
        return surfaces.stream()
                .anyMatch(surface ->
                        outline.intersects(Rings.project(surface.rings().subList(0, 1), 2)));
    }

    boolean touches(Geometry plan) {
        return outline.intersects(plan);
    }

    Geometry clip(Geometry plan) {
        return outline.covers(plan)
                ? plan
                : outline.intersects(plan) ? outline.getGeometry().intersection(plan) : Rings.FACTORY.createPolygon();
    }
}
