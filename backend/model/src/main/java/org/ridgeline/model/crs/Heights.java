package org.ridgeline.model.crs;

/**
 * What a system says about its heights.
 *
 * @param code the vertical system's EPSG code, or 0
 * @param unit the metres in a unit of height
 */
record Heights(int code, double unit, boolean ellipsoidal) {
    /** Stands for heights above the ellipsoid in a pair of codes, as in "EPSG:32631+4979". */
    static final int ELLIPSOID = 4979;

    private static final int NAVD88 = 5703;
    private static final int NAVD88_US_FEET = 6360;
    private static final int NAVD88_FEET = 8228;

    static Heights unknown(double unit) {
        return new Heights(0, unit, false);
    }

    /** Codes that are newer than the table are in metres, but for one. */
    static Heights of(int code) {
        if (code == ELLIPSOID) {
            return new Heights(0, 1, true);
        }
        double unit = Epsg.text(code)
                .map(text -> {
                    if (!text.is("VERT_CS")) {
                        throw new IllegalArgumentException("EPSG:" + code + " is not a height system");
                    }
                    return text.lengthUnit();
                })
                .orElse(code == NAVD88_FEET ? CoordinateSystem.FOOT : 1);
        return new Heights(code, unit, false);
    }

    static Heights of(Wkt vertical) {
        // 2002 is the datum type of heights above the ellipsoid.
        boolean ellipsoidal = vertical.child("VERT_DATUM")
                .filter(datum -> datum.values().contains("2002"))
                .isPresent();
        return new Heights(vertical.epsgCode().orElse(0), vertical.lengthUnit(), ellipsoidal);
    }

    /** The same datum, measured in metres. */
    Heights inMetres() {
        if (unit == 1) {
            return this;
        }
        return new Heights(
                code == NAVD88 || code == NAVD88_US_FEET || code == NAVD88_FEET ? NAVD88 : 0, 1, ellipsoidal);
    }
}
