package org.ridgeline.model.crs;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names that hold no EPSG code: those of the German surveyors' AdV, EPSG's own, and the trade's short ones. */
final class PlainNames {
    /** Codes of ESRI and of early web maps. */
    static final Map<Integer, Integer> UNOFFICIAL = Map.of(102100, 3857, 102113, 3857, 900913, 3857, 102067, 5514);

    private static final Pattern ESRI = Pattern.compile(".*ESRI[:/0]+(\\d{1,6})");
    private static final Pattern ZONE =
            Pattern.compile("(?:DE)?(ETRS89UTM|DHDN3?GK|4283(?:3GK)|RD833GK|PD833GK)(\\d\\d?)N?(?:[A-Z]{2}\\d{3})?");

    /** What a zone's number is added to. */
    private static final Map<String, Integer> ZONES = Map.of(
            "ETRS89UTM", 25800, "DHDN3GK", 31464, "DHDNGK", 31464, "42833GK", 2394, "RD833GK", 3394, "PD833GK", 3393);

    private static final Map<String, String> ZONE_NUMBERS = Map.of(
            "ETRS89UTM",
            "2[89]|3[0-7]",
            "DHDN3GK",
            "[2-5]",
            "DHDNGK",
            "[2-5]",
            "42833GK",
            "[3-5]",
            "RD833GK",
            "[45]",
            "PD833GK",
            "[34]");

    /** A datum's name stands for its one national grid. */
    private static final List<Map.Entry<String, Integer>> SHORT = List.of(
            Map.entry(".*CRS84|WGS(19)?84", 4326),
            Map.entry(".*CRS84H", 4979),
            Map.entry("CH1903|(CH1903)?LV03", 21781),
            Map.entry("CH1903(\\+|PLUS)|(CH1903\\+?)?LV95", 2056),
            Map.entry("(AMERSFOORT)?RDNEW|RIJKSDRIEHOEK.*", 28992),
            Map.entry("OSGB(19)?36|BNG|(OSGB(19)?36)?BRITISHNATIONALGRID", 27700),
            Map.entry("(RGF93)?LAMB(ERT)?93|IGNFLAMB93", 2154),
            Map.entry("(BELGE|BELGIAN)?LAMBERT(19)?72", 31370),
            Map.entry("SJTSK", 5514),
            Map.entry("(WGS(19)?84)?(WEB|PSEUDO)MERCATOR", 3857),
            Map.entry("(DE)?SOLDNERBERLIN", 3068),
            Map.entry("ETRS89LATLON", 4258),
            Map.entry("ETRS89LATLONH", 4937));

    private static final Map<String, Integer> HEIGHTS = Map.of(
            "DHHN2016",
            7837,
            "DHHN92",
            5783,
            "DHHN85",
            5784,
            "SNN76",
            5785,
            "DHHN12",
            7699,
            "ETRS89H",
            Heights.ELLIPSOID);

    private PlainNames() {}

    /** Such as "31467+5783". The AdV joins the names of plan and heights with a star. */
    static Optional<String> code(String name) {
        String[] parts = name.replaceFirst("^URN:(X-)?ADV:CRS:", "").split("\\*", 2);
        String heights = HEIGHTS.entrySet().stream()
                .filter(known -> parts.length > 1 && plain(parts[1]).contains(known.getKey()))
                .map(known -> "+" + known.getValue())
                .findFirst()
                .orElse("");
        Matcher esri = ESRI.matcher(name);
        return esri.matches()
                ? Optional.of(esri.group(1))
                : horizontal(plain(parts[0])).map(code -> code + heights);
    }

    private static Optional<Integer> horizontal(String name) {
        Matcher zone = ZONE.matcher(name);
        if (zone.matches() && zone.group(2).matches(ZONE_NUMBERS.getOrDefault(zone.group(1), ""))) {
            return Optional.of(ZONES.getOrDefault(zone.group(1), 0) + Integer.parseInt(zone.group(2)));
        }
        return SHORT.stream()
                .filter(known -> name.matches(known.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> only(name, all -> all.subList(0, 1)))
                .or(() -> only(name, all -> all));
    }

    /** A name that several systems bear names none. */
    private static Optional<Integer> only(String name, UnaryOperator<List<String>> among) {
        List<Integer> codes = Epsg.containing("\t")
                .filter(entry -> (entry.is("projected") || entry.is("compound")) && !entry.isDeprecated())
                .filter(entry -> among.apply(entry.names()).stream()
                        .anyMatch(known -> !name.isEmpty() && plain(known).equals(name)))
                .map(Epsg.Entry::code)
                .toList();
        return codes.size() == 1 ? Optional.of(codes.get(0)) : Optional.empty();
    }

    private static String plain(String name) {
        StringBuilder kept = new StringBuilder();
        name.toUpperCase(Locale.ROOT)
                .replace("ZONE", "")
                .chars()
                .filter(c -> Character.isLetterOrDigit(c) || c == '+')
                .forEach(kept::appendCodePoint);
        return kept.toString();
    }
}
