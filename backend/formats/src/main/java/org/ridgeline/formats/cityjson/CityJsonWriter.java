package org.ridgeline.formats.cityjson;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.json.JsonValues;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;

/**
 * Streams buildings as CityJSON 2.0 or CityJSONSeq. The transform's scale is a millimetre and its translation whole
 * metres, so a solid that was made on the millimetre grid is written exactly.
 */
public final class CityJsonWriter implements Closeable {
    private final OutputStream stream;
    private final JsonGenerator out;
    private final CoordinateSystem system;
    private final long originX;
    private final long originY;
    /** A single document lists all vertices after all objects; they wait on disk. Null for a sequence. */
    private final @Nullable Spool spool;

    private long vertexCount;
    private Bounds extent = Bounds.EMPTY;

    /** @param near any box near the buildings, which keeps the numbers small */
    public CityJsonWriter(OutputStream stream, CoordinateSystem system, Bounds near, boolean sequence)
            throws IOException {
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
        if (sequence) {
            endDocument();
        }
    }

    public void write(Building building) throws IOException {
        Vertices vertices = new Vertices(originX, originY, vertexCount);
        if (spool != null) {
            CityObjects.write(building, vertices, out);
            extent = extent.union(building.bounds());
            for (Vertices.Vertex vertex : vertices.all()) {
                spool.add((vertexCount++ == 0 ? "[" : ",[") + vertex.x() + "," + vertex.y() + "," + vertex.z() + "]");
            }
            return;
        }
        out.writeStartObject();
        out.writeStringField("type", "CityJSONFeature");
        out.writeStringField("id", building.id());
        out.writeObjectFieldStart("CityObjects");
        CityObjects.write(building, vertices, out);
        out.writeEndObject();
        out.writeArrayFieldStart("vertices");
        for (Vertices.Vertex vertex : vertices.all()) {
            out.writeArray(new long[] {vertex.x(), vertex.y(), vertex.z()}, 0, 3);
        }
        out.writeEndArray();
        out.writeEndObject();
        out.writeRaw('\n');
    }

    /** Completes the text. Without this call, a single document stays visibly unfinished. */
    public void finish() throws IOException {
        if (spool != null) {
            endDocument();
        }
        out.flush();
    }

    /** Leaves the stream open. */
    @Override
    public void close() throws IOException {
        if (spool != null) {
            spool.file.close();
        }
    }

    private void endDocument() throws IOException {
        out.writeEndObject();
        out.writeObjectFieldStart("metadata");
        out.writeStringField("referenceSystem", system.ogcUrl());
        if (!extent.isEmpty()) {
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
        out.writeEndObject();
        out.writeRaw('\n');
    }

    private static final class Spool {
        private final FileChannel file = FileChannel.open(
                Files.createTempFile("ridgeline-", ".vertices"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        private final OutputStream buffer = new BufferedOutputStream(Channels.newOutputStream(file));

        Spool() throws IOException {}

        void add(String text) throws IOException {
            buffer.write(text.getBytes(StandardCharsets.US_ASCII));
        }

        void copyTo(OutputStream target) throws IOException {
            buffer.flush();
            Channels.newInputStream(file.position(0)).transferTo(target);
        }
    }
}
