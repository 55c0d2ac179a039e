package org.ridgeline.model.crs;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.Proj4jException;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;

/**
 * A projected or geographic coordinate system, with what is known of its heights. Whatever order its definition gives
 * the axes, x is the easting or the longitude. Immutable, and safe for concurrent use.
 */
public final class CoordinateSystem {
    public static final double FOOT = 0.3048;
    public static final double US_SURVEY_FOOT = 1200.0 / 3937;

    /** Longitude and latitude in degrees. */
    public static final CoordinateSystem WGS84 = new CoordinateSystem(
            Projection.of(4326, "WGS 84", "+proj=longlat +a=6378137 +b=6356752.31424518"), Heights.unknown(1), null);

    private static final int REMEMBERED = 1000;
    private static final int LONGEST_REMEMBERED = 10_000;

    /** Each tile of a survey names its system, as does each request to a dataset, and a search takes milliseconds. */
    private static final Map<String, CoordinateSystem> PARSED = new ConcurrentHashMap<>();

    private final Projection projection;
    private final Heights heights;
    private final @Nullable Projection compound;
    private volatile @Nullable Transform toWgs84;
    private volatile @Nullable Transform fromWgs84;

    CoordinateSystem(Projection projection, Heights heights, @Nullable Projection compound) {
        this.projection = projection;
        this.heights = heights;
        this.compound = compound;
    }

    /** Reads "EPSG:7415", "EPSG:2991+6360", an OGC or AdV URN, an OGC URL, a plain name, or well-known text 1 or 2. */
    public static CoordinateSystem parse(String text) {
        return parse(text, "Coordinate system");
    }

    /** As {@link #parse(String)}; {@code input} names the file or option that the text came from. */
    public static CoordinateSystem parse(String text, String input) {
        try {
            CoordinateSystem system = PARSED.get(text);
            if (system == null) {
                system = SystemNames.parse(text);
                MapProjection.check(system.projection);
                if (PARSED.size() < REMEMBERED && text.length() < LONGEST_REMEMBERED) {
                    PARSED.put(text, system);
                }
            }
            return system;
        } catch (IllegalArgumentException | IllegalStateException | Proj4jException e) {
            String shown = text.length() > 80 ? text.substring(0, 80) + "…" : text;
            throw new InputException(
                    input,
                    Message.of("model.coordinateSystemCannot", shown, Explained.by(e)),
                    Message.of("model.nameSystemEpsg"));
        }
    }

    CoordinateSystem knownAs(Projection registeredCompound) {
        return new CoordinateSystem(projection, heights, registeredCompound);
    }

    /** This system with x and y in another unit, given in metres. */
    public CoordinateSystem withUnit(double metres) {
        if (isGeographic() || Math.abs(unit() - metres) < 1e-9) {
            return this;
        }
        Heights scaled = heights.stated() ? heights : new Heights(0, metres, heights.ellipsoidal(), false);
        return new CoordinateSystem(SystemNames.withUnit(projection, metres), scaled, null);
    }

    /** This system with heights in a stated unit, given in metres. */
    public CoordinateSystem withHeightUnit(double metres) {
        boolean same = Math.abs(heightUnit() - metres) < 1e-9;
        return new CoordinateSystem(
                projection,
                new Heights(heights.code(), same ? heightUnit() : metres, heights.ellipsoidal(), true),
                same ? compound : null);
    }

    /** This system with the heights of a vertical one, by its EPSG code; unchanged if that is not a height system. */
    public CoordinateSystem withVertical(int code) {
        boolean known = Heights.isEllipsoid(code)
                || Epsg.entry(code).filter(entry -> entry.is("vertical")).isPresent();
        return known && code != heights.code() ? new CoordinateSystem(projection, Heights.of(code), null) : this;
    }

    /** This system with heights above the ellipsoid, in the unit that they had. */
    public CoordinateSystem withEllipsoidalHeights() {
        return new CoordinateSystem(projection, new Heights(0, heightUnit(), true, heights.stated()), null);
    }

    /** This system with the height system of another, if it names none itself. A unit that it states is kept. */
    public CoordinateSystem withHeightsOf(CoordinateSystem other) {
        if (namesHeights() || !other.namesHeights()) {
            return this;
        }
        CoordinateSystem joined = hasPlanOf(other) ? other : new CoordinateSystem(projection, other.heights, null);
        return heights.stated() ? joined.withHeightUnit(heightUnit()) : joined;
    }

