package org.ridgeline.app.tiles;

import static org.ridgeline.app.http.OnWorker.Reason.COMPUTES;
import static org.ridgeline.app.store.Unis.await;

import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.datasets.VisibleDatasets;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.imports.Previews;
import org.ridgeline.app.projects.WiderTerrains;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.MeshStore;
import org.ridgeline.tiles.buildings.BuildingTiles;
import org.ridgeline.tiles.buildings.Cell;
import org.ridgeline.tiles.buildings.Detail;
import org.ridgeline.tiles.buildings.ScaleLevel;
import org.ridgeline.tiles.buildings.TileUrls;
import org.ridgeline.tiles.terrain.TerrainTiles;

/** A dataset for 3D clients. The methods return plain responses, so Quarkus runs them on worker threads. */
@Path("/api/v1/datasets")
@Tag(name = "Tiles")
@PermitAll
@OnWorker(COMPUTES)
final class TileResource {
    private final VisibleDatasets datasets;
    private final DatasetTiles tiles;
    private final TileResponses responses;
    private final Previews previews;
    private final MeshStore meshes;
    private final WiderTerrains widerTerrains;

    TileResource(
            VisibleDatasets datasets,
            DatasetTiles tiles,
            TileResponses responses,
            Previews previews,
            MeshStore meshes,
            WiderTerrains widerTerrains) {
        this.widerTerrains = widerTerrains;
        this.meshes = meshes;
        this.previews = previews;
        this.datasets = datasets;
        this.tiles = tiles;
        this.responses = responses;
    }

    /** The addresses of a dataset's tiles, from a file that is {@code up} away from the dataset's own. */
    private record Links(String up, @Nullable Detail fixed) implements TileUrls {
        @Override
        public String tile(Cell cell, Detail detail, String version) {
            return up + "tiles/" + cell.path() + ".glb?" + detail.parameter() + "&v=" + version;
        }

        @Override
        public String subtree(Cell cell, String version) {
            return up + "subtrees/" + cell.path() + ".json?" + (fixed == null ? "" : fixed.parameter() + "&") + "v="
                    + version;
        }
    }

    @GET
    @Path("{id}/tileset.json")
    @Operation(
            summary =
                    "The buildings as 3D Tiles 1.1, generalised level by level; scale or lod fixes the level; compression=none needs no glTF extension")
    public Response tileset(
            HttpServerRequest request,
            @RestPath String id,
            @RestQuery @Nullable String lod,
            @RestQuery @Nullable String scale) {
        Dataset dataset = await(datasets.atAnyRevision(id));
        Detail fixed = DetailQuery.parse(lod, scale);
        return responses.answer(
                request,
                dataset,
                name("tileset", fixed),
                TileResponses.version(dataset),
                MediaType.APPLICATION_JSON,
                () -> meshes.tileset(dataset, TileResponses.version(dataset))
                        .or(() -> Optional.of(tiles.buildings(dataset).tileset(fixed, new Links("", fixed))))
                        .map(tileset -> tiles.credited(dataset, tileset)));
    }

    @GET
    @Path("{id}/mesh/{file}")
    @Operation(summary = "A tile of a dataset that was made from a surface raster, as the tileset lists it")
    public Response mesh(HttpServerRequest request, @RestPath String id, @RestPath String file) {
        Dataset dataset = await(datasets.atAnyRevision(id));
        if (!MeshStore.TILE.matcher(file).matches()) {
            throw TileResponses.noSuchTile(dataset);
        }
        return responses.answer(
                request,
                dataset,
                "mesh/" + file,
                TileResponses.version(dataset),
                "model/gltf-binary",
                () -> meshes.tile(dataset, file));
    }

