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

    static final String[] PROJECTED = {"PROJCS", "PROJCRS", "PROJECTEDCRS"};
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

        List<Integer> codes = IN_ADDRESS
                .matcher(name)
                .results()
                .map(match -> Integer.parseInt(match.group(1)))
                .toList();
        Optional<String> known = codes.isEmpty() ? PlainNames.code(name) : Optional.empty();
        if (known.isPresent()) {
            return parse(known.get());
        } else if (codes.isEmpty() || codes.size() > 2) {
            throw new IllegalArgumentException("it is neither an EPSG code nor well-known text");
        }
        return fromCodes(codes.get(0), codes.size() == 2 ? codes.get(1) : 0);
    }

    static CoordinateSystem fromCodes(int given, int verticalCode) {
        Epsg.Entry entry = Epsg.entry(PlainNames.UNOFFICIAL.getOrDefault(given, given))
                .filter(found -> !found.is("vertical"))
                .orElseThrow(() ->
                        new IllegalArgumentException("no projected or geographic system with this code is known"));
        if (entry.is("compound")) {
            CoordinateSystem parts = parse(entry.definition());
            return parts.knownAs(entry.label());
        }
        Projection plan = entry.projection();
        return new CoordinateSystem(plan, verticalCode != 0 ? Heights.of(verticalCode) : Heights.of(plan), null);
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
        Heights heights = root.find(VERTICAL).map(Heights::of).orElse(Heights.of(projection, system));
        CoordinateSystem read = new CoordinateSystem(projection, heights, null);
        return Epsg.entry(root.epsgCode().orElse(0))
                .or(() -> Epsg.named(root.name(), "compound"))
                .filter(entry ->
                        entry.is("compound") && parse(entry.definition()).equals(read))
                .map(entry -> read.knownAs(entry.label()))
                .orElse(read);
    }

    /** Files often give the code of a system in metres together with a unit of feet. */
    static Projection withUnit(Projection projection, double unit) {
        Projection changed = projection.inUnit(unit);
        return Epsg.twin(changed, projection.code()).orElse(changed);
    }

    private static Optional<Projection> registered(Wkt system) {
        String kind = system.is(PROJECTED) ? "projected" : "geographic";
        return Epsg.entry(system.epsgCode().orElse(0))
                .filter(entry -> entry.is(kind))
                .or(() -> Epsg.named(system.name(), kind))
                .map(Epsg.Entry::projection);
    }
}
