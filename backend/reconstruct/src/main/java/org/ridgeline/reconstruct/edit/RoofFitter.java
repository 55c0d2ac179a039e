package org.ridgeline.reconstruct.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.roof.RoofEnvelope;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.text.Message;

/** Gives cells one roof of a form, turned, proportioned and raised so that it fits their points. */
public final class RoofFitter {
    static final int FEWEST_POINTS = 5;

    private static final int WALLS_TRIED = 3;

    /** In metres: a pitched form rises at least so much, also over points that are level. */
    private static final double LEAST_RISE = 0.3;

    /** An unusual proportion must leave less than this share of the misfit. */
    private static final double UNUSUAL = 0.95;

    /** The rectangle around the cells, from a corner, with its length in a direction. */
    private record Frame(double x, double y, double cos, double sin, double length, double width) {
        static Frame around(List<Coordinate> corners, double angle) {
            Coordinate first = corners.get(0);
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            Envelope box = new Envelope();
            corners.forEach(c -> box.expandToInclude(
                    (c.x - first.x) * cos + (c.y - first.y) * sin, (c.y - first.y) * cos - (c.x - first.x) * sin));
            return new Frame(
                    first.x + box.getMinX() * cos - box.getMinY() * sin,
                    first.y + box.getMinX() * sin + box.getMinY() * cos,
                    cos,
                    sin,
                    box.getWidth(),
                    box.getHeight());
        }

        Plane plane(RoofForm.Slope slope, double eave, double rise) {
            double along = rise * slope.perU() / length;
            double across = rise * slope.perV() / width;
            return new Plane(x, y, eave + rise * slope.base(), along * cos - across * sin, along * sin + across * cos);
        }
    }

    private record Roof(List<Plane> planes, double misfit) {}

    private final Selection chosen;
    private final RoofForm form;
    private final List<double[]> sample;

    private RoofFitter(Selection chosen, RoofForm form) {
        this.chosen = chosen;
        this.form = form;
        sample = chosen.sample();
    }

    /**
     * The plan with the new roof's faces as its last cells.
     *
     * @param direction of the ridge, in degrees clockwise from north; without it, along the wall that fits best
     */
    public static RoofPlan roof(Selection chosen, RoofForm form, @Nullable Double direction) {
        RoofFitter fitter = new RoofFitter(chosen, form);
        List<Double> angles = direction == null ? fitter.wallAngles() : List.of(Math.toRadians(90 - direction));
        List<Coordinate> corners = chosen.corners();
        Roof best = angles.stream()
                .map(angle -> Frame.around(corners, angle))
                .flatMap(fitter::roofs)
                .min(Comparator.comparingDouble(Roof::misfit))
                .orElseThrow(() ->
                        Selection.refusal(Message.of("edit.cellsTooShort"), Message.of("edit.turnChooseAnother")));
        return fitter.draw(best.planes);
    }

    /** Along and across the longest sides that the cells do not share with each other. */
    private List<Double> wallAngles() {
        List<LineSegment> sides = new ArrayList<>();
        for (RoofPlan.Face face : chosen.faces()) {
            Coordinate[] ring = face.outline().getExteriorRing().getCoordinates();
            IntStream.range(1, ring.length).forEach(i -> sides.add(new LineSegment(ring[i - 1], ring[i])));
        }
        sides.forEach(LineSegment::normalize);
        Map<LineSegment, Long> uses =
                sides.stream().collect(Collectors.groupingBy(side -> side, Collectors.counting()));
        sides.sort(Comparator.<LineSegment>comparingLong(side -> uses.getOrDefault(side, 0L))
                .thenComparingDouble(side -> -side.getLength()));
        List<Double> angles = new ArrayList<>();
        for (LineSegment side : sides) {
            boolean fresh = angles.stream().allMatch(known -> Math.abs(Math.sin(known - side.angle())) > 0.02);
            if (fresh
                    && angles.size() < 2 * WALLS_TRIED
                    && side.getLength() >= sides.get(0).getLength() / 3) {
                angles.addAll(List.of(side.angle(), side.angle() + Math.PI / 2));
            }
        }
        return angles;
    }

    private Stream<Roof> roofs(Frame frame) {
        List<List<RoofForm.Slope>> variants = form.variants(frame.length / frame.width);
        return IntStream.range(0, variants.size()).mapToObj(i -> {
            Roof roof = fit(frame, variants.get(i));
            return i == 0 ? roof : new Roof(roof.planes, roof.misfit / UNUSUAL);
        });
    }

    /** Eave and rise by iteratively reweighted least squares. Without points, the roof keeps its eaves. */
    private Roof fit(Frame frame, List<RoofForm.Slope> slopes) {
        List<Plane> unit =
                slopes.stream().map(slope -> frame.plane(slope, 0, 1)).toList();
        double[] shares = sample.stream()
                .mapToDouble(point -> RoofEnvelope.height(unit, point[0], point[1]))
                .toArray();
        DoubleSummaryStatistics now = chosen.heights();
        double eave = form == RoofForm.FLAT ? now.getAverage() : now.getMin();
        double rise = now.getMax() - now.getMin() > LEAST_RISE ? now.getMax() - now.getMin() : frame.width / 3;
        double misfit = 0;
        for (int round = 0; round < 12 && shares.length >= FEWEST_POINTS; round++) {
            double weights = 0;
            double sumS = 0;
            double sumZ = 0;
            double sumSS = 0;
            double sumSZ = 0;
            misfit = 0;
            for (int i = 0; i < shares.length; i++) {
                double z = sample.get(i)[2];
                double cost = round == 0 ? 1 : Selection.misfit(z - eave - rise * shares[i]);
                misfit += cost;
                weights += 1 / cost;
                sumS += shares[i] / cost;
                sumZ += z / cost;
                sumSS += shares[i] * shares[i] / cost;
                sumSZ += shares[i] * z / cost;
            }
            double spread = sumSS - sumS * sumS / weights;
            rise = spread > 1e-4 * weights ? Math.max(LEAST_RISE, (sumSZ - sumS * sumZ / weights) / spread) : rise;
            eave = Math.max(chosen.plan().ground() + Selection.LOWEST, (sumZ - rise * sumS) / weights);
        }
        List<Plane> planes = new ArrayList<>();
        for (RoofForm.Slope slope : slopes) {
            planes.add(frame.plane(slope, eave, rise));
        }
        return new Roof(planes, misfit);
    }

    private RoofPlan draw(List<Plane> roof) {
        RoofPlan plan = chosen.plan();
        Envelope box = new Envelope();
        chosen.corners().forEach(box::expandToInclude);
        List<Plane> planes = Redrawing.planes(plan);
        planes.addAll(roof);
        return Redrawing.of(plan, RoofEnvelope.ridges(roof, box), planes, piece -> {
            int cell = Redrawing.cellOf(plan, piece);
            Coordinate inside = piece.getInteriorPoint().getCoordinate();
            return chosen.cells().contains(cell)
                    ? plan.faces().size() + RoofEnvelope.lowest(roof, inside.x, inside.y)
                    : cell;
        });
    }
}
