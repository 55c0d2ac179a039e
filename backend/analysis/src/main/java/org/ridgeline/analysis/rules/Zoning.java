package org.ridgeline.analysis.rules;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.scene.Ground;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.text.Message;

/**
 * What a plan's own limits leave of a plot, before any neighbour's sun counts: a setback, a highest elevation, and distance
 * areas as German building codes have them.
 */
final class Zoning {
    static final Parameter SETBACK = Parameter.number(
                    "setback", Message.of("analysis.setback"), 0, 0, 200, "m", Message.of("analysis.setbackHint"))
            .shownAtOnce();
    static final Parameter FACTOR = Parameter.number(
                    "distanceFactor",
                    Message.of("analysis.distanceFactor"),
                    null,
                    0.05,
                    2,
                    "",
                    Message.of("analysis.distanceFactorHint"))
            .shownAtOnce();
    static final Parameter LEAST = Parameter.number(
            "minDistance", Message.of("analysis.minDistance"), 3, 0, 50, "m", Message.of("analysis.minDistanceHint"));
    static final Parameter LAND = Parameter.of(
            "distanceLand",
            Message.of("analysis.distanceLand"),
            Parameter.Type.AREA,
            Message.of("analysis.distanceLandHint"));
    static final Parameter ELEVATION = Parameter.number(
            "maxElevation",
            Message.of("analysis.maxElevation"),
            null,
            -500,
            9000,
            "m",
            Message.of("analysis.maxElevationHint"));

    /** In metres: more than rounding moves a wall. */
    private static final double SPARE = 0.002;

    /** The buffer cuts corners of under 3°, and so comes nearer by up to 0.13 %. */
    private static final double CUT_CORNER = 1.002;

    private static final double SHARPEST = 5;

    private final Values values;
    private final Geometry land;

    /** The ground that may be built on. */
    final Geometry buildable;

    /** Refuses limits that leave nothing. */
    Zoning(Values values, Geometry plot) {
        this.values = values;
        land = values.has(LAND.name()) ? values.area(LAND.name()) : plot;
        if (values.has(LAND.name()) && !values.has(FACTOR.name())) {
            throw values.problem(FACTOR.name(), Message.of("analysis.missing"), FACTOR.hint());
        }
        Geometry setBack = inset(plot, values.number(SETBACK.name()));
        buildable = values.has(FACTOR.name())
                ? OverlayNGRobust.overlay(setBack, inset(land, values.number(LEAST.name())), OverlayNG.INTERSECTION)
                : setBack;
        if (buildable.getArea() < 1) {
            throw values.problem("plot", Message.of("analysis.nothingLeftPlot"), Message.of("analysis.giveWiderOne"));
        }
    }

    private static Geometry inset(Geometry area, double metres) {
        BufferParameters exact =
                new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, SHARPEST);
        // By default, a slight bend of the edge is passed over.
        exact.setSimplifyFactor(0);
        return metres == 0 ? area : BufferOp.bufferOp(area, -metres * CUT_CORNER - SPARE, exact);
    }

    /** Lowers each cell's top to what is allowed, and says why. A wall's height counts from the lowest ground at its cell. */
    void limit(List<Polygon> cells, Ground ground, double[] tops, Message[] reasons) {
        Geometry edge = land.getBoundary();
        for (int i = 0; i < tops.length; i++) {
            if (values.has(ELEVATION.name()) && values.number(ELEVATION.name()) < tops[i]) {
                tops[i] = values.number(ELEVATION.name());
                reasons[i] = Message.of("analysis.limitElevation");
            }
            if (values.has(FACTOR.name())) {
                double foot = Arrays.stream(cells.get(i).getCoordinates())
                        .mapToDouble(corner -> ground.heightAt(corner.x, corner.y))
                        .min()
                        .orElseThrow();
                double top = foot + (edge.distance(cells.get(i)) - SPARE / 2) / values.number(FACTOR.name());
                if (top < tops[i]) {
                    tops[i] = top;
                    reasons[i] = Message.of("analysis.limitDistanceArea");
                }
            }
        }
    }

    void describe(Findings findings) {
        if (values.has(FACTOR.name())) {
            findings.method.add(Message.of(
                    "analysis.distanceAreasMethod",
                    Quantities.plain(values.number(FACTOR.name())),
                    Quantities.plain(values.number(LEAST.name()))));
        }
    }
}
