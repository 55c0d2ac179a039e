package org.ridgeline.formats.maps;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Grade;

/** The actual use of land in the German cadastre, by the names or the codes of its object types. */
final class AlkisLegend implements Legend {
    private static final Vocabulary<CoverClass> USES = new Vocabulary<CoverClass>()
            .add(CoverClass.BUILT_UP, """
                    41001 Wohnbaufläche 41002 IndustrieUndGewerbefläche 41006 FlächeGemischterNutzung
                    41007 FlächeBesondererFunktionalerPrägung 42016 Schiffsverkehr""")
            .add(
                    CoverClass.BARE,
                    "41003 Halde 41004 Bergbaubetrieb 41005 TagebauGrubeSteinbruch 43007 UnlandVegetationsloseFläche")
            .add(
                    CoverClass.GRASS,
                    "41008 SportFreizeitUndErholungsfläche 41009 Friedhof 42015 Flugverkehr 43004 Heide 43005 Moor 43006 Sumpf")
            .add(CoverClass.ROAD, "42001 Straßenverkehr")
            .add(CoverClass.FOOTWAY, "42006 Weg")
            .add(CoverClass.SQUARE, "42009 Platz")
            .add(CoverClass.RAILWAY, "42010 Bahnverkehr")
            .add(CoverClass.FIELD, "43001 Landwirtschaft")
            .add(CoverClass.WOOD, "43002 Wald 43003 Gehölz")
            .add(CoverClass.WATER, "44001 Fließgewässer 44005 Hafenbecken 44006 StehendesGewässer 44007 Meer");

    /** Values of {@code funktion} that say more than the type does. */
    private static final Vocabulary<CoverClass> FUNCTIONS = new Vocabulary<CoverClass>()
            .add(CoverClass.PARKING, "5310 Parkplatz 5320 Rastplatz")
            .add(CoverClass.SQUARE, "5130 Fußgängerzone")
            .add(CoverClass.CYCLEWAY, "5240 Radweg 5250 Rad-und-Fußweg")
            .add(CoverClass.ROAD, "5210 Fahrweg 5211 Hauptwirtschaftsweg 5212 Wirtschaftsweg")
            .add(CoverClass.SPORT, "4100 Sportanlage 4120 Sportplatz 4470 Spielplatz-Bolzplatz")
            .add(CoverClass.GRASS, "2312 VerkehrsbegleitflächeStraße 2322 VerkehrsbegleitflächeBahnverkehr Grünland");

    private static final Vocabulary<Boolean> BUILDINGS = new Vocabulary<Boolean>().add(true, "31001 Gebäude");
    private static final Vocabulary<Boolean> STRUCTURES =
            new Vocabulary<Boolean>().add(true, "53001 BauwerkImVerkehrsbereich");
    private static final String GRASSLAND = "1020";
    private static final Pattern BRIDGE = Pattern.compile("18[0-3]\\d|(?iu).*brücke|Steg|Hochbahn.*");

    /** Whether the layer is the cadastre's. It may hold buildings or parcels alone. */
    static boolean isTelling(Footprint feature) {
        Fields fields = new Fields(feature);
        return fields.has("nutzart", "gebnutzbez", "aktualit")
                || USES.first(types(fields)).isPresent()
                || (fields.has("objart") && BUILDINGS.first(types(fields)).isPresent());
    }

    @Override
    public void draw(Footprint feature, Sheet sheet) {
        Fields fields = new Fields(feature);
        Geometry outline = feature.outline();
        if (!isCurrent(fields)) {
            return;
        } else if (STRUCTURES.first(types(fields)).isPresent()
                && BRIDGE.matcher(fields.text("bauwerksfunktion", "bwf")).matches()) {
            sheet.area(CoverClass.ROAD, outline, Grade.BRIDGE);
        }
        cover(fields).ifPresent(kind -> {
            // A second use lies above or below the ground.
            if (!fields.text("istweiterenutzung").equals("1000")) {
                sheet.area(kind, outline, Grade.GROUND);
            }
            sheet.name(kind, fields.text("unverschluesselt", "name", "nam"), outline);
        });
    }

    @Override
    public boolean isBuilding(Footprint feature) {
        Fields fields = new Fields(feature);
        return isCurrent(fields)
                && BUILDINGS.first(types(fields)).isPresent()
                && !fields.text("lagezurerdoberflaeche", "rellage").matches("1200|Unter der.*");
    }

    @Override
    public boolean isGround(Footprint feature) {
        return cover(new Fields(feature)).isPresent();
    }

    private static Optional<CoverClass> cover(Fields fields) {
        if (fields.has("gebnutzbez") || BUILDINGS.first(types(fields)).isPresent()) {
            return Optional.empty();
        }
        return USES.first(types(fields)).map(use -> switch (use) {
            case BUILT_UP, BARE, WATER, WOOD -> use;
            default ->
                fields.text("vegetationsmerkmal", "veg").equals(GRASSLAND)
                        ? CoverClass.GRASS
                        : FUNCTIONS.of(fields.text("funktion", "fkt", "bez")).orElse(use);
        });
    }

    private static boolean isCurrent(Fields fields) {
        return fields.text("endet").isEmpty();
    }

    /** A layer of a GeoPackage may have its type only in its name, which {@link MapLayer} adds as a field. */
    private static Stream<String> types(Fields fields) {
        String element = fields.text("featuretype");
        return Stream.of(
                        fields.text("nutzart"),
                        fields.text("objart"),
                        fields.text("objarttxt"),
                        fields.text("gebnutzbez"),
                        element.matches("(?i)AX_.*") ? element : "")
                .map(type -> type.replaceFirst("(?i)^AX_", ""));
    }
}
