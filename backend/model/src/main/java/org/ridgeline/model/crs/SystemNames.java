package org.ridgeline.model.crs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the many ways to name a coordinate system. Failures are IllegalArgumentExceptions that give the cause. */
final class SystemNames {
    private static final Pattern SHORT =
            Pattern.compile("(?:EPSG\\s*:*\\s*)?(\\d{1,6})(?:\\s*\\+\\s*(?:EPSG:+)?(\\d{1,6}))?");
    private static final Pattern IN_ADDRESS =
            Pattern.compile("EPSG(?::[\\d.]*:|:|/[\\d.]+/|\\.XML#)(\\d{1,6})(?![\\d.:])");
    private static final Pattern ADV = Pattern.compile("URN:ADV:CRS:ETRS89_UTM(3[123])(?:\\*(.*))?");

    private static final String[] PROJECTED = {"PROJCS", "PROJCRS", "PROJECTEDCRS"};
    private static final String[] GEOGRAPHIC = {"GEOGCS", "GEOGCRS", "GEODCRS", "GEOGRAPHICCRS", "GEODETICCRS"};
    private static final String[] VERTICAL = {"VERT_CS", "VERTCS", "VERTCRS", "VERTICALCRS"};

    private SystemNames() {}

    static CoordinateSystem parse(String text) {
        if (text.contains("[")) {
            return fromWkt(Wkt.parse(text));
        }
        String name = text.strip().toUpperCase(Locale.ROOT);
        Matcher code = SHORT.matcher(name);
        if (code.matches()) {
            return fromCodes(
                    Integer.parseInt(code.group(1)), code.group(2) == null ? 0 : Integer.parseInt(code.group(2)));
        }
        if (name.matches(".*CRS:?84|WGS ?84")) {
            return fromCodes(4326, 0);
        }
        Matcher adv = ADV.matcher(name);
        if (adv.matches()) {
            String heights = String.valueOf(adv.group(2));
            return fromCodes(
                    25800 + Integer.parseInt(adv.group(1)),
                    heights.contains("DHHN2016") ? 7837 : heights.contains("DHHN92") ? 5783 : 0);
        }
        List<Integer> codes = IN_ADDRESS
                .matcher(name)
                .results()
                .map(match -> Integer.parseInt(match.group(1)))
                .toList();
        if (codes.isEmpty() || codes.size() > 2) {
            throw new IllegalArgumentException("it is neither an EPSG code nor well-known text");
        }
        return fromCodes(codes.get(0), codes.size() == 2 ? codes.get(1) : 0);
    }

    static CoordinateSystem fromCodes(int code, int verticalCode) {
        Projection entry = Epsg.projection(code)
                .filter(found -> !found.method().equals("geocent"))
                .orElseThrow(() ->
                        new IllegalArgumentException("no projected or geographic system with this code is known"));
        int plus = entry.name().indexOf(" + ");
        if (plus < 0) {
            Heights heights = verticalCode != 0
                    ? Heights.of(verticalCode)
                    : new Heights(0, entry.unit(), Epsg.THREE_DIMENSIONAL.containsKey(code));
            return new CoordinateSystem(entry, heights, null);
        }
        Heights heights = Epsg.text(code)
                .flatMap(text -> text.find(VERTICAL))
                .map(Heights::of)
                .orElseGet(() -> Heights.unknown(entry.unit("vunits", "vto_meter")));
        return new CoordinateSystem(Epsg.named(entry.name().substring(0, plus)).orElse(entry), heights, entry);
    }

    private static CoordinateSystem fromWkt(Wkt text) {
        Wkt root = text.child("SOURCECRS").orElse(text);
        Wkt system = root.find(PROJECTED)
                .or(() -> root.find(GEOGRAPHIC))
                .orElseThrow(() -> new IllegalArgumentException("it is neither projected nor geographic"));
        Projection projection = registered(system).orElseGet(() -> WktProjection.of(system));
        if (!projection.isGeographic() && Math.abs(projection.unit() - system.lengthUnit()) > 1e-9) {
            projection = withUnit(projection, system.lengthUnit());
        }
        Heights heights = root.find(VERTICAL)
                .map(Heights::of)
                .orElse(new Heights(
                        0,
                        projection.unit(),
                        Epsg.THREE_DIMENSIONAL.containsKey(system.epsgCode().orElse(0))));
        Projection compound =
                root.is("COMPD_CS", "COMPOUNDCRS") ? registered(root).orElse(null) : null;
        return new CoordinateSystem(projection, heights, compound);
    }

    /** Files often give the code of a system in metres together with a unit of feet. */
    static Projection withUnit(Projection projection, double unit) {
        Projection changed = projection.inUnit(unit);
        return Epsg.identify(changed, projection.name()).orElse(changed);
    }

    private static Optional<Projection> registered(Wkt system) {
        return Epsg.projection(system.epsgCode().orElse(0)).or(() -> Epsg.named(system.name()));
    }
}
