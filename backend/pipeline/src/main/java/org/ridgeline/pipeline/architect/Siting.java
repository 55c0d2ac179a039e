package org.ridgeline.pipeline.architect;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Ground;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.formats.json.JsonText;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.crs.Transform;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;

/**
 * Where an architect's model stands in a city. Its map conversion decides. A site's latitude and longitude never do: they
 * are often a program's default, and a default may well be the middle of this very city.
 *
 * @param move takes a corner to the city's coordinates; null for a model that is to be placed by hand
 * @param grounded whether its heights then fit the ground
 * @param rotation as {@link Architecture} has it
 */
record Siting(@Nullable UnaryOperator<double[]> move, boolean grounded, double rotation, List<Message> notes) {
    /** In metres: a place this near to the city's buildings is in the city. */
    private static final double NEAR = 2000;

    /** In metres: a ground floor lies no further above or below the terrain around it. */
    private static final double SLACK = 2.5;

    /** {@code says} is what the model states of itself, and {@code box} lies around it. */
    static Siting of(@Nullable Object says, Bounds box, double groundFloor, CityScenes city) {
        Object conversion = JsonText.at(says, "mapConversion");
        UnaryOperator<double[]> mapped = conversion == null ? null : mapped(conversion, box, city.system());
        if (mapped != null && isInCity(mapped, box, city)) {
            // A height of 0 is one that nobody has filled in.
            return placed(
                    mapped,
                    box,
                    groundFloor,
                    mapped.apply(new double[] {0, 0, groundFloor})[2] != 0,
                    "ifc.placedByMap",
                    city.ground());
        } else if (isInCity(UnaryOperator.identity(), box, city)) {
            return placed(
                    UnaryOperator.identity(),
                    box,
                    groundFloor,
                    groundFloor != 0,
                    "ifc.placedByCoordinates",
                    city.ground());
        }
        double[] site = JsonText.numbers(says, "site");
        double north =
                JsonText.number(conversion != null ? JsonText.at(conversion, "rotation") : JsonText.at(says, "north"));
        double rotation = Double.isFinite(north)
                ? Quantities.round(Math.IEEEremainder(conversion != null ? -north : north, 360), 1)
                : 0;
        Message why = conversion != null
                ? Message.of("ifc.mapElsewhere", Objects.toString(JsonText.at(conversion, "crs"), ""))
                : site.length == 2
                        ? Message.of("ifc.siteOnly", Quantities.round(site[1], 2), Quantities.round(site[0], 2))
                        : Message.of("ifc.noPlace");
        return new Siting(
                null,
                false,
                rotation,
                rotation == 0 ? List.of(why) : List.of(why, Message.of("ifc.turnedToNorth", rotation)));
    }

    /** It turns and shifts, so that the building keeps its size whatever the scale of the model's map. */
    private static @Nullable UnaryOperator<double[]> mapped(Object conversion, Bounds box, CoordinateSystem city) {
        double turn = Math.toRadians(JsonText.number(JsonText.at(conversion, "rotation")));
        double east = JsonText.number(JsonText.at(conversion, "eastings"))
                + box.centreX() * Math.cos(turn)
                - box.centreY() * Math.sin(turn);
        double north = JsonText.number(JsonText.at(conversion, "northings"))
                + box.centreX() * Math.sin(turn)
                + box.centreY() * Math.cos(turn);
        double height = JsonText.number(JsonText.at(conversion, "height"));
        CoordinateSystem own = systemOf(Objects.toString(JsonText.at(conversion, "crs"), ""), city);
        if (!Double.isFinite(east + north + height)) {
            return null;
        }
        Transform transform = own.transformTo(city);
        double[] middle = transform.apply(east / own.unit(), north / own.unit());
        double[] ahead = transform.apply(
                (east + 100 * Math.cos(turn)) / own.unit(), (north + 100 * Math.sin(turn)) / own.unit());
        double angle = Math.atan2(ahead[1] - middle[1], ahead[0] - middle[0]);
        return p -> new double[] {
            middle[0] + (p[0] - box.centreX()) * Math.cos(angle) - (p[1] - box.centreY()) * Math.sin(angle),
            middle[1] + (p[0] - box.centreX()) * Math.sin(angle) + (p[1] - box.centreY()) * Math.cos(angle),
            p[2] + height
        };
    }

    /** A name that is no known map's may be a word for the city's own, which the place then bears out or not. */
    private static CoordinateSystem systemOf(String name, CoordinateSystem city) {
        try {
            CoordinateSystem named = CoordinateSystem.parse(name);
            return named.isGeographic() ? city : named;
        } catch (InputException unknown) {
            return city;
        }
    }

    /** A model around its own origin is not, even where the city's coordinates are small too. */
    private static boolean isInCity(UnaryOperator<double[]> move, Bounds box, CityScenes city) {
        double[] middle = move.apply(new double[] {box.centreX(), box.centreY(), 0});
        return Math.hypot(middle[0], middle[1]) > 2 * box.envelope().getDiameter()
                && city.bounds().envelope().distance(new Envelope(new Coordinate(middle[0], middle[1]))) < NEAR;
    }

    private static Siting placed(
            UnaryOperator<double[]> move,
            Bounds box,
            double groundFloor,
            boolean statesHeight,
            String how,
            Ground ground) {
        DoubleSummaryStatistics terrain = new DoubleSummaryStatistics();
        for (double x : new double[] {box.minX(), box.centreX(), box.maxX()}) {
            for (double y : new double[] {box.minY(), box.centreY(), box.maxY()}) {
                double[] place = move.apply(new double[] {x, y, 0});
                terrain.accept(ground.heightAt(place[0], place[1]));
            }
        }
        double floor = move.apply(new double[] {0, 0, groundFloor})[2];
        double slack = statesHeight ? SLACK : 0;
        boolean fits = floor >= terrain.getMin() - slack && floor <= terrain.getMax() + slack;
        return new Siting(
                move,
                fits,
                0,
                fits ? List.of(Message.of(how)) : List.of(Message.of(how), Message.of("ifc.setOnGround")));
    }
}
