package org.ridgeline.pipeline.addresses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.proposal.Built;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.PlaceName;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.terrain.Terrain;

/** Houses, a map and a list of addresses, in metres east and north of a place in Berlin. */
public final class Streetscape {
    public static final CoordinateSystem SYSTEM = CoordinateSystem.parse("EPSG:25833");
    public static final double X = 390_000;
    public static final double Y = 5_820_000;

    private final List<Building> buildings = new ArrayList<>();
    private final List<GroundFeature> mapped = new ArrayList<>();
    private final List<Address> listed = new ArrayList<>();

    /** 10 m square and 9 m high, around its middle. */
    public static Building house(String id, double east, double north, Map<String, Object> attributes) {
        double x = X + east;
        double y = Y + north;
        List<double[]> ring = List.of(
                new double[] {x - 5, y - 5}, new double[] {x + 5, y - 5}, new double[] {x + 5, y + 5}, new double[] {
                    x - 5, y + 5
                });
        return Built.ofBlocks(id, List.of(new Proposal.Block(List.of(ring), 0, 9)))
                .withAttributes(new HashMap<>(attributes));
    }

    public Streetscape house(String id, double east, double north, String address) {
        buildings.add(house(id, east, north, Map.of("address", address)));
        return this;
    }

    public Streetscape listed(String street, String number, double east, double north) {
        listed.add(Address.of(street, number, "", X + east, Y + north, null));
        return this;
    }

    public Streetscape mapped(String street, String number, double east, double north) {
        mapped.add(Address.of(street, number, "", X + east, Y + north, null));
        return this;
    }

    public Streetscape place(PlaceName.Kind kind, String name, double east, double north) {
        mapped.add(new PlaceName(kind, name, X + east, Y + north));
        return this;
    }

    /** Takes east and north in turn. */
    public Streetscape way(WayClass kind, Grade grade, String name, double... line) {
        Coordinate[] points = new Coordinate[line.length / 2];
        Arrays.setAll(points, i -> new Coordinate(X + line[2 * i], Y + line[2 * i + 1]));
        mapped.add(new Way(kind, Rings.FACTORY.createLineString(points), 6, grade, name));
        return this;
    }

    public CityModel city() {
        BuildingLayer standing = BuildingLayer.of(buildings);
        GroundCover map = GroundCover.of(mapped, List.of());
        return CityModel.of(SYSTEM, standing)
                .withTerrain(Terrain.level(new Envelope(X - 3000, X + 3000, Y - 3000, Y + 3000), 0))
                .withCover(map)
                .withAddresses(new AddressLayer(
                        standing,
                        AddressColumns::of,
                        GroundCover.of(listed, List.of()).addresses(),
                        map));
    }
}
