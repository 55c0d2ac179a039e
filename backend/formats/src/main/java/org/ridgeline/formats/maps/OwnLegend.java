package org.ridgeline.formats.maps;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Grade;

/** A map of a city's own making, with a field of classes. */
final class OwnLegend implements Legend {
    private static final Pattern CLASS_FIELD = Pattern.compile(
            "f?class|klasse|type?|kind|art|soort|categor(y|ie)|kategorie|landuse|landcover|cover|use|nutzung|nutzungsart|gebruik|functi(e|on)|funktion|layer|objectart|objektart");
    private static final Pattern NO = Pattern.compile("(?i)|no|nein|nee|false|f|n|0");

    /** What no building is called. A footprint may well be "residential", "parking" or "sport". */
    private static final Set<MapClass> OPEN = EnumSet.of(
            MapClass.MOTORWAY,
            MapClass.ROAD,
            MapClass.CYCLEWAY,
            MapClass.FOOTWAY,
            MapClass.WATER,
            MapClass.STREAM,
            MapClass.GRASS,
            MapClass.WOOD,
            MapClass.FIELD);

    /** One feature in this many must be such, so that a stray value does not make a map of a city's footprints. */
    private static final int RAREST = 100;

    private static final int REMEMBERED = 1000;

    final LayerClasses classes;
    private final Map<String, MapClass> known = new ConcurrentHashMap<>();

    OwnLegend(LayerClasses classes) {
        this.classes = classes;
    }

    /** Whether the first features have a word in a field for classes, so that all are worth counting. */
    static boolean isLikely(Census first) {
        return first.values.entrySet().stream()
                .filter(field -> isClassField(field.getKey()))
                .flatMap(field -> field.getValue().keySet().stream())
                .flatMap(value -> ClassWords.exactly(value).stream())
                .anyMatch(kind -> kind == MapClass.BUILDING || OPEN.contains(kind));
    }

    /** The field that shows a layer to be a map, or else the layer's name. A layer that is {@code known} to be one needs less proof. */
    static Optional<LayerClasses> guess(String key, String name, Census census, boolean known) {
        boolean sure = known || census.polygons == 0;
        Optional<MapClass> named = sure
                ? Optional.of(ClassWords.guess(name)).filter(kind -> kind.cover != null)
                : ClassWords.exactly(name).filter(kind -> OPEN.contains(kind) && kind.way != null);
        Predicate<String> telling = value -> sure
                ? ClassWords.guess(value).cover != null
                : ClassWords.exactly(value).filter(OPEN::contains).isPresent();
        return census.values.keySet().stream()
                .filter(field ->
                        isClassField(field) && census.count(field, telling) * RAREST >= Math.max(1, census.features))
                .max(Comparator.comparingLong(field -> census.count(field, telling)))
                .map(field -> new LayerClasses(
                        key,
                        field,
                        named.map(kind -> fallback(census, field, kind))
                                .orElse(census.polygons == 0 ? fallback(census, field, MapClass.NONE) : Map.of())))
                .or(() -> named.map(kind -> new LayerClasses(key, "", Map.of("", kind))));
    }

    /** In a layer of roads, a value that says nothing, or "residential", is a road too. */
    private static Map<String, MapClass> fallback(Census census, String field, MapClass ofLayer) {
        Map<String, MapClass> classes = new TreeMap<>();
        for (String value : census.values.getOrDefault(field, Map.of()).keySet()) {
            MapClass guess = ClassWords.guess(value);
            if (guess == MapClass.NONE
                    || (guess == MapClass.BUILT_UP && (census.polygons == 0 || ofLayer.way != null))) {
                classes.put(value, guess == MapClass.BUILT_UP ? MapClass.ROAD : ofLayer);
            }
        }
        return classes;
    }

    private static boolean isClassField(String name) {
        return CLASS_FIELD.matcher(Vocabulary.fold(name)).matches();
    }

    @Override
    public void draw(Footprint feature, Sheet sheet) {
        MapClass kind = classOf(feature);
        Geometry geometry = feature.outline();
        Fields fields = new Fields(feature);
        String name = fields.text("name", "naam", "strassenname", "straatnaam");
        Grade grade = !NO.matcher(fields.text("tunnel")).matches()
                ? Grade.TUNNEL
                : kind == MapClass.BRIDGE
                                || !NO.matcher(fields.text("bridge", "bruecke", "brug"))
                                        .matches()
                        ? Grade.BRIDGE
                        : Grade.GROUND;
        if (kind.way != null) {
            sheet.way(kind.way, geometry, fields.number("width", "breite", "breedte"), grade, name);
        }
        if (kind == MapClass.TREE && geometry.getDimension() == 0) {
            sheet.tree(geometry, fields.number("height", "hoehe", "hoogte"), fields.number("diametercrown"));
        } else if (kind.cover != null && geometry.getDimension() == 2) {
            sheet.area(kind.cover, geometry, grade);
            sheet.name(kind.cover, name, geometry);
        }
    }

    @Override
    public boolean isBuilding(Footprint feature) {
        return classOf(feature) == MapClass.BUILDING;
    }

    @Override
    public boolean isGround(Footprint feature) {
        return classOf(feature).cover != null;
    }

    private MapClass classOf(Footprint feature) {
        String value = Fields.textOf(feature.attributes().get(classes.field()));
        return known.size() < REMEMBERED ? known.computeIfAbsent(value, classes::classOf) : classes.classOf(value);
    }
}
