package org.ridgeline.model.crs;

import java.util.Map;
import java.util.Objects;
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
            Projection.of(4326, "WGS 84", "+proj=longlat +datum=WGS84 +no_defs"), Heights.unknown(1), null);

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

    /** Reads "EPSG:7415", "EPSG:2991+6360", an OGC or AdV URN, an OGC URL, or well-known text 1 or 2. */
    public static CoordinateSystem parse(String text) {
        return parse(text, "Coordinate system");
    }

    /** As {@link #parse(String)}; {@code input} names the file or option that the text came from. */
    public static CoordinateSystem parse(String text, String input) {
        try {
            CoordinateSystem system = PARSED.get(text);
            if (system == null) {
                system = SystemNames.parse(text);
                Objects.requireNonNull(system.projection.toProj4j());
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

    /** This system with x and y in another unit, given in metres. */
    public CoordinateSystem withUnit(double metres) {
        if (isGeographic() || Math.abs(unit() - metres) < 1e-9) {
            return this;
        }
        Heights scaled = heights.code() == 0 && compound == null ? Heights.unknown(metres) : heights;
        return new CoordinateSystem(SystemNames.withUnit(projection, metres), scaled, null);
    }

    /** This system with heights in another unit, given in metres. */
    public CoordinateSystem withHeightUnit(double metres) {
        return Math.abs(heightUnit() - metres) < 1e-9
                ? this
                : new CoordinateSystem(projection, new Heights(heights.code(), metres, heights.ellipsoidal()), null);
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

    /** Well-known text, version 1, or null if the EPSG table has none for this system. */
    public @Nullable String wkt() {
        return Epsg.line((compound == null ? projection : compound).code());
    }

    /** Whether its definition puts the northing first, which some files follow. */
    public boolean isNorthingFirst() {
        return Epsg.isNorthingFirst(projection.code());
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
                && heights.equals(system.heights);
    }

    @Override
    public int hashCode() {
        return Objects.hash(projection, heights);
    }

    @Override
    public String toString() {
        return code();
    }
}
