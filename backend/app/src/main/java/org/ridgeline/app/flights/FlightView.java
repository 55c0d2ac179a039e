package org.ridgeline.app.flights;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.app.openapi.OneOf;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.addresses.AddressIndex;
import org.ridgeline.survey.changes.Change;
import org.ridgeline.tiles.globe.Georeference;

/**
 * A later flight as the API shows it.
 *
 * @param chunks how many have arrived, of which {@code compared} are done
 * @param working whether a job is still at work on it
 */
record FlightView(
        String id,
        String name,
        int chunks,
        int compared,
        boolean working,
        List<ChangeView> changes,
        List<Message> notes,
        List<Message> problems) {
    /**
     * One change.
     *
     * @param state "open", "waiting", "accepted" or "rejected"
     * @param revision the one that accepting it made
     * @param elevation of its base, in the dataset's heights
     * @param size its longest extent in plan, in metres
     * @param address the one in it, or else one nearby
     * @param outline at its top, as earth-centred x, y and z in turn
     */
    record ChangeView(
            String id,
            @OneOf({"appeared", "disappeared"}) String change,
            @OneOf({"building", "vegetation", "other"}) String kind,

            @OneOf({"new", "demolished", "raised", "lowered", "extended", "vegetation", "other"})
            String type,

            double area,
            double height,
            double confidence,

            @OneOf({"open", "waiting", "accepted", "rejected"})
            String state,

            @Nullable Integer revision,
            double longitude,
            double latitude,
            double elevation,
            double size,
            double[] outline,
            @Nullable Message address) {}

    static FlightView of(
            LaterFlight flight,
            CoordinateSystem system,
            AddressIndex addresses,
            int chunks,
            boolean working,
            @Nullable Message failure) {
        Georeference globe = new Georeference(system);
        Function<Change, Optional<LaterFlight.Decision>> decisions = flight.decisionsOn();
        LaterFlight.Outcome outcome = flight.outcome();
        return new FlightView(
                flight.id(),
                flight.name(),
                chunks,
                outcome.chunks(),
                working,
                outcome.changes().stream()
                        .map(LaterFlight.Found::toChange)
                        .map(change -> view(change, decisions.apply(change), system, globe, addresses))
                        .toList(),
                outcome.notes(),
                Stream.concat(outcome.problems().stream(), Stream.ofNullable(failure))
                        .toList());
    }

    /** It names a place, so that a list which has grown meanwhile cannot turn it into another change's. */
    static String idOf(Change change) {
        Coordinate inside = change.outline().getInteriorPoint().getCoordinate();
        return change.type().label() + "-" + change.direction() + "-" + Math.round(inside.x) + "-"
                + Math.round(inside.y);
    }

    private static ChangeView view(
            Change change,
            Optional<LaterFlight.Decision> decision,
            CoordinateSystem system,
            Georeference globe,
            AddressIndex addresses) {
        Envelope box = change.outline().getEnvelopeInternal();
        double[] centre = system.toWgs84(box.centre().x, box.centre().y);
        return new ChangeView(
                idOf(change),
                change.direction(),
                change.type().kind(),
                change.type().label(),
                rounded(change.outline().getArea()),
                rounded(change.height()),
                rounded(change.confidence()),
                decision.map(made -> made.verdict().name().toLowerCase(Locale.ROOT))
                        .orElse("open"),
                decision.map(LaterFlight.Decision::revision).orElse(null),
                centre[0],
                centre[1],
                rounded(change.base()),
                rounded(box.maxExtent()),
                Arrays.stream(change.outline().getExteriorRing().getCoordinates())
                        .flatMapToDouble(corner ->
                                Arrays.stream(globe.position(corner.x, corner.y, change.base() + change.height())))
                        .map(FlightView::rounded)
                        .toArray(),
                addresses
                        .nearest(change.outline())
                        .map(address -> change.outline().intersects(Rings.FACTORY.toGeometry(address.box()))
                                ? Message.verbatim(Address.nameOf(List.of(address)))
                                : Message.of("changes.near", Address.nameOf(List.of(address))))
                        .orElse(null));
    }

    private static double rounded(double value) {
        return Math.rint(100 * value) / 100;
    }
}
