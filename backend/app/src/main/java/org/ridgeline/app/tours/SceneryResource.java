package org.ridgeline.app.tours;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.sight.PreviewImage;
import org.ridgeline.app.accounts.Allowance;
import org.ridgeline.app.accounts.RateLimited;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.http.Bulkhead;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.openings.OpeningDue;
import org.ridgeline.app.projects.Cities;
import org.ridgeline.app.projects.WiderTerrains;
import org.ridgeline.app.site.Picture;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.CityStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.cache.TileCache;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;
import org.ridgeline.tiles.buildings.BuildingTiles;
import org.ridgeline.tiles.globe.Georeference;

/** What the marketing viewer needs beside tiles: a picture of any view, how far the land is known, and where one can walk. */
@Path("/api/v1/datasets")
@Tag(name = "Tours")
@PermitAll
@OnWorker(COMPUTES)
final class SceneryResource {
    /** What social networks ask for. */
    private static final int WIDTH = 1200;

    private static final int HEIGHT = 630;

    private static final double WALK_REACH = 150;
    private static final double FARTHEST_DEGREES = 2;

    private final Bulkhead painting = new Bulkhead(Message.of("embed.paintingPreviews"), 1, 16);
    private final Cache<String, byte[]> previews = Caffeine.newBuilder()
            .maximumWeight(32_000_000)
            .weigher((String key, byte[] jpeg) -> jpeg.length)
            .build();
    private final VisibleDatasets datasets;
    private final Cities cities;
    private final BuildingStore buildings;
    private final CityStore store;
    private final TileCache cache;
    private final WiderTerrains widerTerrains;

    SceneryResource(
            VisibleDatasets datasets,
            Cities cities,
            BuildingStore buildings,
            CityStore store,
            TileCache cache,
            WiderTerrains widerTerrains) {
        this.cache = cache;
        this.widerTerrains = widerTerrains;
        this.store = store;
        this.datasets = datasets;
        this.cities = cities;
        this.buildings = buildings;
    }

    @GET
    @Path("{id}/preview.jpg")
    @RateLimited(Allowance.ANALYSES)
    @Operation(summary = "A picture of a view, 1200 by 630 pixels; size=small halves that")
    public Response preview(
            @RestPath String id,
            @RestQuery @Nullable String camera,
            @RestQuery @Nullable String time,
            @RestQuery @Nullable String walk,
            @RestQuery @Nullable String size) {
        return picture(await(datasets.ready(id)), View.parse(camera, time, walk), "small".equals(size) ? 2 : 1);
    }

    @GET
    @Path("{id}/poster.jpg")
    @Operation(summary = "The small picture of the whole city, which the pages show until they have drawn it")
    public Response poster(@RestPath String id) {
        return new Picture(posterOf(await(datasets.ready(id)))).toResponse(false);
    }

    void prepare(@Observes OpeningDue due) {
        due.attempt(() -> posterOf(due.dataset()));
    }

    /** A large city's takes many seconds, so it is kept with the tiles, where it outlasts a restart. */
    private byte[] posterOf(Dataset dataset) {
        String key = dataset.id() + "/poster/" + dataset.contentKey() + "-" + BuildingTiles.FORMAT + dataset.timeZone();
        return cache.get(key, () -> painting.run(() -> paint(dataset, View.parse(null, null, null), 2)));
    }

    private Response picture(Dataset dataset, View view, int divisor) {
        String key = dataset.contentKey() + dataset.timeZone() + view.toQuery() + divisor;
        byte[] jpeg = previews.getIfPresent(key);
        if (jpeg == null) {
            jpeg = painting.run(() -> previews.get(key, same -> paint(dataset, view, divisor)));
        }
        return new Picture(jpeg).toResponse(false);
    }

    @GET
    @Path("{id}/outlines")
    @RateLimited(Allowance.ANALYSES)
    @Operation(summary = "The buildings within 150 m of near=LONGITUDE,LATITUDE, each as rings of such pairs")
    public List<List<List<double[]>>> outlines(@RestPath String id, @RestQuery @Nullable String near) {
        Dataset dataset = await(datasets.viewable(id));
        CoordinateSystem system = CoordinateSystem.parse(dataset.model().crs());
        Envelope area = around(near, dataset, system);
        List<List<List<double[]>>> outlines = new ArrayList<>();
        buildings.forEachIn(
                dataset,
                area,
                BuildingStore.Attributes.PUBLIC,
                building -> Body.of(0, building, false)
                        .ifPresent(body -> Plans.polygons(body.outline())
                                .forEach(plan -> outlines.add(Walkways.rings(plan, system)))));
        return outlines;
    }

