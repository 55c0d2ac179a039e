package org.ridgeline.reconstruct.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.ridgeline.model.InputException;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.text.Message;
import org.ridgeline.reconstruct.plan.FlatBlocks;

/** Some cells of a roof plan, by their places in its list of faces, and the building's points. */
public record Selection(RoofPlan plan, Set<Integer> cells, PointCloud points) {
    /** No edit brings a roof nearer to the ground, in metres. */
    static final double LOWEST = FlatBlocks.LOWEST;

    /** A fit rests on about so many points at most. */
    private static final int SAMPLE = 1200;

    public Selection {
        cells = Collections.unmodifiableSet(new TreeSet<>(cells));
    }

    List<RoofPlan.Face> faces() {
        return cells.stream().map(plan.faces()::get).toList();
    }

    List<Coordinate> corners() {
        return faces().stream()
                .flatMap(face -> Arrays.stream(face.outline().getCoordinates()))
                .toList();
    }

    /** The elevations of the cells' corners. */
    DoubleSummaryStatistics heights() {
        return faces().stream().flatMapToDouble(Selection::heights).summaryStatistics();
    }

    static DoubleStream heights(RoofPlan.Face face) {
        return Arrays.stream(face.outline().getCoordinates())
                .mapToDouble(corner -> face.plane().heightAt(corner.x, corner.y));
    }

    /** An even sample of the points over the cells: x, y, z and the roof's elevation there. */
    List<double[]> sample() {
        List<double[]> over = new ArrayList<>();
        for (RoofPlan.Face face : faces()) {
            IndexedPointInAreaLocator area = new IndexedPointInAreaLocator(face.outline());
            for (int i = 0; i < points.size(); i++) {
                if (area.locate(new Coordinate(points.x(i), points.y(i))) == Location.INTERIOR) {
                    over.add(new double[] {
                        points.x(i), points.y(i), points.z(i), face.plane().heightAt(points.x(i), points.y(i))
                    });
                }
            }
        }
        int stride = 1 + over.size() / SAMPLE;
        return IntStream.range(0, over.size())
                .filter(i -> i % stride == 0)
                .mapToObj(over::get)
                .toList();
    }

    /** What a point costs at a distance in metres. It grows slowly, since chimneys and walls have points too. */
    static double misfit(double distance) {
        return Math.sqrt(0.01 + distance * distance);
    }

    static InputException refusal(Message cause, Message remedy) {
        return new InputException(Message.of("edit.thisEdit"), cause, remedy);
    }
}
