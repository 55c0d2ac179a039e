package org.ridgeline.formats.citygml;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.UnaryOperator;
import org.citygml4j.core.model.CityGMLVersion;
import org.citygml4j.core.model.core.AbstractCityObject;
import org.citygml4j.core.model.relief.AbstractReliefComponentProperty;
import org.citygml4j.core.model.relief.ReliefFeature;
import org.citygml4j.core.model.relief.TINRelief;
import org.citygml4j.core.model.relief.TinProperty;
import org.citygml4j.xml.writer.CityGMLChunkWriter;
import org.citygml4j.xml.writer.CityGMLWriteException;
import org.ridgeline.formats.city.CityWriter;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.xmlobjects.gml.model.deprecated.StringOrRef;
import org.xmlobjects.gml.model.feature.BoundingShape;
import org.xmlobjects.gml.model.geometry.primitives.Triangle;
import org.xmlobjects.gml.model.geometry.primitives.TriangleArrayProperty;
import org.xmlobjects.gml.model.geometry.primitives.TriangulatedSurface;

/** Streams buildings as CityGML 1.0, 2.0 or 3.0. Each carries its own appearance, so that others can stream it too. */
public final class CityGmlWriter implements CityWriter {
    private final CityGMLChunkWriter out;
    private final int version;
    private final GmlSystem system;
    private final UnaryOperator<String> references;
    private long count;

    /** {@code references} gives the path that the file states for a picture. */
    public CityGmlWriter(OutputStream stream, int version, CoordinateSystem system, UnaryOperator<String> references)
            throws IOException {
        this.version = version;
        this.references = references;
        this.system = GmlSystem.of(system);
        CityGMLVersion name =
                version == 1 ? CityGMLVersion.v1_0 : version == 2 ? CityGMLVersion.v2_0 : CityGMLVersion.v3_0;
        OutputStream unclosed = new FilterOutputStream(stream) {
            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                stream.write(bytes, from, length);
            }

            @Override
            public void close() throws IOException {
                flush();
            }
        };
        try {
            out = GmlFile.context()
                    .createCityGMLOutputFactory(name)
                    .createCityGMLChunkWriter(unclosed, "UTF-8")
                    .withDefaultPrefixes()
                    .withDefaultSchemaLocations();
        } catch (CityGMLWriteException e) {
            throw failure(e);
        }
    }

    @Override
    public void write(Building building) throws IOException {
        write(
                new GmlBuilding(version, new GmlPolygons("rl" + ++count + "-", system, references)).of(building),
                building.bounds());
    }

    @Override
    public void write(GroundObject object) throws IOException {
        write(
                GmlGround.of(object, version, new GmlPolygons("rl" + ++count + "-", system, references)),
                object.bounds());
    }

    @Override
    public void writeRelief(String id, List<Surface> triangles) throws IOException {
        TINRelief tin = new TINRelief(
                1,
                new TinProperty(new TriangulatedSurface(new TriangleArrayProperty(triangles.stream()
                        .map(face -> new Triangle(GmlPolygons.ring(face.rings().get(0), system)))
                        .toList()))));
        ReliefFeature relief = new ReliefFeature(1, List.of(new AbstractReliefComponentProperty(tin)));
        relief.setId(id);
        write(relief, new Shape(false, triangles).bounds());
    }

    @Override
    public void credit(String text) {
        out.getCityModelInfo().setDescription(new StringOrRef(text));
    }

    @Override
    public void finish() throws IOException {
        try {
            out.close();
        } catch (CityGMLWriteException e) {
            throw failure(e);
        }
    }

    /** The model's extent is not known until its end, so each feature names the coordinate system. */
    private void write(AbstractCityObject feature, Bounds box) throws IOException {
        if (!box.isEmpty()) {
            feature.setBoundedBy(new BoundingShape(system.envelope(box)));
        }
        try {
            out.writeMember(feature);
        } catch (CityGMLWriteException e) {
            throw failure(e);
        }
    }

    private static IOException failure(CityGMLWriteException e) {
        Throwable cause = e;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return new IOException(cause.getMessage(), e);
    }
}
