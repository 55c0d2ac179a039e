package org.ridgeline.model.crs;

import java.util.List;
import java.util.Locale;

/**
 * What a system says about its heights.
 *
 * @param code the vertical system's EPSG code, or 0
 * @param unit the metres in a unit of height
 * @param stated whether that unit is known, and not just that of x and y
 */
record Heights(int code, double unit, boolean ellipsoidal, boolean stated) {
    /** Stands for heights above the ellipsoid in a pair of codes, as in "EPSG:32631+4979". */
    static final int ELLIPSOID = 4979;

    private static final Heights ELLIPSOIDAL = new Heights(0, 1, true, true);

    /** The type of a vertical datum that is an ellipsoid, in well-known text 1. */
    static final String ELLIPSOID_TYPE = "2002";

    static Heights unknown(double unit) {
        return new Heights(0, unit, false, false);
    }

    /** A code that is newer than the table is taken to be in metres. */
    static Heights of(int code) {
        if (isEllipsoid(code)) {
            return ELLIPSOIDAL;
        }
        Epsg.Entry entry = Epsg.entry(code).orElse(null);
        if (entry != null && !entry.is("vertical")) {
            throw new IllegalArgumentException("EPSG:" + code + " is not a height system");
        }
        return new Heights(code, entry == null ? 1 : Double.parseDouble(entry.definition()), false, true);
    }

    /** Those of a system that comes without a vertical one. */
    static Heights of(Projection plan) {
        return Epsg.entry(plan.code()).filter(Epsg.Entry::hasEllipsoidalHeights).isPresent()
                ? ELLIPSOIDAL
                : unknown(plan.unit());
    }

    /** A third axis, or in ESRI's words a linear unit beside degrees, is the height above the ellipsoid. */
    static Heights of(Projection plan, Wkt system) {
        List<Wkt> axes =
                system.children().stream().filter(child -> child.is("AXIS")).toList();
        if (axes.size() == 3) {
            return new Heights(0, (axes.get(2).hasUnit() ? axes.get(2) : system).lengthUnit(), true, true);
        }
        return system.find("LINUNIT")
                .map(unit -> new Heights(0, unit.metres(), true, true))
                .orElseGet(() -> of(plan));
    }

    /** ESRI gives ellipsoidal heights a horizontal datum. */
    static Heights of(Wkt vertical) {
        int code = vertical.epsgCode().orElse(0);
        Wkt datum = vertical.child("VERT_DATUM", "VDATUM").orElse(vertical);
        boolean ellipsoidal = isEllipsoid(code)
                || vertical.find("SPHEROID", "ELLIPSOID").isPresent()
                || datum.values().contains(ELLIPSOID_TYPE)
                || (code == 0
                        && (vertical.name() + datum.name())
                                .toLowerCase(Locale.ROOT)
                                .contains("ellipsoid"));
        boolean registered =
                Epsg.entry(code).filter(entry -> entry.is("vertical")).isPresent();
        return new Heights(
                registered && !ellipsoidal ? code : 0,
                registered && vertical.find("UNIT", "LENGTHUNIT").isEmpty() ? of(code).unit : vertical.lengthUnit(),
                ellipsoidal,
                true);
    }

    /** A geographic system of three dimensions, or GeoTIFF 1.0's number for an ellipsoid. */
    static boolean isEllipsoid(int code) {
        return (code >= 5001 && code <= 5033)
                || Epsg.entry(code).filter(Epsg.Entry::hasEllipsoidalHeights).isPresent();
    }

    boolean isSame(Heights other) {
        return code == other.code && Math.abs(unit - other.unit) < 1e-9 && ellipsoidal == other.ellipsoidal;
    }

    /** The same datum, measured in metres. */
    Heights inMetres() {
        int metric = Epsg.entry(code)
                .filter(own -> Double.parseDouble(own.definition()) != 1)
                .map(own -> Epsg.containing("\tvertical\t1.0\t")
                        .filter(other -> other.datumNames().equals(own.datumNames())
                                && !other.names().get(0).contains("depth"))
                        .mapToInt(Epsg.Entry::code)
                        .findFirst()
                        .orElse(0))
                .orElse(code);
        return new Heights(metric, 1, ellipsoidal, stated);
    }
}
