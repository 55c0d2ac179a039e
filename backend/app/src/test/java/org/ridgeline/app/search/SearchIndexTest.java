package org.ridgeline.app.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;

class SearchIndexTest {
    private final SearchIndex index = new SearchIndex();
    private final List<BuildingPart> parts;

    SearchIndexTest() {
        Surface ground = new Surface(SurfaceType.GROUND, List.of(new double[] {0, 0, 0, 9, 0, 0, 0, 9, 0}));
        parts = List.of(new BuildingPart(Map.of(Lod.LOD0, new Shape(false, List.of(ground))), null));
        index.add(new Building("a", Map.of("address", "Königstraße 17"), parts, null));
        index.add(new Building("b", Map.of("address", "Königstraße 1"), parts, null));
        index.add(new Building("1", Map.of("name", "Café (old)"), parts, null));
        index.add(new Building("unusable", Map.of("address", "Königstraße 1"), List.of(), null));
    }

    private List<String> find(String query) {
        return index.find(query, 8).stream().map(SearchIndex.Entry::id).toList();
    }

    @Test
    void ignoresCaseAccentsAndTheOrderOfWords() {
        assertThat(find("17, konigstrasse")).containsExactly("a");
        assertThat(find("CAFE")).containsExactly("1");
    }

    @Test
    void putsTheIdFirstAndThenWholeWords() {
        assertThat(find("1")).containsExactly("1", "b", "a");
    }

    @Test
    void takesSignsLiterally() {
        assertThat(find("(old")).containsExactly("1");
        assertThat(find(".*")).isEmpty();
        assertThat(find(" , ")).isEmpty();
    }

    @Test
    void keepsToTheLimitAndLabelsByValue() {
        assertThat(index.find("könig", 1)).extracting(SearchIndex.Entry::label).containsExactly("Königstraße 17");
    }

    @Test
    void writesAModelsAddressesAsPeopleDo() {
        Map<String, String> address = Map.of(
                "thoroughfareName", "Markt", "thoroughfareNumber", "7", "locality", "Essen", "country", "Germany");
        Map<String, String> other = Map.of("thoroughfareName", "Am Dom");
        index.add(new Building("c", Map.of("address", List.of(address, other)), parts, null));

        assertThat(index.find("markt 7", 8))
                .extracting(SearchIndex.Entry::label)
                .containsExactly("Markt 7, Essen; Am Dom");
        assertThat(find("thoroughfare")).isEmpty();
    }
}
