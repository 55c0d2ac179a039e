package org.ridgeline.app.projects;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.app.accounts.Roles;
import org.ridgeline.app.http.Bodies;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Paging;
import org.ridgeline.app.store.Dataset;

/** Projects and their variants. */
@Path("/api/v1/datasets/{id}/projects")
@Tag(name = "Planning")
@SecurityRequirement(name = "token")
@RolesAllowed(Roles.PLANNER)
@Cancellable(false)
final class ProjectResource {
    record ProjectChange(
            @Nullable String name,
            @Nullable List<StudyInputs.View> views,
            @Nullable List<Viewpoint> viewpoints,
            @Nullable Integer version) {}

    record VariantChange(
            @Nullable String name,
            @Nullable Design design,
            @Nullable Integer version) {}

    record VariantView(String id, String name, int version, Design design, List<Designs.Shown> built) {}

    private final PlannersAccess access;
    private final Projects projects;
    private final Designs designs;

    ProjectResource(PlannersAccess access, Projects projects, Designs designs) {
        this.access = access;
        this.projects = projects;
        this.designs = designs;
    }

    @GET
    @Operation(summary = "The projects, newest first")
    public Uni<RestResponse<List<Project>>> list(@PathParam("id") String id, @BeanParam Paging paging) {
        return paging.answer(page -> access.dataset(id).chain(dataset -> projects.page(dataset, page)));
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Begin a project, with one empty variant")
    public Uni<RestResponse<Project>> create(@PathParam("id") String id, @Nullable ProjectChange body) {
        ProjectChange change = Bodies.required(body);
        return access.dataset(id)
                .chain(dataset -> projects.create(
                        dataset,
                        change.name,
                        Objects.requireNonNullElse(change.views, List.of()),
                        Objects.requireNonNullElse(change.viewpoints, List.of())))
                .map(made -> RestResponse.status(RestResponse.Status.CREATED, made));
    }

    @GET
    @Path("{project}")
    @Operation(summary = "A project")
    public Uni<Project> get(@PathParam("id") String id, @PathParam("project") String project) {
        return access.dataset(id).chain(dataset -> projects.get(dataset, project));
    }

    @PATCH
    @Path("{project}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Rename a project, or set its protected views or its viewpoints",
            description = "With the version that was edited, a later one is not overwritten: 409.")
    public Uni<Project> update(
            @PathParam("id") String id, @PathParam("project") String project, @Nullable ProjectChange body) {
        ProjectChange change = Bodies.required(body);
        return access.dataset(id)
                .chain(dataset -> projects.update(
                        dataset, project, change.name, change.views, change.viewpoints, change.version));
    }

    @GET
    @Path("{project}/dependents")
    @Operation(summary = "How many results, street photos and consultations rest on a project")
    public Uni<Map<String, Long>> dependents(@PathParam("id") String id, @PathParam("project") String project) {
        return access.dataset(id).chain(dataset -> projects.dependents(dataset, project));
    }

    @DELETE
    @Path("{project}")
    @Operation(summary = "Delete a project with its variants and results")
    public Uni<Void> delete(@PathParam("id") String id, @PathParam("project") String project) {
        return access.dataset(id).chain(dataset -> projects.delete(dataset, project));
    }

    @POST
    @Path("{project}/variants")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Add a variant")
    @OnWorker(COMPUTES)
    public RestResponse<VariantView> addVariant(
            @PathParam("id") String id, @PathParam("project") String project, @Nullable VariantChange body) {
        VariantChange change = Bodies.required(body);
        Dataset dataset = await(access.dataset(id));
        return RestResponse.status(
                RestResponse.Status.CREATED,
                view(
                        dataset,
                        projects.addVariant(
                                dataset,
                                project,
                                change.name,
                                Objects.requireNonNullElse(change.design, Design.EMPTY))));
    }

    @GET
    @Path("{project}/variants/{variant}")
    @Operation(summary = "A variant, with its buildings' triangles, floor areas and volumes")
    @OnWorker(COMPUTES)
    public VariantView variant(
            @PathParam("id") String id, @PathParam("project") String project, @PathParam("variant") String variant) {
        Dataset dataset = await(access.dataset(id));
        return view(dataset, await(projects.get(dataset, project)).variant(variant));
    }

    @PATCH
    @Path("{project}/variants/{variant}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Rename a variant or replace its design",
            description = "With the version that was edited, a later one is not overwritten: 409.")
    @OnWorker(COMPUTES)
    public VariantView updateVariant(
            @PathParam("id") String id,
            @PathParam("project") String project,
            @PathParam("variant") String variant,
            @Nullable VariantChange body) {
        VariantChange change = Bodies.required(body);
        Dataset dataset = await(access.dataset(id));
        return view(
                dataset, projects.updateVariant(dataset, project, variant, change.name, change.design, change.version));
    }

    @DELETE
    @Path("{project}/variants/{variant}")
    @Operation(summary = "Delete a variant; its results stay")
    public Uni<Void> deleteVariant(
            @PathParam("id") String id, @PathParam("project") String project, @PathParam("variant") String variant) {
        return access.dataset(id).chain(dataset -> projects.deleteVariant(dataset, project, variant));
    }

    private VariantView view(Dataset dataset, Project.Option variant) {
        return new VariantView(
                variant.id(),
                variant.name(),
                variant.version(),
                variant.design(),
                designs.show(dataset, variant.design()));
    }
}
