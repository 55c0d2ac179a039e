package org.ridgeline.app.flights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.survey.changes.Finding;
import org.ridgeline.tiles.globe.Georeference;

/** Keeps an even share of the points with one finding, however many come. */
final class PointSample {
    private static final int MOST = 40_000;

    private final Finding finding;
    private List<double[]> kept = new ArrayList<>();
    private int stride = 1;
    private long seen;

    PointSample(Finding finding) {
        this.finding = finding;
    }

    /** Takes those whose class is the finding's code. */
    PointSample add(PointCloud points) {
        for (int i = 0; i < points.size(); i++) {
            if (points.pointClass(i) == finding.code() && seen++ % stride == 0) {
                kept.add(new double[] {points.x(i), points.y(i), points.z(i)});
            }
            if (kept.size() == MOST) {
                kept = IntStream.range(0, MOST / 2)
                        .mapToObj(at -> kept.get(2 * at))
                        .collect(Collectors.toCollection(ArrayList::new));
                stride *= 2;
            }
        }
        return this;
    }

    /** Earth-centred x, y and z of each in turn, to the centimetre. */
    double[] onGlobe(Georeference globe) {
        return kept.stream()
                .flatMapToDouble(place -> Arrays.stream(globe.position(place[0], place[1], place[2])))
                .map(value -> Math.rint(100 * value) / 100)
                .toArray();
    }
}
