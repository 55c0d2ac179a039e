package org.ridgeline.analysis.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.analysis.noise.emission.Period;
import org.ridgeline.analysis.noise.emission.RailTraffic;
import org.ridgeline.analysis.noise.emission.RoadSurface;
import org.ridgeline.analysis.noise.emission.RoadTraffic;
import org.ridgeline.analysis.noise.emission.Traffic;
import org.ridgeline.analysis.scene.TrafficChange;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.text.Message;

/** Reads the features of a file of roads: lines with their traffic, and points for junctions and counts. */
public final class RouteFile {
    /** Vehicles in an hour and in a day, and trains in an hour: more than any road or line carries. */
    private static final double MOST_PER_HOUR = 30_000;

    private static final double MOST_PER_DAY = 500_000;
    private static final double MOST_TRAINS = 120;

    /** In km/h. */
    private static final double SLOWEST = 5;

    private static final double FASTEST = 200;

    private static final String WITHOUT_CARS =
            "footway|cycleway|path|steps|pedestrian|track|bridleway|corridor|platform|proposed|construction";

    /** Lights or a roundabout. */
    record Crossing(Coordinate place, boolean roundabout) {}

    final List<Route> routes = new ArrayList<>();
    final List<Crossing> crossings = new ArrayList<>();
    final List<TrafficChange> counts = new ArrayList<>();

    RouteFile(List<Footprint> features) {
        for (Footprint feature : features) {
            Fields fields = fieldsOf(feature);
            String junction = fields.text("junction").toLowerCase(Locale.ROOT);
            if (feature.outline().getDimension() == 1) {
                addLines(fields);
            } else if (feature.outline().getDimension() == 2) {
                throw new InputException(
                        fields.subject(), Message.of("noise.roadIsArea"), Message.of("noise.giveAxis"));
            } else if (junction.matches("|no|false|0")) {
                counts.add(change(feature, true));
            } else {
                crossings.add(new Crossing(feature.outline().getCoordinate(), junction.equals("roundabout")));
            }
        }
    }

    public static boolean hasTraffic(Footprint point) {
        return !fieldsOf(point)
                .text("vehicles", "heavy_percent", "speed", "surface")
                .isEmpty();
    }

    /** What a point says of the road that it lies on. */
    public static TrafficChange change(Footprint point, boolean counted) {
        Fields fields = fieldsOf(point);
        Coordinate place = point.outline().getCoordinate();
        if (!hasTraffic(point)) {
            throw fields.missing("vehicles", Message.of("noise.giveCount"));
        }
        return new TrafficChange(
                null,
                fields.text("name"),
                new double[] {place.x, place.y},
                counted,
                fields.number("vehicles", 0, MOST_PER_DAY),
                fields.number("heavy_percent", 0, 100),
                fields.number("speed", SLOWEST, FASTEST),
                fields.text("surface"));
    }

    /** Throws at a change that no road could take. */
    public static void check(@Nullable TrafficChange change) {
        if (change == null || change.place() == null || change.place().length < 2) {
            throw new InputException(
                    "traffic", Message.of("noise.fieldMissing", "place"), Message.of("noise.putOnRoad"));
        }
        check(change, subjectOf(change), false);
    }

    static void check(TrafficChange change, Message subject, boolean rail) {
        Fields.checked(subject, "vehicles", change.vehicles(), 0, rail ? 24 * MOST_TRAINS : MOST_PER_DAY);
        Fields.checked(subject, "heavyPercent", change.heavyPercent(), 0, 100);
        Fields.checked(subject, "speed", change.speed(), SLOWEST, FASTEST);
        Fields.surface(subject, change.surface());
    }

    static Message subjectOf(TrafficChange change) {
        return change.name() != null && !change.name().isBlank()
                ? Message.of("noise.namedRoad", change.name())
                : Message.of(
                        "noise.trafficAt",
                        Long.toString(Math.round(change.place()[0])),
                        Long.toString(Math.round(change.place()[1])));
    }

    private static Fields fieldsOf(Footprint feature) {
        Fields plain = new Fields(feature, Message.NONE);
        return new Fields(
                feature,
                Message.of(
                        "noise.namedRoad",
                        plain.text("name", "pk").isEmpty() ? feature.id() : plain.text("name", "pk")));
    }

    private void addLines(Fields fields) {
        boolean hourly = !fields.text("tv_d", "tv_e", "tv_n").isEmpty();
        boolean rail = !fields.text("train", "trains", "trains_d", "trains_e", "trains_n")
                .isEmpty();
        if (!rail
                && !hourly
                && fields.text("vehicles").isEmpty()
                && fields.text("class", "highway").matches(WITHOUT_CARS)) {
            return;
        }
        Traffic open = rail ? trains(fields) : hourly ? hourly(fields) : daily(fields);
        // A tunnel still takes the place of the map's road.
        Traffic traffic = fields.isSet("tunnel") ? open.with(0.0, null, null, null) : open;
        boolean estimated = !rail && !hourly && fields.text("vehicles").isEmpty();
        for (int i = 0; i < fields.feature().outline().getNumGeometries(); i++) {
            if (fields.feature().outline().getGeometryN(i) instanceof LineString axis && axis.getLength() > 0) {
                routes.add(new Route(fields.text("name"), axis, fields.isSet("bridge"), estimated, traffic));
            }
        }
    }

