package org.ridgeline.app.ogc;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.ogc.OgcDocuments.GEOJSON;
import static org.ridgeline.app.ogc.OgcDocuments.JSON;

import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.ridgeline.app.http.Bulkhead;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.formats.geojson.FeatureWriter;
import org.ridgeline.formats.json.JsonValues;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.gis.FeaturePage;
import org.ridgeline.pipeline.gis.FeatureSource;
import org.ridgeline.pipeline.gis.GisLayer;
import org.ridgeline.pipeline.gis.GlobeWindow;
import org.ridgeline.pipeline.gis.OnGlobe;

/** The published datasets and results, for GIS programs and 3D clients. */
@Path("/ogc")
@Tag(name = "OGC API")
@PermitAll
@Cancellable(false)
final class OgcResource {
    private static final int MOST_WAITING = 56;

    private final Catalogue catalogue;
    private final Bulkhead reading;

    OgcResource(Catalogue catalogue, Settings settings) {
        this.catalogue = catalogue;
        reading = new Bulkhead(Message.of("admin.otherDownloads"), settings.threads(), MOST_WAITING);
    }

    @GET
    @Operation(summary = "The landing page of OGC API - Features and 3D GeoVolumes")
    public Uni<Response> landing(HttpServerRequest request, UriInfo address) {
        OgcQuery.check(address);
        return Uni.createFrom().item(json(OgcDocuments.of(request).landing()));
    }

    @GET
    @Path("conformance")
    @Operation(summary = "The conformance classes")
    public Uni<Response> conformance(UriInfo address) {
        OgcQuery.check(address);
        return Uni.createFrom().item(json(OgcDocuments.conformance()));
    }

    @GET
    @Path("collections")
    @OnWorker(COMPUTES)
    @Operation(summary = "The layers of all published datasets, or of those that bbox touches")
    public Response collections(HttpServerRequest request, UriInfo address) {
        OgcQuery query = OgcQuery.check(address, "bbox");
        OgcDocuments documents = OgcDocuments.of(request);
        return json(documents.collections(catalogue.all().stream()
                .filter(collection -> {
                    GlobeWindow window = query.window(collection);
                    return window == null
                            || window.envelope().intersects(collection.box().envelope());
                })
                .map(collection -> documents.collection(collection, catalogue.credits(collection)))
                .toList()));
    }

    @GET
    @Path("collections/{collection}")
    @OnWorker(COMPUTES)
    @Operation(summary = "A layer, named DATASET.LAYER, with links to its features and its 3D Tiles")
    public Response collection(HttpServerRequest request, UriInfo address, @RestPath String collection) {
        OgcQuery.check(address, "bbox");
        OgcCollection found = catalogue.get(collection);
        return json(OgcDocuments.of(request).collection(found, catalogue.credits(found)));
    }

    @GET
    @Path("collections/{collection}/items")
    @OnWorker(COMPUTES)
    @Produces({GEOJSON, JSON})
    @Operation(summary = "A page of features as GeoJSON; takes limit, bbox and datetime, and links to the next page")
    public Response items(HttpServerRequest request, UriInfo address, @RestPath String collection) {
        OgcQuery query = OgcQuery.check(address, "limit", "bbox", "datetime", "cursor");
        OgcCollection found = catalogue.get(collection);
        GlobeWindow window = query.window(found);
        FeaturePage page =
                reading.run(() -> FeaturePage.of(found.source().get(), window, query.cursor(), query.limit()));
        OgcDocuments documents = OgcDocuments.of(request);
        String items = OgcDocuments.path(found) + "/items?";
        List<Object> links =
                new ArrayList<>(List.of(documents.link("self", GEOJSON, items + query.from(query.cursor()))));
        if (page.next() != null) {
            links.add(documents.link("next", GEOJSON, items + query.from(page.next())));
        }
        Map<String, Object> about = Map.of("credits", catalogue.credits(found));
        StreamingOutput body = out -> {
            OnGlobe globe = new OnGlobe(found.system());
            try (FeatureWriter writer = new FeatureWriter(out, CoordinateSystem.WGS84, about)) {
                for (FeatureSource.Item item : page.items()) {
                    writer.write(item.id(), globe.of(item.feature()));
                }
                if (window == null && found.layer().equals(GisLayer.BUILDINGS.label())) {
                    writer.append("numberMatched", found.dataset().model().buildings());
                }
                writer.append("numberReturned", page.items().size());
                writer.append("links", links);
            }
        };
        return Response.ok(body, GEOJSON).build();
    }

    @GET
    @Path("collections/{collection}/items/{feature}")
    @OnWorker(COMPUTES)
    @Produces({GEOJSON, JSON})
    @Operation(summary = "One feature as GeoJSON")
    public Response item(
            HttpServerRequest request, UriInfo address, @RestPath String collection, @RestPath String feature) {
        OgcQuery.check(address);
        OgcCollection found = catalogue.get(collection);
        FeatureSource.Item item = reading.run(() -> found.source().get().find(feature))
                .orElseThrow(() -> Problem.notFound(Message.of("gis.noFeature", collection, feature)));
        OgcDocuments documents = OgcDocuments.of(request);
        String path = OgcDocuments.path(found);
        List<Object> links = List.of(
                documents.link(
                        "self",
                        GEOJSON,
                        path + "/items/"
                                + URLEncoder.encode(feature, StandardCharsets.UTF_8)
                                        .replace("+", "%20")),
                documents.link("collection", JSON, path));
        StreamingOutput body = out -> FeatureWriter.writeAlone(
                item.id(), new OnGlobe(found.system()).of(item.feature()), Map.of("links", links), out);
        return Response.ok(body, GEOJSON).build();
    }

    private static Response json(Map<String, Object> document) {
        return Response.ok(JsonValues.text(document), JSON).build();
    }
}
