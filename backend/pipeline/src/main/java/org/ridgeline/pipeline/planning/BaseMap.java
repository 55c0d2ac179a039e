package org.ridgeline.pipeline.planning;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.formats.pdf.PdfCanvas;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.tiles.cover.CoverMap;

/** The ground cover, today's buildings and the street names in one frame. They are read once, and drawn under many maps. */
final class BaseMap {
    /** In points: what is smaller does not show in print. */
    private static final double DOT = 0.3;

    /** Of a larger area, only the outlines that the result holds are drawn. */
    private static final int MOST_BUILDINGS = 20_000;

    /** How much of its colour the cover keeps, so that results stand out on it. */
    private static final double TINT = 0.6;

    private record Paint(List<double[]> lines, String colour, double width) {}

    private final List<Paint> cover = new ArrayList<>();
    private final Map<String, List<double[]>> buildings = new LinkedHashMap<>();
    private final StreetNames names;

    BaseMap(MapFrame frame, @Nullable CityScenes city, List<Feature> backdrop) {
        GroundCover ground = city == null ? GroundCover.NONE : city.model().cover();
        names = new StreetNames(frame, ground.ways().in(frame.shown()));
        CoverMap.draw(ground, frame.shown(), DOT / frame.perMetre(), new CoverMap.Canvas() {
            @Override
            public void fill(List<Coordinate[]> rings, int rgb) {
                cover.add(new Paint(rings.stream().map(frame::line).toList(), pale(rgb), 0));
            }

            @Override
            public void stroke(List<Coordinate[]> lines, int rgb, double width, double dash) {
                if (dash == 0) {
                    cover.add(new Paint(
                            lines.stream()
                                    .filter(line -> line.length > 1)
                                    .map(frame::line)
                                    .toList(),
                            pale(rgb),
                            width * frame.perMetre()));
                }
            }
        });
        List<BuildingLayer.Entry> inView = city == null
                ? List.of()
                : city.index().stream()
                        .filter(entry -> entry.bounds().envelope().intersects(frame.shown()))
                        .toList();
        if (city == null || inView.size() > MOST_BUILDINGS) {
            backdrop.stream()
                    .filter(building -> !Objects.equals(building.properties().get("proposed"), true))
                    .forEach(building -> add(building.label().toString(), frame.lines(building.rings(), true)));
        } else {
            city.model().buildings().load(inView).stream()
                    .flatMap(building -> Body.of(0, building, false).stream())
                    .forEach(body -> add(body.id(), frame.lines(Plans.rings(body.outline()), true)));
        }
    }

    private void add(String id, List<double[]> rings) {
        buildings.computeIfAbsent(id, unused -> new ArrayList<>()).addAll(rings);
    }

    static String land() {
        return pale(CoverClass.LAND);
    }

    private static String pale(int rgb) {
        return "#"
                + IntStream.of(16, 8, 0)
                        .mapToObj(shift ->
                                HexFormat.of().toHexDigits((byte) (255 - TINT * (255 - ((rgb >> shift) & 255)))))
                        .collect(Collectors.joining());
    }

    void drawCover(PdfCanvas canvas) throws IOException {
        for (Paint paint : cover) {
            if (paint.width == 0) {
                canvas.areas(paint.lines, paint.colour);
            } else {
                canvas.path(paint.lines, paint.colour, paint.width);
            }
        }
    }

    /** The rings of each building, by its id. */
    Map<String, List<double[]>> buildings() {
        return buildings;
    }

    void drawNames(PdfCanvas canvas) throws IOException {
        names.draw(canvas);
    }
}
