package org.ridgeline.formats.cityjson;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.city.CityWriter;
import org.ridgeline.formats.city.Spool;
import org.ridgeline.formats.json.JsonValues;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;

/**
 * Streams buildings as CityJSON 2.0 or CityJSONSeq. The transform's scale is a millimetre and its translation whole
 * metres, so a solid that was made on the millimetre grid is written exactly.
 */
public final class CityJsonWriter implements CityWriter {
    /** The reference system has room for one code, and none stands for a projection with ellipsoidal heights. */
    static final String HEIGHTS = "verticalReferenceSystem";

    static final String ELLIPSOID = "https://www.opengis.net/def/crs/EPSG/0/4979";

    private final OutputStream stream;
    private final JsonGenerator out;
    private final CoordinateSystem system;
    private final long originX;
    private final long originY;
    /** A single document lists all vertices after all objects; they wait on disk. Null for a sequence. */
    private final @Nullable Spool spool;

    private final @Nullable Spool textureSpool;
    private final Appearances shared = new Appearances();
    private final UnaryOperator<String> references;
    private Bounds extent = Bounds.EMPTY;
    private String credits = "";
    private boolean ended;

    /** @param near any box near the buildings, which keeps the numbers small */
    public CityJsonWriter(OutputStream stream, CoordinateSystem system, Bounds near, boolean sequence)
            throws IOException {
        this(stream, system, near, sequence, UnaryOperator.identity());
    }

    /** As above; {@code references} gives the path that the file states for a picture. */
    public CityJsonWriter(
            OutputStream stream,
            CoordinateSystem system,
            Bounds near,
            boolean sequence,
            UnaryOperator<String> references)
            throws IOException {
        this.references = references;
        this.stream = stream;
        this.system = system;
        out = JsonValues.FACTORY.createGenerator(stream);
        originX = near.isEmpty() ? 0 : (long) Math.floor(near.minX());
        originY = near.isEmpty() ? 0 : (long) Math.floor(near.minY());
        out.writeStartObject();
        out.writeStringField("type", "CityJSON");
        out.writeStringField("version", "2.0");
        out.writeObjectFieldStart("transform");
        out.writeFieldName("scale");
        JsonValues.write(out, List.of(0.001, 0.001, 0.001));
        out.writeFieldName("translate");
        JsonValues.write(out, List.of(originX, originY, 0));
        out.writeEndObject();
        out.writeObjectFieldStart("CityObjects");
        spool = sequence ? null : new Spool();
        textureSpool = sequence ? null : new Spool();
    }

    @Override
    public void credit(String text) {
        credits = text;
    }

    @Override
    public void write(Building building) throws IOException {
        extent = extent.union(building.bounds());
        write(building.id(), objects -> objects.write(building));
    }

    @Override
    public void write(GroundObject object) throws IOException {
        extent = extent.union(object.bounds());
        write(object.id(), objects -> objects.write(object));
    }

    @Override
    public void writeRelief(String id, List<Surface> triangles) throws IOException {
        extent = extent.union(new Shape(false, triangles).bounds());
        write(id, objects -> objects.writeRelief(id, triangles));
    }

    private interface Feature {
        void writeTo(CityObjects objects) throws IOException;
    }

    private void write(String id, Feature feature) throws IOException {
        if (spool != null && textureSpool != null) {
            Vertices vertices = new Vertices(originX, originY, spool.size());
            feature.writeTo(new CityObjects(vertices, shared, out));
            for (Vertices.Vertex vertex : vertices.all()) {
                spool.add("[" + vertex.x() + "," + vertex.y() + "," + vertex.z() + "]");
            }
            for (String vertex : shared.takeVertices()) {
                textureSpool.add(vertex);
            }
            return;
        }
        endDocument();
        Vertices vertices = new Vertices(originX, originY, 0);
        Appearances appearances = new Appearances();
        out.writeStartObject();
        out.writeStringField("type", "CityJSONFeature");
        out.writeStringField("id", id);
        out.writeObjectFieldStart("CityObjects");
        feature.writeTo(new CityObjects(vertices, appearances, out));
        out.writeEndObject();
        out.writeArrayFieldStart("vertices");
        for (Vertices.Vertex vertex : vertices.all()) {
            out.writeArray(new long[] {vertex.x(), vertex.y(), vertex.z()}, 0, 3);
        }
        out.writeEndArray();
        if (!appearances.isEmpty()) {
            appearances.start(out, references);
            out.writeRaw(String.join(",", appearances.takeVertices()));
            out.writeEndArray();
            out.writeEndObject();
        }
        out.writeEndObject();
        out.writeRaw('\n');
    }

    /** Completes the text. Without this call, a single document stays visibly unfinished. */
    @Override
    public void finish() throws IOException {
        endDocument();
        out.flush();
    }

    /** Leaves the stream open. */
    @Override
    public void close() throws IOException {
        if (spool != null && textureSpool != null) {
            spool.close();
            textureSpool.close();
        }
    }

    /** A sequence's first line ends before its first feature. */
    private void endDocument() throws IOException {
        if (ended) {
            return;
        }
        ended = true;
        out.writeEndObject();
        out.writeObjectFieldStart("metadata");
        out.writeStringField("referenceSystem", system.ogcUrl());
        if (system.hasEllipsoidalHeights()) {
            out.writeStringField(HEIGHTS, ELLIPSOID);
        }
        if (!credits.isEmpty()) {
            out.writeStringField("credits", credits);
        }
        if (spool != null && !extent.isEmpty()) {
            out.writeArrayFieldStart("geographicalExtent");
            for (double limit : new double[] {
                extent.minX(), extent.minY(), extent.minZ(), extent.maxX(), extent.maxY(), extent.maxZ()
            }) {
                out.writeNumber(Math.round(limit * 1000) / 1000.0);
            }
            out.writeEndArray();
        }
        out.writeEndObject();
        out.writeArrayFieldStart("vertices");
        if (spool != null) {
            out.flush();
            spool.copyTo(stream);
        }
        out.writeEndArray();
        if (textureSpool != null && !shared.isEmpty()) {
            shared.start(out, references);
            out.flush();
            textureSpool.copyTo(stream);
            out.writeEndArray();
            out.writeEndObject();
        }
        out.writeEndObject();
        out.writeRaw('\n');
    }
}
