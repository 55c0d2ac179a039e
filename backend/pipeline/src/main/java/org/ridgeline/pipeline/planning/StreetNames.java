package org.ridgeline.pipeline.planning;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.formats.pdf.PdfCanvas;
import org.ridgeline.formats.pdf.PdfPages;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;

/** Writes each street's and waterway's name once, along a straight stretch where no other name is. */
final class StreetNames {
    private static final String WATER = "#2a6486";

    /** In points: how far a stretch may bend under its name, and how much of that name may stick out at each end. */
    private static final double BEND = 3;

    private static final double OVERHANG = 6;

    /** Its stretches are on the paper, the longest first. */
    private record Street(String name, WayClass kind, List<LineSegment> stretches) {}

    private final double size;
    private final List<Street> streets = new ArrayList<>();

    StreetNames(MapFrame frame, List<Way> ways) {
        size = frame.width() < 400 ? 5.5 : 7;
        Geometry paper = Plans.box(frame.shown(), -(OVERHANG + size) / frame.perMetre());
        ways.stream()
                .filter(way -> !way.name().isEmpty() && way.kind().cover() != CoverClass.RAILWAY)
                .sorted(Comparator.comparing(Way::kind))
                .collect(Collectors.groupingBy(Way::name, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, parts) ->
                        streets.add(new Street(name, parts.get(0).kind(), stretches(parts, paper, frame))));
    }

    private static List<LineSegment> stretches(List<Way> parts, Geometry paper, MapFrame frame) {
        LineMerger merger = new LineMerger();
        parts.stream()
                .filter(way -> way.kind().cover()
                        == CoverClass.WATER
                        == (parts.get(0).kind().cover() == CoverClass.WATER))
                .forEach(way -> merger.add(OverlayNGRobust.overlay(way.axis(), paper, OverlayNG.INTERSECTION)));
        List<LineSegment> stretches = new ArrayList<>();
        for (Object merged : merger.getMergedLineStrings()) {
            double[] line = frame.line(DouglasPeuckerSimplifier.simplify((Geometry) merged, BEND / frame.perMetre())
                    .getCoordinates());
            for (int i = 2; i < line.length; i += 2) {
                stretches.add(new LineSegment(line[i - 2], line[i - 1], line[i], line[i + 1]));
            }
        }
        stretches.sort(Comparator.comparingDouble(LineSegment::getLength).reversed());
        return stretches;
    }

    void draw(PdfCanvas canvas) throws IOException {
        List<LineSegment> taken = new ArrayList<>();
        for (Street street : streets) {
            double length = canvas.width(street.name, size);
            Optional<LineSegment> place = street.stretches.stream()
                    .filter(stretch -> stretch.getLength() + 2 * OVERHANG >= length && stretch.getLength() > 0)
                    .map(stretch -> new LineSegment(
                            stretch.pointAlong(0.5 - length / stretch.getLength() / 2),
                            stretch.pointAlong(0.5 + length / stretch.getLength() / 2)))
                    .filter(label -> taken.stream().allMatch(other -> other.distance(label) > 1.3 * size))
                    .findFirst();
            if (place.isPresent()) {
                LineSegment label = place.get();
                taken.add(label);
                canvas.label(
                        street.name,
                        label.midPoint().x,
                        label.midPoint().y,
                        Math.IEEEremainder(-label.angle(), Math.PI),
                        size,
                        street.kind.cover() == CoverClass.WATER ? WATER : PdfPages.INK);
            }
        }
    }
}