    @GET
    @Path("{id}/walkways")
    @RateLimited(Allowance.ANALYSES)
    @Operation(summary = "The water, yards, bridges and streets within 150 m of near=LONGITUDE,LATITUDE")
    public Walkways walkways(@RestPath String id, @RestQuery @Nullable String near) {
        Dataset dataset = await(datasets.viewable(id));
        CityModel city = store.of(dataset, BuildingStore.Attributes.PUBLIC);
        return Walkways.in(around(near, dataset, city.system()), city.cover(), city.system());
    }

    @GET
    @Path("{id}/land.json")
    @Operation(
            summary =
                    "West, south, east and north in degrees: of the terrain and its cover, then of the map around them, then of any wider terrain")
    public List<Double> land(@RestPath String id) {
        Dataset dataset = await(datasets.atAnyRevision(id));
        CityModel city = store.of(dataset, BuildingStore.Attributes.PUBLIC);
        Envelope known = city.terrain().orElseThrow().bounds().envelope();
        known.expandToInclude(city.cover().box());
        Envelope mapped = city.cover().reach();
        mapped.expandToInclude(known);
        Stream<Envelope> wider =
                widerTerrains.newest(dataset).flatMap(file -> widerTerrains.read(dataset, file)).stream()
                        .map(terrain -> terrain.bounds().envelope());
        return Stream.concat(Stream.of(known, mapped), wider)
                .map(box -> new Georeference(city.system()).region(Plans.bounds(box)))
                .flatMap(region -> Stream.of(region.minX(), region.minY(), region.maxX(), region.maxY()))
                .toList();
    }

    private static Envelope around(@Nullable String near, Dataset dataset, CoordinateSystem system) {
        double[] middle = inPlan(dataset, system, View.numbers(near, 2, Message.of("embed.giveNearLongitude")));
        Envelope area = new Envelope(middle[0], middle[0], middle[1], middle[1]);
        area.expandBy(WALK_REACH);
        return area;
    }

    private byte[] paint(Dataset dataset, View view, int divisor) {
        CityScenes city = cities.of(dataset);
        Bounds box = dataset.model().bounds();
        PreviewImage.Camera camera = PreviewImage.overview(box);
        if (!view.camera().isEmpty()) {
            List<Double> given = view.camera();
            double[] plan = inPlan(dataset, city.system(), given);
            double z = given.get(2) - new Georeference(city.system()).datumHeight(given.get(0), given.get(1));
            // The browser's terrain is coarser, and its walker may stand a little under this one.
            z = Math.max(z, city.ground().heightAt(plan[0], plan[1]) + 1.5);
            camera = new PreviewImage.Camera(plan[0], plan[1], z, given.get(3), given.get(4), view.walking() ? 75 : 55);
        }
        ZoneId zone = ZoneId.of(Objects.requireNonNullElse(dataset.timeZone(), "UTC"));
        boolean south = city.system().toWgs84(box.centreX(), box.centreY())[1] < 0;
        LocalDateTime time = view.time() == null
                ? Year.now(zone).atMonth(south ? 12 : 6).atDay(21).atTime(16, 0)
                : LocalDateTime.parse(view.time());
        return PreviewImage.jpeg(
                PreviewImage.paint(city, camera, time.atZone(zone).toInstant(), WIDTH / divisor, HEIGHT / divisor));
    }

    private static double[] inPlan(Dataset dataset, CoordinateSystem system, List<Double> place) {
        Bounds box = dataset.model().bounds();
        double[] centre = system.toWgs84(box.centreX(), box.centreY());
        if (Math.hypot(Math.IEEEremainder(place.get(0) - centre[0], 360), place.get(1) - centre[1])
                > FARTHEST_DEGREES) {
            throw Problem.badRequest(Message.of("embed.placeFarFrom"));
        }
        return system.fromWgs84(place.get(0), place.get(1));
    }
}
