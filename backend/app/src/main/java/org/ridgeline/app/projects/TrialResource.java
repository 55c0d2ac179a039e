package org.ridgeline.app.projects;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.rules.Screening;
import org.ridgeline.analysis.rules.Trial;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.http.Bodies;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.model.Progress;
import org.ridgeline.pipeline.planning.StudyInputFiles;

/** Tries a design while it is being drawn. Nothing is stored. */
@Path("/api/v1/datasets/{id}/trial")
@Tag(name = "Planning")
@SecurityRequirement(name = "token")
@RolesAllowed(Roles.PLANNER)
@Cancellable(false)
final class TrialResource {
    record TrialRequest(@Nullable Design design, @Nullable String rule) {}

    /** The design's buildings, and the ids of the neighbours that it would push below the rule. */
    record TrialAnswer(List<Designs.Shown> built, List<String> pushed) {}

    private final PlannersAccess access;
    private final Cities cities;
    private final Designs designs;
    private final PlanningFiles files;
    private final Settings settings;

    TrialResource(PlannersAccess access, Cities cities, Designs designs, PlanningFiles files, Settings settings) {
        this.access = access;
        this.cities = cities;
        this.designs = designs;
        this.files = files;
        this.settings = settings;
    }

    @PUT
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "The neighbours that a design would push below a rule for windows",
            description = "Nothing is stored. 422 if it reaches too many for an answer at once.")
    @OnWorker(COMPUTES)
    public TrialAnswer attempt(@PathParam("id") String id, @Nullable TrialRequest body) {
        TrialRequest request = Bodies.required(body);
        Dataset dataset = await(access.dataset(id));
        Design design = Objects.requireNonNullElse(request.design, Design.EMPTY);
        CityScenes city = cities.of(dataset);
        Study study = new Study(
                city,
                designs.variant(dataset, design),
                new Values(
                        Screening.ANALYSIS.parameters(),
                        Collections.singletonMap("rule", request.rule),
                        Parameter::name),
                StudyInputFiles.read(Map.of(), city, files.rules(dataset), List.of()),
                () -> ZoneId.of(Objects.requireNonNull(dataset.timeZone())),
                new Work(settings.threads(), Progress.NONE));
        return new TrialAnswer(designs.show(dataset, design), Trial.pushedBelow(study));
    }
}
