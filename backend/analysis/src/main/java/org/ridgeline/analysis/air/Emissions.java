package org.ridgeline.analysis.air;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.analysis.noise.Fields;
import org.ridgeline.analysis.noise.Roads;
import org.ridgeline.analysis.noise.emission.RoadTraffic;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.wind.Tunnel;
import org.ridgeline.analysis.wind.flow.Mesh;
import org.ridgeline.analysis.wind.flow.Probe;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.text.Message;

/** The roads and the point sources of a study. */
final class Emissions {
    /** In metres: the traffic's wake mixes its exhaust over these heights, and so far to each side. */
    private static final double[] WAKE = {0.5, 1.5, 2.5};

    private static final double HALF_WIDTH = 2;

    /** In metres above the ground. */
    private static final int HIGHEST = 300;

    /** In g/s. */
    private static final double MOST = 10_000;

    /** Of a chimney's nitrogen oxides, unless its file says otherwise. */
    private static final double DIRECT_SHARE = 0.05;

    /**
     * A chimney or a vent.
     *
     * @param rates in µg/s, by gas
     * @param planned whether only the variant has it
     */
    record Stack(Coordinate place, double[] rates, boolean planned) {}

    /** In µg/s, for each cell. */
    record Release(Gas gas, float[] rates) {}

    /** Names the sources for which {@link #releases} has found no place. */
    final Set<Message> leftOut = new LinkedHashSet<>();

    final List<Roads.Road> roads;
    private final List<Stack> stacks;
    private final double year;

    Emissions(Study study, List<Stack> stacks, Envelope reach) {
        this.stacks = stacks;
        roads = Roads.in(study, reach);
        year = study.values().number("year");
        if (Arrays.stream(Gas.values()).noneMatch(this::has)) {
            throw new InputException(
                    Message.of("air.title"), Message.of("air.noSources"), Message.of("air.giveSources"));
        }
    }

    /** Those of the parameter "sources". One with neither a z nor a height stands 1 m above the ground. */
    static List<Stack> stacks(Study study) {
        List<Stack> stacks = new ArrayList<>();
        for (Footprint feature : study.inputs().features("sources")) {
            Fields fields = new Fields(feature, Message.of("noise.namedSource", feature.id()));
            if (Arrays.stream(Gas.values()).allMatch(gas -> fields.number(gas.field, 0, MOST) == null)) {
                throw fields.missing(Gas.TRACER.field, Message.of("air.sourcesHint"));
            }
            double nox = fields.number(Gas.NOX.field, fields.number(Gas.DIRECT_NO2.field, 0, 0, MOST), 0, MOST);
            double fine = fields.number(Gas.PM25.field, 0, 0, MOST);
            double[] rates = DoubleStream.of(
                            nox,
                            fields.number(Gas.DIRECT_NO2.field, DIRECT_SHARE * nox, 0, nox),
                            fields.number(Gas.PM10.field, fine, fine, MOST),
                            fine,
                            fields.number(Gas.TRACER.field, 0, 0, MOST))
                    .map(grams -> 1e6 * grams)
                    .toArray();
            Double height = fields.number("height", 0, HIGHEST);
            for (Coordinate place : feature.asPoints().getCoordinates()) {
                study.requireNear("sources", new double[] {place.x, place.y});
                double ground = study.city().ground().heightAt(place.x, place.y);
                double z = height != null ? ground + height : Double.isNaN(place.getZ()) ? ground + 1 : place.getZ();
                stacks.add(new Stack(new Coordinate(place.x, place.y, z), rates, fields.isSet("planned")));
            }
        }
        return stacks;
    }

    boolean has(Gas gas) {
        return stacks.stream().anyMatch(stack -> stack.rates[gas.number] > 0)
                || roads.stream()
                        .anyMatch(road ->
                                Fleet.release(road.variant(), gas, year) + Fleet.release(road.today(), gas, year) > 0);
    }

    /** Whether the variant changes any. */
    boolean differ() {
        return stacks.stream().anyMatch(Stack::planned)
                || roads.stream().anyMatch(road -> !road.today().equals(road.variant()));
    }

    /**
     * For a state's mesh. Roads and stacks are kept apart: beside a strong chimney, a street would be lost in the solver's
     * tolerance, and yet it decides what is at the doors.
     */
    List<Release> releases(Tunnel tunnel, int state) {
        Mesh mesh = tunnel.mesh(state);
        Map<Gas, float[]> ofRoads = new EnumMap<>(Gas.class);
        for (Roads.Road road : roads) {
            RoadTraffic traffic = state == Tunnel.VARIANT ? road.variant() : road.today();
            double[] perMetre = Arrays.stream(Gas.values())
                    .mapToDouble(gas -> Fleet.release(traffic, gas, year))
                    .toArray();
            release(mesh, road.axis(), perMetre, ofRoads);
        }
        Map<Gas, float[]> ofStacks = new EnumMap<>(Gas.class);
        for (Stack stack : stacks) {
            Coordinate place = stack.place;
            Optional<Probe> outlet = outlet(tunnel, state, place);
            if (outlet.isEmpty()) {
                leftOut.add(Message.of("air.sourceBeyond", Math.round(place.x) + ", " + Math.round(place.y)));
            } else if (state == Tunnel.VARIANT || !stack.planned) {
                release(mesh, outlet.get(), stack.rates, 1, ofStacks);
            }
        }
        return Stream.concat(ofRoads.entrySet().stream(), ofStacks.entrySet().stream())
                .map(release -> new Release(release.getKey(), release.getValue()))
                .toList();
    }

    /** A source inside a building leaves through its roof. Nothing for one beyond the mesh. */
    private static Optional<Probe> outlet(Tunnel tunnel, int state, Coordinate place) {
        double lowest = Math.max(place.getZ(), tunnel.scene(state).ground().heightAt(place.x, place.y));
        return IntStream.range(0, tunnel.mesh(state).holds(place.x, place.y) ? HIGHEST : 0)
                .mapToObj(up -> tunnel.probe(state, place.x, place.y, lowest + up))
                .filter(Probe::isOpen)
                .findFirst();
    }

    /** Each stretch shares its exhaust among those of its places that are in the open. Under a building, it has none. */
    private static void release(Mesh mesh, LineString axis, double[] perMetre, Map<Gas, float[]> releases) {
        Coordinate[] corners = Densifier.densify(axis, mesh.layout.cell()).getCoordinates();
        for (int i = 1; i < corners.length; i++) {
            LineSegment stretch = new LineSegment(corners[i - 1], corners[i]);
            if (stretch.getLength() > 0 && mesh.holds(stretch.p0.x, stretch.p0.y)) {
                List<Probe> places = DoubleStream.of(-HALF_WIDTH, 0, HALF_WIDTH)
                        .mapToObj(aside -> stretch.pointAlongOffset(0.5, aside))
                        .flatMap(place -> Arrays.stream(WAKE).mapToObj(height -> mesh.probe(place.x, place.y, height)))
                        .filter(Probe::isOpen)
                        .toList();
                places.forEach(place -> release(mesh, place, perMetre, stretch.getLength() / places.size(), releases));
            }
        }
    }

    private static void release(Mesh mesh, Probe place, double[] rates, double times, Map<Gas, float[]> releases) {
        for (Gas gas : Gas.values()) {
            if (rates[gas.number] > 0) {
                place.add(times * rates[gas.number], releases.computeIfAbsent(gas, key -> mesh.field()));
            }
        }
    }
}
