package org.ridgeline.formats.maps;

import java.util.Map;

/**
 * What the features of a layer are.
 *
 * @param layer as {@link MapLayer#key} names it
 * @param field the attribute that tells the class; empty if all features are of one, which is then that of the value ""
 * @param classes by the field's value; that of any other value is guessed
 */
public record LayerClasses(String layer, String field, Map<String, MapClass> classes) {
    public MapClass classOf(String value) {
        MapClass assigned = classes.get(value);
        return assigned == null ? ClassWords.guess(value) : assigned;
    }
}
