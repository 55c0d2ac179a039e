package org.ridgeline.app.analyses;

import static org.ridgeline.app.store.Unis.await;

import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.ridgeline.analysis.scene.Shelf;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.Rows;

/** Which solar cadastre each dataset shows to its residents. */
@Singleton
@CheckReturnValue
public final class PublishedCadastres {
    private final AnalysisService analyses;
    private final Rows rows;

    PublishedCadastres(AnalysisService analyses, Rows rows) {
        this.analyses = analyses;
        this.rows = rows;
    }

    /** The id of its analysis. */
    public Uni<Optional<String>> of(Dataset dataset) {
        return rows.selectSql(
                        "select analysis_id, dataset_id from published_cadastre where dataset_id = ?1", dataset.id())
                .map(found -> found.stream().findFirst().map(row -> (String) row[0]));
    }

    /** Blocks. */
    public Shelf shelf(Dataset dataset, String analysis) {
        return analyses.shelf(await(analyses.get(dataset, analysis)));
    }
}