    @GET
    @Path("{id}/subtrees/{level}/{x}/{y}.json")
    @Operation(summary = "The tileset of a part of a large city, as the whole one lists it")
    public Response subtree(
            HttpServerRequest request,
            @RestPath String id,
            @RestPath int level,
            @RestPath long x,
            @RestPath long y,
            @RestQuery @Nullable String lod,
            @RestQuery @Nullable String scale) {
        Dataset dataset = await(datasets.atAnyRevision(id));
        Cell cell = new Cell(level, x, y);
        Detail fixed = DetailQuery.parse(lod, scale);
        BuildingTiles city = tiles.buildings(dataset);
        return responses.answer(
                request,
                dataset,
                name("subtrees/" + cell.path(), fixed),
                city.version(cell).orElseThrow(() -> TileResponses.noSuchTile(dataset)),
                MediaType.APPLICATION_JSON,
                () -> city.subtree(cell, fixed, new Links("../../../", fixed)));
    }

    @GET
    @Path("{id}/tiles/{level}/{x}/{y}.glb")
    @Operation(
            summary =
                    "A tile of buildings, as the tileset lists it; during an import, wait=false takes its blocks; textures=false leaves those out")
    public Response tile(
            HttpServerRequest request,
            @RestPath String id,
            @RestPath int level,
            @RestPath long x,
            @RestPath long y,
            @RestQuery @Nullable String lod,
            @RestQuery @Nullable String scale,
            @RestQuery @Nullable String wait,
            @RestQuery @Nullable String textures) {
        Cell cell = new Cell(level, x, y);
        Detail detail = Objects.requireNonNullElse(DetailQuery.parse(lod, scale), Detail.at(ScaleLevel.FULL));
        Dataset found = await(datasets.atAnyRevision(id));
        boolean hurry = !found.isImported()
                && detail.scaleLevel() == ScaleLevel.FULL
                && detail.lod() > 1
                && !"false".equalsIgnoreCase(wait);
        if (hurry) {
            previews.hurry(found, tiles.buildings(found).ids(cell));
        }
        Dataset dataset = hurry ? await(datasets.atAnyRevision(id)) : found;
        BuildingTiles city = tiles.buildings(dataset);
        boolean plain = "false".equalsIgnoreCase(textures) && dataset.model().textured();
        return responses.answer(
                request,
                dataset,
                name("tiles/" + cell.path(), detail) + (plain ? "/plain" : ""),
                city.version(cell).orElseThrow(() -> TileResponses.noSuchTile(dataset)),
                "model/gltf-binary",
                () -> tiles.inTurn(detail.scaleLevel(), () -> city.tile(cell, detail, !plain)));
    }

    @GET
    @Path("{id}/terrain/layer.json")
    @Operation(summary = "The ground as quantized-mesh terrain")
    public Response layer(HttpServerRequest request, @RestPath String id) {
        return ofTerrain(
                request,
                id,
                "layer",
                MediaType.APPLICATION_JSON,
                (terrain, version) -> Optional.of(terrain.layer("{z}/{x}/{y}.terrain?v=" + version)));
    }

    @GET
    @Path("{id}/terrain/{z}/{x}/{y}.terrain")
    @Operation(summary = "A tile of the ground, as the layer lists it")
    public Response terrain(
            HttpServerRequest request, @RestPath String id, @RestPath int z, @RestPath int x, @RestPath int y) {
        return ofTerrain(
                request,
                id,
                "terrain/" + z + "/" + x + "/" + y,
                "application/vnd.quantized-mesh",
                (terrain, version) -> terrain.tile(z, x, y));
    }

    /** A wider terrain comes and goes without a revision, so its file is part of the version. */
    private Response ofTerrain(
            HttpServerRequest request,
            String id,
            String name,
            String type,
            BiFunction<TerrainTiles, String, Optional<byte[]>> maker) {
        Dataset dataset = await(datasets.atAnyRevision(id));
        Optional<String> wider = widerTerrains.newest(dataset);
        String version =
                TileResponses.version(dataset) + wider.map(file -> "-" + file).orElse("");
        return responses.answer(
                request,
                dataset,
                name,
                version,
                () -> widerTerrains.isStillNewest(dataset, wider),
                type,
                () -> maker.apply(tiles.terrain(dataset, wider), version));
    }

    private static String name(String path, @Nullable Detail detail) {
        return detail == null ? path : path + "/" + detail.parameter();
    }
}