    private static RoadTraffic hourly(Fields fields) {
        List<RoadTraffic.Flow> flows = new ArrayList<>();
        for (Period period : Period.values()) {
            String end = period.suffix();
            Double all = fields.number("tv" + end, 0, MOST_PER_HOUR);
            if (all == null) {
                throw fields.missing("TV" + end.toUpperCase(Locale.ROOT), Message.of("noise.giveAllPeriods"));
            }
            double heavy = fields.number("hv" + end, 0, 0, all);
            double medium = fields.number("mv" + end, 0, 0, all - heavy);
            // Where nothing drives, files often give a speed of 0.
            Double speed = all == 0 ? Double.valueOf(50) : speed(fields, "lv_spd" + end);
            if (speed == null) {
                throw fields.missing("LV_SPD" + end.toUpperCase(Locale.ROOT), Message.of("noise.giveSpeed"));
            }
            flows.add(new RoadTraffic.Flow(
                    all,
                    heavy,
                    medium,
                    fields.number("mc" + end, 0, 0, all - heavy - medium),
                    speed,
                    heavy + medium == 0
                            ? speed
                            : fields.number(
                                    "hv_spd" + end, Math.min(speed, RoadTraffic.FASTEST_LORRY), SLOWEST, FASTEST)));
        }
        return new RoadTraffic(flows, surface(fields), fields.isSet("oneway"));
    }

    private static RoadTraffic daily(Fields fields) {
        Double vehicles = fields.number("vehicles", 0, MOST_PER_DAY);
        WayClass kind = classOf(fields.text("class", "highway").toLowerCase(Locale.ROOT));
        if (vehicles == null && kind == null) {
            throw fields.missing("vehicles", Message.of("noise.giveTraffic"));
        }
        Double speed = speed(fields, "speed");
        if (speed == null && kind == null) {
            throw fields.missing("speed", Message.of("noise.giveSpeed"));
        }
        RoadTraffic usual = RoadTraffic.usual(Objects.requireNonNullElse(kind, WayClass.COLLECTOR))
                .orElseThrow()
                .with(vehicles, fields.number("heavy_percent", 0, 100), speed, null);
        return new RoadTraffic(usual.flows(), surface(fields), fields.isSet("oneway"));
    }

    private static @Nullable WayClass classOf(String highway) {
        return switch (highway.replace("_link", "")) {
            case "motorway" -> WayClass.MOTORWAY;
            case "trunk", "primary" -> WayClass.MAIN_ROAD;
            case "secondary", "tertiary" -> WayClass.COLLECTOR;
            case "residential", "unclassified" -> WayClass.STREET;
            case "service", "living_street" -> WayClass.SERVICE;
            default -> null;
        };
    }

    private static @Nullable Double speed(Fields fields, String name) {
        return Stream.of(name, "speed", "maxspeed")
                // OpenStreetMap also has limits such as "DE:urban".
                .filter(field -> fields.text(field).matches(field.equals("maxspeed") ? "\\d+" : ".+"))
                .findFirst()
                .map(field -> fields.number(field, SLOWEST, FASTEST))
                .orElse(null);
    }

    private static RoadSurface surface(Fields fields) {
        return Objects.requireNonNullElse(
                Fields.surface(fields.subject(), fields.text("pvmt", "surface")), RoadSurface.DEF);
    }

    private static RailTraffic trains(Fields fields) {
        RailTraffic idle = Arrays.stream(RailTraffic.Train.values())
                .filter(train -> train.name().equalsIgnoreCase(fields.text("train")))
                .findFirst()
                .orElseThrow(() -> fields.missing("train", Message.of("analysis.use", "tram, passenger, freight")))
                .idle();
        Double perDay = fields.number("trains", 0, 24 * MOST_TRAINS);
        double[] perHour = Arrays.stream(Period.values())
                .mapToDouble(period -> {
                    Double trains = fields.number("trains" + period.suffix(), 0, MOST_TRAINS);
                    if (trains == null && perDay == null) {
                        throw fields.missing("trains" + period.suffix(), Message.of("noise.giveTrains"));
                    }
                    return trains == null ? 0 : trains;
                })
                .toArray();
        return new RailTraffic(
                        idle.train(),
                        perHour,
                        fields.number("cars", idle.vehicles(), 1, 100),
                        fields.number("speed", idle.speed(), SLOWEST, RailTraffic.FASTEST))
                .with(perDay, null, null, null);
    }
}
