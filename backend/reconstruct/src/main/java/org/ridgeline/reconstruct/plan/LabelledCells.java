package org.ridgeline.reconstruct.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.roof.Arrangement;
import org.ridgeline.model.roof.PlanTracer;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.reconstruct.evidence.Evidence;

/**
 * A roof as a method leaves it, in the contour's local coordinates.
 *
 * @param labels each inside cell's index into the planes
 */
public record LabelledCells(Arrangement cells, int[] labels, List<Plane> planes) {
    private record Corner(double x, double y, int[] labels) {}

    public RoofPlan plan(Evidence evidence) {
        return PlanTracer.trace(cells, labels, planes, evidence.contour(), evidence.ground());
    }

    /** Each four labels whose faces meet without a step in two corners, within {@code reach} of each other. */
    public List<int[]> nearMeetings(double reach) {
        List<Corner> corners = corners();
        corners.sort(Comparator.comparingDouble(Corner::x));
        List<int[]> meetings = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Corner a = corners.get(i);
            for (int j = i; j < corners.size() && corners.get(j).x - a.x < reach; j++) {
                Corner b = corners.get(j);
                if (Math.hypot(b.x - a.x, b.y - a.y) < reach) {
                    int[] both = IntStream.concat(Arrays.stream(a.labels), Arrays.stream(b.labels))
                            .distinct()
                            .toArray();
                    if (both.length == 4) {
                        meetings.add(both);
                    }
                }
            }
        }
        return meetings;
    }

    /** The inner vertices where three or more faces are at one height. */
    private List<Corner> corners() {
        List<Corner> corners = new ArrayList<>();
        boolean[] seen = new boolean[cells.vertexCount()];
        int[] around = new int[8];
        for (int start = 0; start < cells.edgeCount(); start++) {
            if (!seen[cells.origin(start)] && cells.isInside(cells.cell(start))) {
                seen[cells.origin(start)] = true;
                int count = meeting(start, around);
                if (count >= 3) {
                    corners.add(new Corner(cells.x(start), cells.y(start), Arrays.copyOf(around, count)));
                }
            }
        }
        return corners;
    }

    /** Lists the labels around a half-edge's origin, and counts them; 0 if there is a wall. */
    private int meeting(int start, int[] around) {
        double x = cells.x(start);
        double y = cells.y(start);
        double height = planes.get(labels[cells.cell(start)]).heightAt(x, y);
        int count = 0;
        int edge = start;
        do {
            int label = labels[cells.cell(edge)];
            if (!cells.isInside(cells.cell(edge)) || Math.abs(planes.get(label).heightAt(x, y) - height) > 0.01) {
                return 0;
            }
            boolean known = count == around.length;
            for (int i = 0; i < count; i++) {
                known |= around[i] == label;
            }
            if (!known) {
                around[count++] = label;
            }
            edge = cells.next(edge ^ 1);
        } while (edge != start);
        return count;
    }
}
