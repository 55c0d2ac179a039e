package org.ridgeline.formats.citygml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.citygml4j.core.model.appearance.AbstractSurfaceDataProperty;
import org.citygml4j.core.model.appearance.AbstractTextureParameterizationProperty;
import org.citygml4j.core.model.appearance.Appearance;
import org.citygml4j.core.model.appearance.Color;
import org.citygml4j.core.model.appearance.GeometryReference;
import org.citygml4j.core.model.appearance.ParameterizedTexture;
import org.citygml4j.core.model.appearance.TexCoordList;
import org.citygml4j.core.model.appearance.TextureAssociation;
import org.citygml4j.core.model.appearance.TextureAssociationProperty;
import org.citygml4j.core.model.appearance.TextureCoordinates;
import org.citygml4j.core.model.appearance.X3DMaterial;
import org.citygml4j.core.model.core.AbstractAppearanceProperty;
import org.citygml4j.core.model.core.AbstractCityObject;
import org.ridgeline.formats.city.CityObject;
import org.ridgeline.model.city.Paint;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.Texture;
import org.xmlobjects.gml.model.geometry.AbstractGeometry;
import org.xmlobjects.gml.model.geometry.DirectPositionList;
import org.xmlobjects.gml.model.geometry.primitives.AbstractRingProperty;
import org.xmlobjects.gml.model.geometry.primitives.LinearRing;
import org.xmlobjects.gml.model.geometry.primitives.Polygon;

/** Makes one building's GML polygons and their appearance, and keeps its ids apart. */
final class GmlPolygons {
    private static final Pattern XML_NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_.-]*");

    private final String prefix;
    private final GmlSystem system;
    private final UnaryOperator<String> references;
    private final Set<String> ids = new HashSet<>();
    private final Map<String, ParameterizedTexture> textures = new LinkedHashMap<>();
    private final Map<Paint, X3DMaterial> materials = new LinkedHashMap<>();
    private int count;

    GmlPolygons(String prefix, GmlSystem system, UnaryOperator<String> references) {
        this.prefix = prefix;
        this.system = system;
        this.references = references;
    }

    /** Whether a text can serve as a gml:id, which it then does. */
    boolean claim(String id) {
        return XML_NAME.matcher(id).matches() && ids.add(id);
    }

    /** Gives a feature an object's attributes, and its id as far as XML allows. */
    void describe(AbstractCityObject feature, CityObject object) {
        if (claim(object.id())) {
            feature.setId(object.id());
        } else {
            String near = "ID_" + object.id();
            feature.setId(claim(near) ? near : newId());
            object.attributes().put(Marks.ID, object.id());
        }
        GmlAttributes.write(object.attributes(), feature);
    }

    /** GDAL takes a system from the geometry, and not from its feature. */
    <T extends AbstractGeometry> T named(T geometry) {
        geometry.setSrsName(system.urn());
        geometry.setSrsDimension(3);
        return geometry;
    }

    String newId() {
        return prefix + ++count;
    }

    Polygon of(Surface surface) {
        Polygon polygon = new Polygon();
        polygon.setId(newId());
        Texture texture = surface.texture();
        TexCoordList mapping = new TexCoordList();
        for (int i = 0; i < surface.rings().size(); i++) {
            LinearRing ring = ring(surface.rings().get(i), system);
            if (i == 0) {
                polygon.setExterior(new AbstractRingProperty(ring));
            } else {
                polygon.getInterior().add(new AbstractRingProperty(ring));
            }
            if (texture != null) {
                ring.setId(newId());
                float[] uv = texture.coordinates().get(i);
                List<Double> closed = IntStream.range(0, uv.length + 2)
                        .mapToObj(at -> Double.valueOf(Float.toString(uv[at % uv.length])))
                        .toList();
                mapping.getTextureCoordinates().add(new TextureCoordinates(closed, "#" + ring.getId()));
            }
        }
        if (texture != null) {
            textures.computeIfAbsent(texture.image(), this::texture)
                    .getTextureParameterizations()
                    .add(new TextureAssociationProperty(new TextureAssociation(
                            "#" + polygon.getId(), new AbstractTextureParameterizationProperty(mapping))));
        }
        if (surface.paint() != null) {
            materials
                    .computeIfAbsent(surface.paint(), GmlPolygons::material)
                    .getTargets()
                    .add(new GeometryReference("#" + polygon.getId()));
        }
        return polygon;
    }

    void addAppearanceTo(AbstractCityObject object) {
        if (!textures.isEmpty() || !materials.isEmpty()) {
            Appearance appearance = new Appearance();
            appearance.setTheme("visual");
            Stream.concat(materials.values().stream(), textures.values().stream())
                    .forEach(data -> appearance.getSurfaceData().add(new AbstractSurfaceDataProperty(data)));
            object.getAppearances().add(new AbstractAppearanceProperty(appearance));
        }
    }

    static LinearRing ring(double[] xyz, GmlSystem system) {
        List<Double> closed = new ArrayList<>(xyz.length + 3);
        for (int i = 0; i < xyz.length + 3; i++) {
            closed.add(Math.round(1000 * xyz[system.source(i % xyz.length)]) / 1000.0);
        }
        DirectPositionList positions = new DirectPositionList(closed);
        positions.setSrsDimension(3);
        return new LinearRing(positions);
    }

    private ParameterizedTexture texture(String image) {
        ParameterizedTexture texture = new ParameterizedTexture();
        texture.setImageURI(references.apply(image));
        return texture;
    }

    private static X3DMaterial material(Paint paint) {
        X3DMaterial material = new X3DMaterial();
        material.setDiffuseColor(new Color(paint.channel(0), paint.channel(1), paint.channel(2)));
        material.setTransparency(paint.transparency());
        return material;
    }
}
