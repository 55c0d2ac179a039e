package org.ridgeline.app.ogc;

import io.vertx.core.http.HttpServerRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ridgeline.app.http.RequestLanguage;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;
import org.ridgeline.tiles.globe.Georeference;

/**
 * The JSON documents that describe the service.
 *
 * @param root the server's address as the client sees it, without a slash at its end
 */
record OgcDocuments(String root, Language language) {
    static final String JSON = "application/json";
    static final String GEOJSON = "application/geo+json";

    private static final String SPECS = "http://www.opengis.net/spec/";
    private static final String TILES = "application/3dtiles+json";
    private static final String CRS84 = "http://www.opengis.net/def/crs/OGC/1.3/CRS84";
    private static final String CRS84H = "http://www.opengis.net/def/crs/OGC/0/CRS84h";

    /** A proxy's prefix is part of the request's address. */
    static OgcDocuments of(HttpServerRequest request) {
        String address = Objects.requireNonNullElse(request.absoluteURI(), "").replaceFirst("\\?.*", "");
        return new OgcDocuments(
                address.replaceFirst("/ogc(/conformance|/collections(/[^/]+(/items(/.+)?)?)?)?/?$", ""),
                RequestLanguage.of(request));
    }

    Map<String, Object> landing() {
        return object(
                "title", "Ridgeline",
                "description", Message.of("gis.serviceDescription").in(language),
                "links",
                        List.of(
                                link("self", JSON, "/ogc"),
                                link(
                                        "service-desc",
                                        "application/vnd.oai.openapi+json;version=3.1",
                                        "/q/openapi?format=json"),
                                link("conformance", JSON, "/ogc/conformance"),
                                link("data", JSON, "/ogc/collections")));
    }

    static Map<String, Object> conformance() {
        return object(
                "conformsTo",
                List.of(
                        SPECS + "ogcapi-features-1/1.0/conf/core",
                        SPECS + "ogcapi-features-1/1.0/conf/geojson",
                        SPECS + "ogcapi-geovolumes-1/1.0/conf/core",
                        SPECS + "ogcapi-geovolumes-1/1.0/conf/3d-tiles"));
    }

    Map<String, Object> collections(List<Map<String, Object>> described) {
        return object("links", List.of(link("self", JSON, "/ogc/collections")), "collections", described);
    }

    Map<String, Object> collection(OgcCollection collection, List<String> credits) {
        Bounds box = new Georeference(collection.system()).region(collection.box());
        double west = Math.IEEEremainder(box.minX(), 360);
        double east = Math.IEEEremainder(box.maxX(), 360);
        List<Object> links = new ArrayList<>(
                List.of(link("self", JSON, path(collection)), link("items", GEOJSON, path(collection) + "/items")));
        Map<String, Object> json = object(
                "id", collection.id(),
                "title",
                        Message.join(": ", List.of(collection.dataset().name(), collection.title()))
                                .in(language),
                "itemType", "feature",
                "crs", List.of(CRS84, CRS84H),
                "extent",
                        object(
                                "spatial",
                                collection.tileset() == null
                                        ? object(
                                                "bbox",
                                                List.of(List.of(west, box.minY(), east, box.maxY())),
                                                "crs",
                                                CRS84)
                                        : object(
                                                "bbox",
                                                List.of(List.of(
                                                        west, box.minY(), box.minZ(), east, box.maxY(), box.maxZ())),
                                                "crs",
                                                CRS84H)),
                "links", links);
        if (!credits.isEmpty()) {
            json.put("attribution", String.join("; ", credits));
        }
        if (collection.tileset() != null) {
            String tileset = "/api/v1/datasets/" + collection.dataset().id() + "/" + collection.tileset();
            links.add(link("[ogc-rel:3d-geovolumes]", TILES, tileset));
            links.add(link("alternate", TILES, tileset + "?compression=none"));
            // Clients of the earlier draft look here.
            json.putAll(object(
                    "collectionType",
                    "3d-container",
                    "content",
                    List.of(link("original", "application/json+3dtiles", tileset)),
                    "children",
                    List.of()));
        }
        return json;
    }

    static String path(OgcCollection collection) {
        return "/ogc/collections/" + collection.id();
    }

    Map<String, Object> link(String relation, String type, String path) {
        return object("rel", relation, "type", type, "href", root + path);
    }

    /** Of names and values in turn. */
    private static Map<String, Object> object(Object... members) {
        Map<String, Object> json = new LinkedHashMap<>();
        for (int i = 0; i < members.length; i += 2) {
            json.put((String) members[i], members[i + 1]);
        }
        return json;
    }
}
