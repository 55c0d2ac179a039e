package org.ridgeline.pipeline.maps;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.PlaceName;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Message;

/** All that some maps show of an area. Every polygon is checked to be valid, and everything to lie in the area. */
record Read(List<GroundFeature> features, List<String> credits, List<Message> notes) {
    static Read of(CoordinateSystem system, Envelope area, Path... files) {
        try (MapFiles maps = MapFiles.open(List.of(files), null)) {
            return of(system, area, maps);
        }
    }

    static Read of(CoordinateSystem system, Envelope area, MapFiles maps) {
        List<GroundFeature> features = new ArrayList<>();
        List<Message> notes = new ArrayList<>();
        Read read = new Read(features, maps.read(system, area, features::add, notes, Progress.NONE), notes);
        assertThat(read.all(CoverArea.class)).allMatch(cover -> cover.outline().isValid());
        assertThat(features)
                .allMatch(feature ->
                        area.contains(feature instanceof Way way ? way.axis().getEnvelopeInternal() : feature.box()));
        return read;
    }

    /** A square that reaches some metres from a place. */
    static Read around(double longitude, double latitude, double metres, Path... files) {
        CoordinateSystem system = CoordinateSystem.WGS84.metric(longitude, latitude);
        double[] centre = system.fromWgs84(longitude, latitude);
        return of(
                system,
                new Envelope(centre[0] - metres, centre[0] + metres, centre[1] - metres, centre[1] + metres),
                files);
    }

    <T extends GroundFeature> List<T> all(Class<T> kind) {
        return features.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    long count(CoverClass kind) {
        return all(CoverArea.class).stream().filter(area -> area.kind() == kind).count();
    }

    double area(CoverClass kind) {
        return all(CoverArea.class).stream()
                .filter(area -> area.kind() == kind)
                .mapToDouble(area -> area.outline().getArea())
                .sum();
    }

    @Override
    public String toString() {
        return credits + " " + notes
                + features.stream()
                        .collect(Collectors.groupingBy(
                                feature -> feature instanceof CoverArea area
                                        ? area.kind() + "/" + area.grade()
                                        : feature instanceof Way way
                                                ? "way " + way.kind() + "/" + way.grade()
                                                : feature instanceof PlaceName name
                                                        ? "name " + name.kind()
                                                        : feature.getClass().getSimpleName(),
                                TreeMap::new,
                                Collectors.counting()));
    }
}
