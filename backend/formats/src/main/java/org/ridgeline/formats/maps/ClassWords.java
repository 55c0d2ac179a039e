package org.ridgeline.formats.maps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Guesses classes from ordinary words in English, German and Dutch. */
public final class ClassWords {
    private static final Vocabulary<MapClass> WORDS = new Vocabulary<MapClass>()
            .add(MapClass.NONE, "none")
            .add(MapClass.BUILDING, "building house footprint Gebäude Haus Häuser gebouw pand huis")
            .add(MapClass.BRIDGE, "bridge viaduct Brücke brug bruggen")
            .add(
                    MapClass.PARKING,
                    "parking car-park parking-lot Parkplatz Parkplätze Stellplatz parkeerplaats parkeervlak parkeerterrein")
            .add(
                    MapClass.CYCLEWAY,
                    "cycleway cycle-path cycle-lane bike-path bike-lane cycle bicycle bike Radweg fietspad")
            .add(
                    MapClass.FOOTWAY,
                    "footway footpath path sidewalk pavement steps trail Gehweg Fußweg Bürgersteig Pfad Treppe voetpad trottoir stoep pad")
            .add(MapClass.TRAM, "tram tramway Straßenbahn trambaan")
            .add(
                    MapClass.RAILWAY,
                    "railway railroad rail Bahn Eisenbahn Gleis Schiene Bahnverkehr spoor spoorweg spoorbaan")
            .add(MapClass.MOTORWAY, "motorway freeway Autobahn snelweg autosnelweg")
            .add(
                    MapClass.MAIN_ROAD,
                    "main-road primary trunk secondary collector Hauptstraße Bundesstraße Landesstraße hoofdweg")
            .add(MapClass.SERVICE, "service service-road driveway alley track Zufahrt Feldweg Wirtschaftsweg inrit")
            .add(MapClass.SQUARE, "square plaza pedestrian paved Platz Plätze Fußgängerzone plein verharding")
            .add(
                    MapClass.SPORT,
                    "sport pitch playground sports-field playing-field Sportplatz Spielplatz Sportanlage sportveld speeltuin speelplaats")
            .add(
                    MapClass.ROAD,
                    "road street highway carriageway lane tertiary unclassified living-street Straße Fahrbahn Straßenverkehr weg straat straten rijbaan")
            .add(MapClass.STREAM, "stream brook ditch drain creek Bach Graben beek sloot sloten")
            .add(
                    MapClass.WATER,
                    "water waterbody waterway river riverbank canal lake pond sea harbour reservoir Wasser Gewässer Fluss Kanal See Teich Hafen rivier kanaal gracht meer vijver zee haven")
            .add(MapClass.WOOD, "wood woodland forest scrub shrub Wald Wälder Forst Gehölz bos bossen struiken")
            .add(MapClass.TREE, "tree Baum Bäume boom bomen")
            .add(
                    MapClass.GRASS,
                    "grass grassland lawn park green green-space meadow verge cemetery vegetation Grün Grünanlage Rasen Wiese Grünland Friedhof gras grasland groen gazon weide berm plantsoen")
            .add(
                    MapClass.FIELD,
                    "field farmland arable cropland orchard vineyard Acker Ackerland Feld Landwirtschaft akker bouwland landbouw")
            .add(MapClass.YARD, "yard garden Garten Gärten Hof erf tuin")
            .add(
                    MapClass.BARE,
                    "bare sand gravel rock beach construction Kies Fels Strand Baustelle Brache zand grind onverhard")
            .add(
                    MapClass.BUILT_UP,
                    "built-up residential commercial industrial retail urban Wohngebiet Wohnbau Gewerbe Gewerbegebiet Industrie Siedlung bebouwd woongebied bedrijventerrein");

    private static final List<String> ENDINGS =
            List.of("", "s", "es", "e", "n", "en", "flaeche", "flaechen", "area", "areas");

    /** Shorter words end too many others. */
    private static final int SHORTEST_HEAD = 4;

    private static final int LONGEST = 100;

    private ClassWords() {}

    /** Of a text that is one known word, perhaps in the plural. */
    static Optional<MapClass> exactly(String text) {
        String word = Vocabulary.fold(text);
        return ENDINGS.stream()
                .filter(word::endsWith)
                .flatMap(ending -> WORDS.of(word.substring(0, word.length() - ending.length())).stream())
                .findFirst();
    }

    /** Also of phrases and compounds, whose last known word counts: a "forest road" is a road, and a "Mischwald" a wood. */
    public static MapClass guess(String text) {
        String phrase = text.substring(0, Math.min(LONGEST, text.length()));
        List<String> words = new ArrayList<>(List.of(phrase.split("[^\\p{L}]+", -1)));
        Collections.reverse(words);
        return exactly(phrase)
                .or(() -> words.stream().flatMap(word -> exactly(word).stream()).findFirst())
                .or(() -> words.stream()
                        .flatMap(word -> WORDS.ending(word, SHORTEST_HEAD).stream())
                        .findFirst())
                .orElse(MapClass.NONE);
    }
}
