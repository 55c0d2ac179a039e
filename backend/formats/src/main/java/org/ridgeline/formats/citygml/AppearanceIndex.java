package org.ridgeline.formats.citygml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.citygml4j.core.model.appearance.AbstractSurfaceDataProperty;
import org.citygml4j.core.model.appearance.Appearance;
import org.citygml4j.core.model.appearance.Color;
import org.citygml4j.core.model.appearance.ParameterizedTexture;
import org.citygml4j.core.model.appearance.TexCoordList;
import org.citygml4j.core.model.appearance.TextureAssociation;
import org.citygml4j.core.model.appearance.TextureCoordinates;
import org.citygml4j.core.model.appearance.X3DMaterial;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Paint;

/** Textures by ring and colours by geometry, for the fronts of surfaces. Of several themes, the first to name one counts. */
final class AppearanceIndex {
    /** How a picture lies on a ring. */
    static final class Mapping {
        final String image;
        final float[] coordinates;

        Mapping(String image, List<Double> values) {
            this.image = image;
            coordinates = new float[values.size()];
            for (int i = 0; i < coordinates.length; i++) {
                coordinates[i] = values.get(i).floatValue();
            }
        }
    }

    private final @Nullable AppearanceIndex fallback;
    private final Map<String, Mapping> mappings = new HashMap<>();
    private final Map<String, Paint> paints = new HashMap<>();

    AppearanceIndex(@Nullable AppearanceIndex fallback) {
        this.fallback = fallback;
    }

    void add(Appearance appearance) {
        for (AbstractSurfaceDataProperty property : appearance.getSurfaceData()) {
            if (property.getObject() instanceof X3DMaterial material && !Boolean.FALSE.equals(material.getIsFront())) {
                Color colour = Objects.requireNonNullElse(material.getDiffuseColor(), new Color(0.8));
                Paint paint = Paint.of(
                        colour.getRed(),
                        colour.getGreen(),
                        colour.getBlue(),
                        Objects.requireNonNullElse(material.getTransparency(), 0.0));
                material.getTargets().stream()
                        .filter(target -> target.getHref() != null)
                        .forEach(target -> paints.putIfAbsent(GmlFile.target(target.getHref()), paint));
            } else if (property.getObject() instanceof ParameterizedTexture texture
                    && texture.getImageURI() != null
                    && !Boolean.FALSE.equals(texture.getIsFront())) {
                texture.getTextureParameterizations().forEach(link -> add(texture.getImageURI(), link.getObject()));
            }
        }
    }

    @Nullable
    Mapping mapping(@Nullable String ring) {
        Mapping own = mappings.get(ring);
        return own != null || fallback == null ? own : fallback.mapping(ring);
    }

    @Nullable
    Paint paint(@Nullable String geometry) {
        Paint own = paints.get(geometry);
        return own != null || fallback == null ? own : fallback.paint(geometry);
    }

    private void add(String image, @Nullable TextureAssociation association) {
        if (association != null
                && association.getTextureParameterization() != null
                && association.getTextureParameterization().getObject() instanceof TexCoordList list) {
            for (TextureCoordinates ring : list.getTextureCoordinates()) {
                if (ring.getRing() != null && ring.getRing().getHref() != null) {
                    mappings.putIfAbsent(GmlFile.target(ring.getRing().getHref()), new Mapping(image, ring.getValue()));
                }
            }
        }
    }
}
