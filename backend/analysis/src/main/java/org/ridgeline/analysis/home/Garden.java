package org.ridgeline.analysis.home;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Exposure;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.text.Message;

/**
 * A home's garden or yard. No model knows the plots, so it is the open ground next to the house that is nearer to that than to
 * any other, and no street or water.
 *
 * @param cell the side of the squares that it consists of, in metres
 * @param places their middles, on the ground
 * @param mapped whether a map or a survey tells streets from gardens here
 */
public record Garden(double cell, List<double[]> places, boolean mapped) {
    /** In metres from the walls. */
    private static final double DEPTH = 10;

    private static final double FINEST = 2;
    private static final int MOST_CELLS = 400;
    private static final int FEWEST_CELLS = 3;
    private static final int MOST_SAMPLES = 24;
    private static final int MINUTES_A_STEP = 10;

    /** In square metres: a smaller building is a shed or a garage, and has no garden of its own. */
    private static final double SMALLEST_HOUSE = 25;

    private static final Set<CoverClass> NO_GARDEN = EnumSet.of(CoverClass.WATER, CoverClass.FIELD, CoverClass.SPORT);

    /** Nothing for a house that stands among streets and other houses. */
    public static Optional<Garden> of(Scene scene, Body home, GroundCover cover) {
        Geometry outline = home.outline();
        if (outline.isEmpty()) {
            return Optional.empty();
        }
        Envelope area = Plans.box(outline.getEnvelopeInternal(), DEPTH).getEnvelopeInternal();
        double cell = Math.max(FINEST, Math.sqrt(area.getArea() / MOST_CELLS));
        List<Geometry> neighbours = scene.bodiesIn(Plans.box(area, DEPTH).getEnvelopeInternal()).stream()
                .filter(body -> body.number() != home.number())
                .map(Body::outline)
                .filter(other -> other.getArea() >= SMALLEST_HOUSE)
                .toList();
        List<CoverArea> ground = cover.areas().in(area);
        Samples open = Sampler.cells(scene, Sampler.grid(area, cell), Rings.FACTORY.toGeometry(area), true, false, 0);
        List<double[]> places = new ArrayList<>();
        List<double[]> yards = new ArrayList<>();
        for (int i = 0; i < open.size(); i++) {
            Point place = Rings.FACTORY.createPoint(new Coordinate(open.x(i), open.y(i)));
            double distance = outline.distance(place);
            if (distance > DEPTH || neighbours.stream().anyMatch(other -> other.isWithinDistance(place, distance))) {
                continue;
            }
            List<CoverClass> kinds = ground.stream()
                    .filter(piece -> SimplePointInAreaLocator.isContained(place.getCoordinate(), piece.outline()))
                    .map(CoverArea::kind)
                    .toList();
            if (kinds.stream().noneMatch(kind -> kind.isPaved() || NO_GARDEN.contains(kind))) {
                (kinds.contains(CoverClass.YARD) ? yards : places).add(open.place(i));
            }
        }
        List<double[]> own = yards.size() >= FEWEST_CELLS
                ? yards
                : Stream.concat(yards.stream(), places.stream()).toList();
        boolean mapped = ground.stream().anyMatch(piece -> piece.kind().isPaved() || piece.kind() == CoverClass.YARD);
        return own.size() < FEWEST_CELLS ? Optional.empty() : Optional.of(new Garden(cell, own, mapped));
    }

    /** In square metres. */
    public double area() {
        return places.size() * cell * cell;
    }

    /** The minutes of sun on each season's day, as a mean over its ground. What passes through a crown counts in part. */
    public List<Integer> sun(List<Season> seasons, Scene scene) {
        Samples samples = samples();
        return seasons.stream()
                .map(season -> {
                    float[] hours =
                            Exposure.of(scene, samples, season.coarse(MINUTES_A_STEP), Work.QUIET, Message.NONE);
                    return (int) Math.round(60
                            * IntStream.range(0, hours.length)
                                    .mapToDouble(i -> hours[i])
                                    .average()
                                    .orElse(0));
                })
                .toList();
    }

    /** Whether new buildings come between it and the sun at all. */
    public boolean isReachedBy(Newcomers newcomers, List<Season> seasons) {
        Samples samples = samples();
        Ray ray = new Ray();
        return seasons.stream()
                .map(season -> season.coarse(MINUTES_A_STEP))
                .anyMatch(sky -> IntStream.range(0, samples.size())
                        .mapToObj(samples::place)
                        .anyMatch(place ->
                                IntStream.range(0, sky.size()).anyMatch(k -> newcomers.hide(sky, k, place, ray))));
    }

    private Samples samples() {
        Samples samples = new Samples();
        int count = Math.min(MOST_SAMPLES, places.size());
        for (int i = 0; i < count; i++) {
            double[] place = places.get((int) ((i + 0.5) * places.size() / count));
            samples.add(place[0], place[1], place[2], null, Scene.NOTHING, i);
        }
        return samples;
    }
}