    /** Whether it says what its heights are measured from. */
    public boolean namesHeights() {
        return heights.code() != 0 || heights.ellipsoidal();
    }

    /** Whether the unit of height is known, and not just taken to be that of x and y. */
    public boolean statesHeightUnit() {
        return heights.stated();
    }

    /** Where the system is meant to be used, if it is registered. */
    public Optional<AreaOfUse> area() {
        return Epsg.entry(projection.code()).map(Epsg.Entry::area);
    }

    /** Such as "EPSG:7415" or "EPSG:2991+6360". A system without a code gives its name; a {@link #metric} one has one. */
    public String code() {
        if (compound != null) {
            return "EPSG:" + compound.code();
        }
        int vertical = heights.ellipsoidal() ? Heights.ELLIPSOID : heights.code();
        return projection.code() == 0 ? name() : "EPSG:" + projection.code() + (vertical == 0 ? "" : "+" + vertical);
    }

    public String name() {
        return (compound == null ? projection : compound).name();
    }

    public OptionalInt horizontalCode() {
        return projection.code() == 0 ? OptionalInt.empty() : OptionalInt.of(projection.code());
    }

    public OptionalInt verticalCode() {
        return heights.code() == 0 ? OptionalInt.empty() : OptionalInt.of(heights.code());
    }

    /** The address by which CityJSON names it. That has room for one code, so a pair gives its horizontal one. */
    public String ogcUrl() {
        return "https://www.opengis.net/def/crs/EPSG/0/" + (compound == null ? projection : compound).code();
    }

    /** Well-known text, version 1. */
    public String wkt() {
        return WktWriter.of(projection, heights, compound);
    }

    /** Whether its definition puts the northing first, which some files follow. */
    public boolean isNorthingFirst() {
        return Epsg.entry(projection.code()).filter(Epsg.Entry::isNorthingFirst).isPresent();
    }

    public boolean isGeographic() {
        return projection.isGeographic();
    }

    /** The metres in a unit of x and y, if projected. */
    public double unit() {
        return projection.unit();
    }

    /** The metres in a unit of height. Where the system does not say, heights are in the unit of x and y. */
    public double heightUnit() {
        return heights.unit();
    }

    /** Whether heights are known to be above the ellipsoid. All others are taken to be above sea level. */
    public boolean hasEllipsoidalHeights() {
        return heights.ellipsoidal();
    }

    /** Whether x and y mean the same in both. */
    public boolean hasPlanOf(CoordinateSystem other) {
        return projection.parameters().equals(other.projection.parameters());
    }

    /**
     * The system to work in for data around a place: this one if it is in metres, else its registered twin in metres,
     * else the UTM zone. Mercator's metres are not true to scale, and mirrored axes would turn solids inside out.
     */
    public CoordinateSystem metric(double x, double y) {
        boolean trueToScale =
                !isGeographic() && !projection.method().matches("merc|eqc|cea") && !projection.isMirrored();
        Projection plan = trueToScale && unit() != 1 ? SystemNames.withUnit(projection, 1) : projection;
        if (!trueToScale || plan.code() == 0) {
            double[] place = toWgs84(x, y);
            int zone = Math.floorMod((int) Math.floor((place[0] + 180) / 6), 60) + 1;
            plan = Epsg.projection((place[1] < 0 ? 32700 : 32600) + zone).orElseThrow();
        }
        return plan.equals(projection) && heightUnit() == 1
                ? this
                : new CoordinateSystem(plan, heights.inMetres(), null);
    }

    public Transform transformTo(CoordinateSystem target) {
        return new Transform(projection, target.projection);
    }

    /** Longitude and latitude in degrees. */
    public double[] toWgs84(double x, double y) {
        Transform transform = toWgs84;
        if (transform == null) {
            transform = transformTo(WGS84);
            toWgs84 = transform;
        }
        return transform.apply(x, y);
    }

    public double[] fromWgs84(double longitude, double latitude) {
        Transform transform = fromWgs84;
        if (transform == null) {
            transform = WGS84.transformTo(this);
            fromWgs84 = transform;
        }
        return transform.apply(longitude, latitude);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CoordinateSystem system
                && projection.equals(system.projection)
                && heights.isSame(system.heights);
    }

    @Override
    public int hashCode() {
        return Objects.hash(projection, heights.code());
    }

    @Override
    public String toString() {
        return code();
    }
}
