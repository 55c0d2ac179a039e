package org.ridgeline.model.crs;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a system as well-known text, version 1, in GDAL's words. */
final class WktWriter {
    private static final Map<String, String> METHODS = Map.ofEntries(
            Map.entry("tmerc", "Transverse_Mercator"),
            Map.entry("sterea", "Oblique_Stereographic"),
            Map.entry("stere", "Polar_Stereographic"),
            Map.entry("aea", "Albers_Conic_Equal_Area"),
            Map.entry("laea", "Lambert_Azimuthal_Equal_Area"),
            Map.entry("aeqd", "Azimuthal_Equidistant"),
            Map.entry("cass", "Cassini_Soldner"),
            Map.entry("poly", "Polyconic"),
            Map.entry("krovak", "Krovak"),
            Map.entry("nzmg", "New_Zealand_Map_Grid"),
            Map.entry("cea", "Cylindrical_Equal_Area"),
            Map.entry("eqc", "Equirectangular"),
            Map.entry("col_urban", "Colombia_Urban"));

    private WktWriter() {}

    static String of(Projection plan, Heights heights, @Nullable Projection compound) {
        String horizontal =
                plan.isGeographic() ? geographic(plan, plan.name(), authority(plan.code())) : projected(plan);
        if (!heights.stated() && !heights.ellipsoidal()) {
            return horizontal;
        }
        Optional<Epsg.Entry> vertical = Epsg.entry(heights.code());
        String name =
                vertical.map(entry -> entry.names().get(0)).orElse(heights.ellipsoidal() ? "Ellipsoid" : "unknown");
        return "COMPD_CS[\"%s\",%s,VERT_CS[\"%s\",VERT_DATUM[\"%s\",%s],%s,AXIS[\"Up\",UP]%s]%s]"
                .formatted(
                        compound == null ? plan.name() + " + " + name : compound.name(),
                        horizontal,
                        name,
                        vertical.map(entry -> entry.datumNames().get(0)).orElse(name),
                        heights.ellipsoidal() ? Heights.ELLIPSOID_TYPE : "2005",
                        unit(heights.unit()),
                        authority(heights.code()),
                        authority(compound == null ? 0 : compound.code()));
    }

    private static String geographic(Projection plan, String name, String authority) {
        double a = plan.number("a", 0);
        double b = plan.number("b", a);
        String shift = plan.parameters().get("towgs84");
        return ("GEOGCS[\"%s\",DATUM[\"%s\",SPHEROID[\"unnamed\",%s,%s]%s],PRIMEM[\"%s\",%s],"
                        + "UNIT[\"degree\",0.0174532925199433]%s]")
                .formatted(
                        name,
                        datumName(plan),
                        plain(a),
                        plain(a == b ? 0 : Math.rint(1e9 * a / (a - b)) / 1e9),
                        shift == null ? "" : ",TOWGS84[" + shift + "]",
                        plan.number("pm", 0) == 0 ? "Greenwich" : "unnamed",
                        plain(plan.number("pm", 0)),
                        authority);
    }

    private static String datumName(Projection plan) {
        return Epsg.entry((int) plan.number("datum", plan.code()))
                .map(entry -> entry.datumNames().get(0).replace(" ensemble", ""))
                .orElse("unknown");
    }

    private static String projected(Projection plan) {
        String parameters = plan.parameters().keySet().stream()
                .filter(key -> !parameter(plan, key).isEmpty())
                .map(key -> ",PARAMETER[\"%s\",%s]"
                        .formatted(
                                parameter(plan, key),
                                plain(plan.number(key, 0) / (key.matches("[xy]_0") ? plan.unit() : 1))))
                .collect(Collectors.joining());
        String axes = switch (plan.axes()) {
            case "swu" -> ",AXIS[\"Southing\",SOUTH],AXIS[\"Westing\",WEST]";
            case "wsu" -> ",AXIS[\"Westing\",WEST],AXIS[\"Southing\",SOUTH]";
            default -> "";
        };
        return "PROJCS[\"%s\",%s,PROJECTION[\"%s\"]%s,%s%s%s]"
                .formatted(
                        plan.name(),
                        geographic(plan, datumName(plan), ""),
                        method(plan),
                        parameters,
                        unit(plan.unit()),
                        axes,
                        authority(plan.code()));
    }

    private static String method(Projection plan) {
        String parallels = plan.parameters().containsKey("lat_1") ? "_2SP" : "_1SP";
        return switch (plan.method()) {
            case "lcc" -> "Lambert_Conformal_Conic" + parallels;
            case "merc" -> "Mercator" + parallels;
            case "omerc" ->
                "Hotine_Oblique_Mercator" + (plan.parameters().containsKey("no_uoff") ? "" : "_Azimuth_Center");
            default ->
                METHODS.getOrDefault(plan.method(), plan.method())
                        + (plan.axes().equals("wsu") ? "_South_Orientated" : "");
        };
    }

    private static String parameter(Projection plan, String key) {
        boolean centred = plan.method().matches("omerc|krovak|aea|laea|aeqd");
        return switch (key) {
            case "lat_0", "lat_ts" -> centred ? "latitude_of_center" : "latitude_of_origin";
            case "lon_0" -> centred ? "longitude_of_center" : "central_meridian";
            case "lat_1" -> "standard_parallel_1";
            case "lat_2" -> "standard_parallel_2";
            case "k_0" -> "scale_factor";
            case "x_0" -> "false_easting";
            case "y_0" -> "false_northing";
            case "alpha" -> "azimuth";
            case "gamma" -> "rectified_grid_angle";
            case "h_0" -> "projection_plane_origin_height";
            default -> "";
        };
    }

    private static String unit(double metres) {
        String name = metres == 1
                ? "metre"
                : metres == CoordinateSystem.FOOT
                        ? "foot"
                        : Math.abs(metres - CoordinateSystem.US_SURVEY_FOOT) < 1e-9 ? "US survey foot" : "unnamed";
        return "UNIT[\"" + name + "\"," + plain(metres) + "]";
    }

    private static String authority(int code) {
        return code == 0 ? "" : ",AUTHORITY[\"EPSG\",\"" + code + "\"]";
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
