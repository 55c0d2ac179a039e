package org.ridgeline.app.datasets;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.jobs.Job;
import org.ridgeline.app.openapi.OneOf;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetSystems;
import org.ridgeline.app.store.MapService;
import org.ridgeline.app.store.Revision;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.buildings.City;
import org.ridgeline.tiles.globe.Georeference;

/**
 * A dataset as the API shows it. What describes the buildings is null or empty until there are some to look at.
 *
 * @param state "draft", "processing", "ready" or "failed"
 * @param home whether the public pages open on it
 * @param progress while it is processing
 * @param problem why it failed
 * @param publishedRevision the one that visitors see; for staff, {@code revision} may be a later one
 * @param mesh whether it was made in one piece from a surface raster
 * @param defects how many buildings have faulty geometry
 * @param waiting how many are still blocks that wait for their roofs
 * @param update the latest later delivery, while it is at work or if it failed; for the administrator alone
 * @param credit the administrator's own
 * @param credits all that must be shown with its data: that one, and those of its maps
 * @param attributes the names of all footprint attributes, for the administrator alone
 */
record DatasetView(
        String id,
        String name,
        @OneOf({"draft", "processing", "ready", "failed"}) String state,
        int buildings,
        boolean published,
        boolean generated,
        boolean home,
        int revision,
        int publishedRevision,
        boolean mesh,
        @Nullable String timeZone,
        @Nullable String crs,
        @Nullable Box bounds,
        List<Integer> lods,
        List<Message> notes,
        Map<String, Integer> quality,
        @Nullable Double medianRmse,
        List<String> publicAttributes,
        boolean publicAddresses,
        String credit,
        List<String> credits,
        @Nullable MapService baseMap,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<String> attributes,
        @JsonInclude(JsonInclude.Include.NON_NULL) Job.@Nullable Step progress,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Message problem,
        int defects,
        boolean textured,
        Revision.@Nullable Changes changes,
        int waiting,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Job update) {
    /** An extent, and what takes its heights to the ellipsoid's in its middle. */
    record Box(
            double west,
            double south,
            double east,
            double north,
            double minHeight,
            double maxHeight,
            double datumHeight) {
        static Box of(Dataset dataset) {
            Revision.Extent box = dataset.model().extent();
            double middle = Math.IEEEremainder(box.west() + (box.east() - box.west() + 360) % 360 / 2, 360);
            return new Box(
                    box.west(),
                    box.south(),
                    box.east(),
                    box.north(),
                    box.minHeight(),
                    box.maxHeight(),
                    new Georeference(DatasetSystems.of(dataset)).datumHeight(middle, (box.south() + box.north()) / 2));
        }
    }

    /** @param job its import if that has not ended, and else its latest update */
    static DatasetView of(
            Dataset dataset, @Nullable Job job, boolean mesh, List<String> credits, boolean forAdmin, boolean home) {
        if (dataset.revision() == null || (!dataset.isImported() && (job == null || job.state() == Job.State.FAILED))) {
            return unfinished(dataset, job, forAdmin, home);
        }
        boolean ready = dataset.isImported();
        Revision model = dataset.model();
        return new DatasetView(
                dataset.id(),
                dataset.name(),
                ready ? "ready" : "processing",
                model.buildings(),
                dataset.published(),
                dataset.generated(),
                home,
                model.number(),
                dataset.publishedRevision(),
                mesh,
                dataset.timeZone(),
                model.crs(),
                Box.of(dataset),
                model.lods(),
                model.notes().stream()
                        .filter(note -> forAdmin || City.isPublic(note))
                        .toList(),
                model.quality(),
                model.medianRmse(),
                dataset.publicAttributes(),
                dataset.presentation().publicAddresses(),
                dataset.presentation().credit(),
                credits,
                dataset.presentation().baseMap(),
                forAdmin ? model.attributes() : null,
                ready || job == null ? null : job.progress(),
                null,
                model.defects(),
                model.textured(),
                model.changes(),
                model.preview() == null ? 0 : model.preview().waiting(),
                ready && job != null && job.state() != Job.State.DONE ? job : null);
    }

    private static DatasetView unfinished(Dataset dataset, @Nullable Job job, boolean forAdmin, boolean home) {
        String state = "draft";
        Job.Step progress = null;
        Message problem = null;
        if (job != null && job.state() == Job.State.FAILED) {
            state = "failed";
            // The cause names files on the server.
            problem = forAdmin ? job.problem() : Message.of("admin.filesCouldNot");
        } else if (job != null) {
            state = "processing";
            progress = job.progress();
        }
        return new DatasetView(
                dataset.id(),
                dataset.name(),
                state,
                0,
                dataset.published(),
                dataset.generated(),
                home,
                0,
                0,
                false,
                dataset.timeZone(),
                null,
                null,
                List.of(),
                List.of(),
                Map.of(),
                null,
                dataset.publicAttributes(),
                dataset.presentation().publicAddresses(),
                dataset.presentation().credit(),
                List.of(),
                dataset.presentation().baseMap(),
                forAdmin ? List.of() : null,
                progress,
                problem,
                0,
                false,
                null,
                0,
                null);
    }
}
