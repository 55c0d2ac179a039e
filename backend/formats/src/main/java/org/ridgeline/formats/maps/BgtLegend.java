package org.ridgeline.formats.maps;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.ridgeline.formats.gml.GmlReader;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.PlaceName;
import org.ridgeline.model.city.WayClass;

/** The Dutch large-scale map. Each converter names its layers and fields differently, so a feature is told by the words of IMGeo among its values. */
final class BgtLegend implements Legend {
    /** A road's function comes before its surface, and a detail of IMGeo before the BGT's broad class. */
    private static final Vocabulary<CoverClass> COVER = new Vocabulary<CoverClass>()
            .add(
                    CoverClass.ROAD,
                    "rijbaan-autosnelweg rijbaan-autoweg rijbaan-regionale-weg rijbaan-lokale-weg OV-baan overweg baan-voor-vliegverkeer woonerf inrit")
            .add(CoverClass.RAILWAY, "spoorbaan")
            .add(CoverClass.CYCLEWAY, "fietspad")
            .add(CoverClass.FOOTWAY, "voetpad voetpad-op-trap voetgangersgebied ruiterpad perron")
            .add(CoverClass.PARKING, "parkeervlak")
            .add(CoverClass.WATER, "zee waterloop watervlakte")
            .add(CoverClass.WOOD, "loofbos gemengd-bos naaldbos houtwal struiken bosplantsoen")
            .add(CoverClass.FIELD, "bouwland fruitteelt boomteelt grasland-agrarisch")
            .add(
                    CoverClass.GRASS,
                    "groenvoorziening grasland-overig heide moeras rietland kwelder oever-slootkant greppel-droge-sloot")
            .add(CoverClass.YARD, "erf")
            .add(CoverClass.SPORT, "kunststof")
            .add(CoverClass.SQUARE, "gesloten-verharding open-verharding dek kademuur muur steiger")
            .add(CoverClass.BARE, "half-verhard onverhard zand duin slik");

    private static final Vocabulary<WayClass> TRACKS =
            new Vocabulary<WayClass>().add(WayClass.RAIL, "trein sneltram").add(WayClass.TRAM, "tram");
    private static final Pattern CLASS_FIELD = Pattern.compile("funct|class|klasse|type|fysiek|surface");

    /** How GDAL writes a list into a text: {@code (2:12,14)}. */
    private static final Pattern LISTED = Pattern.compile("\\(\\d+:(.*)\\)");

    static boolean isTelling(Footprint feature) {
        Fields fields = new Fields(feature);
        return fields.has("bgtstatus")
                || (fields.has("bronhouder") && fields.has("relatievehoogteligging", "relatieveh"));
    }

    @Override
    public void draw(Footprint feature, Sheet sheet) {
        Fields fields = new Fields(feature);
        Geometry geometry = feature.outline();
        if (!isCurrent(fields)) {
            return;
        }
        double level = fields.number("relatievehoogteligging", "relatieveh");
        Grade grade = level > 0 || says(fields, "dek") ? Grade.BRIDGE : level < 0 ? Grade.TUNNEL : Grade.GROUND;
        if (isStreetLabel(fields)) {
            String type = fields.text("openbareruimtetype", "openbareru");
            PlaceName.Kind kind = type.equalsIgnoreCase("water")
                    ? PlaceName.Kind.WATER
                    : type.matches("(?i)terrein|.*gebied") ? PlaceName.Kind.PARK : PlaceName.Kind.STREET;
            labels(fields).stream().findFirst().ifPresent(name -> sheet.name(kind, name, geometry));
        } else if (isPand(fields)) {
            numbers(fields, geometry, sheet);
        } else if (fields.has("buurtcode", "wijkcode")) {
            sheet.name(PlaceName.Kind.DISTRICT, fields.text("naam"), geometry);
        } else if (geometry.getDimension() == 2) {
            // Only walls that stand on the ground cover any.
            cover(fields)
                    .filter(kind -> grade == Grade.GROUND || !(says(fields, "muur") || says(fields, "kademuur")))
                    .ifPresent(kind ->
                            sheet.area(kind, geometry, kind == CoverClass.WATER && level > 0 ? Grade.GROUND : grade));
        } else if (geometry.getDimension() == 1) {
            TRACKS.first(words(fields)).ifPresent(kind -> sheet.way(kind, geometry, Double.NaN, grade, ""));
        } else if (says(fields, "boom")) {
            sheet.tree(geometry, Double.NaN, Double.NaN);
        }
    }

    @Override
    public boolean isBuilding(Footprint feature) {
        Fields fields = new Fields(feature);
        return isPand(fields) && isCurrent(fields) && feature.outline().getDimension() == 2;
    }

    @Override
    public boolean isGround(Footprint feature) {
        Fields fields = new Fields(feature);
        return !isPand(fields)
                && (cover(fields).isPresent()
                        || isStreetLabel(fields)
                        || says(fields, "boom")
                        || TRACKS.first(words(fields)).isPresent());
    }

    /** Whether it belongs to the layer of buildings, even if it has ended. */
    static boolean isPand(Fields fields) {
        return fields.has("identificatiebagpnd", "bagpnd")
                || fields.text("featuretype").matches("Pand|BuildingPart");
    }

    private static Optional<CoverClass> cover(Fields fields) {
        return COVER.first(words(fields));
    }

    /** A delivery holds every version that an object has had, and those that are only planned. */
    private static boolean isCurrent(Fields fields) {
        return fields.text(
                                "eindregistratie",
                                "eindregist",
                                "terminationdate",
                                "terminatio",
                                "objecteindtijd",
                                "objecteind")
                        .isEmpty()
                && fields.texts(name -> name.endsWith("status"))
                        .noneMatch(status -> status.matches("(?i)historie|plan"));
    }

    private static boolean isStreetLabel(Fields fields) {
        return fields.has("openbareruimtetype", "identificatiebagopr", "bagopr");
    }

    /** The BGT does not say to which street a house number belongs. */
    private static void numbers(Fields fields, Geometry outline, Sheet sheet) {
        List<String> numbers = labels(fields);
        List<?> points = fields.list(Vocabulary.fold(GmlReader.POINTS));
        for (int i = 0; i < numbers.size(); i++) {
            Geometry where =
                    points.size() == numbers.size() && points.get(i) instanceof Point point && outline.intersects(point)
                            ? point
                            : outline;
            for (Coordinate at : sheet.places(where)) {
                sheet.address("", numbers.get(i), "", at);
            }
        }
    }

    private static List<String> labels(Fields fields) {
        return Stream.of("tekst", "openbareruimtenaamtekst", "nummeraanduidingtekst")
                .flatMap(name -> fields.list(name).stream())
                .map(Fields::textOf)
                .flatMap(text -> {
                    Matcher listed = LISTED.matcher(text);
                    return listed.matches() ? Stream.of(listed.group(1).split(",", -1)) : Stream.of(text);
                })
                .toList();
    }

    private static boolean says(Fields fields, String word) {
        return words(fields).anyMatch(word::equalsIgnoreCase);
    }

    private static Stream<String> words(Fields fields) {
        return fields.texts(name -> CLASS_FIELD.matcher(name).find());
    }
}
