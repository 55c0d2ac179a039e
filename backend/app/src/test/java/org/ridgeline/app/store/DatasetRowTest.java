package org.ridgeline.app.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.formats.packed.StoredJson;

class DatasetRowTest {
    private static String keyAfter(Consumer<DatasetRow> change) {
        DatasetRow row = new DatasetRow();
        row.id = "town";
        row.name = "Town";
        row.publicAttributes = "[]";
        row.credit = "";
        row.source = StoredJson.write(Source.NONE);
        row.createdAt = Instant.EPOCH;
        change.accept(row);
        return row.toDataset(null).contentKey();
    }

    @Test
    void theContentKeyFollowsWhatVisitorsGetOfTheBuildings() {
        assertThat(List.of(
                        keyAfter(row -> {}),
                        keyAfter(row -> row.revision++),
                        keyAfter(row -> row.publicAttributes = "[\"use\"]"),
                        keyAfter(row -> row.createdAt = Instant.ofEpochMilli(1))))
                .doesNotHaveDuplicates();
        assertThat(keyAfter(row -> row.name = "City")).isEqualTo(keyAfter(row -> {}));
    }

    @ParameterizedTest
    @CsvSource({"Weißenfels Süd, weissenfels-sud", "../../etc, etc", "東京, dataset", "Delft, delft-3"})
    void idsAreReadableSafeAndFree(String name, String id) {
        assertThat(DatasetIds.from(name, List.of("delft", "delft-2"))).isEqualTo(id);
    }
}
