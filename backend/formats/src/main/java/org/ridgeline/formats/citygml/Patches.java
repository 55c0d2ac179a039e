package org.ridgeline.formats.citygml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Paint;
import org.xmlobjects.gml.model.base.AbstractArrayProperty;
import org.xmlobjects.gml.model.base.AbstractGML;
import org.xmlobjects.gml.model.base.AbstractInlineOrByReferenceProperty;
import org.xmlobjects.gml.model.base.AbstractInlineProperty;
import org.xmlobjects.gml.model.basictypes.Sign;
import org.xmlobjects.gml.model.geometry.aggregates.MultiGeometry;
import org.xmlobjects.gml.model.geometry.aggregates.MultiSolid;
import org.xmlobjects.gml.model.geometry.aggregates.MultiSurface;
import org.xmlobjects.gml.model.geometry.complexes.CompositeSolid;
import org.xmlobjects.gml.model.geometry.complexes.CompositeSurface;
import org.xmlobjects.gml.model.geometry.complexes.GeometricComplex;
import org.xmlobjects.gml.model.geometry.primitives.AbstractRing;
import org.xmlobjects.gml.model.geometry.primitives.AbstractRingProperty;
import org.xmlobjects.gml.model.geometry.primitives.OrientableSurface;
import org.xmlobjects.gml.model.geometry.primitives.Polygon;
import org.xmlobjects.gml.model.geometry.primitives.PolygonPatch;
import org.xmlobjects.gml.model.geometry.primitives.Rectangle;
import org.xmlobjects.gml.model.geometry.primitives.Shell;
import org.xmlobjects.gml.model.geometry.primitives.Solid;
import org.xmlobjects.gml.model.geometry.primitives.Triangle;

/** Flattens GML geometry into polygons, following links and keeping track of orientation. */
final class Patches {
    private static final int DEEPEST = 24;

    /** Links can multiply a small file without end. */
    private static final int MOST_STEPS = 5_000_000;

    /**
     * One polygon where it is used.
     *
     * @param rings the outline first; the same objects wherever the polygon is linked
     * @param paint its own, or that of the nearest geometry around it
     */
    record Patch(
            List<AbstractRing> rings,
            boolean reversed,
            @Nullable Paint paint) {
        AbstractRing outline() {
            return rings.get(0);
        }
    }

    private final Function<String, @Nullable Object> links;
    private final AppearanceIndex appearances;
    final List<Patch> all = new ArrayList<>();
    int solids;

    @Nullable
    String brokenLink;

    private int steps;

    Patches(Function<String, @Nullable Object> links, AppearanceIndex appearances) {
        this.links = links;
        this.appearances = appearances;
    }

    void add(@Nullable Object geometry) {
        add(geometry, false, null, 0);
    }

    private void add(@Nullable Object item, boolean reversed, @Nullable Paint inherited, int depth) {
        Paint own = item instanceof AbstractGML named ? appearances.paint(named.getId()) : null;
        Paint paint = own == null ? inherited : own;
        if (item instanceof AbstractInlineOrByReferenceProperty<?> link
                && link.getObject() == null
                && link.getHref() != null) {
            Object target =
                    depth < DEEPEST && steps++ < MOST_STEPS ? links.apply(GmlFile.target(link.getHref())) : null;
            brokenLink = target == null ? link.getHref() : brokenLink;
            add(target, reversed, paint, depth + 1);
        } else if (item instanceof Polygon polygon) {
            add(polygon.getExterior(), polygon.getInterior(), reversed, paint);
        } else if (item instanceof PolygonPatch patch) {
            add(patch.getExterior(), patch.getInterior(), reversed, paint);
        } else if (item instanceof Triangle triangle) {
            add(triangle.getExterior(), List.of(), reversed, paint);
        } else if (item instanceof Rectangle rectangle) {
            add(rectangle.getExterior(), List.of(), reversed, paint);
        } else if (item != null) {
            solids += item instanceof Solid ? 1 : 0;
            boolean turns = item instanceof OrientableSurface surface && surface.getOrientation() == Sign.MINUS;
            for (Object child : children(item)) {
                add(child, reversed != turns, paint, depth);
            }
        }
    }

    private static List<?> children(Object item) {
        if (item instanceof List<?> list) {
            return list;
        } else if (item instanceof AbstractInlineOrByReferenceProperty<?> property) {
            return Collections.singletonList(property.getObject());
        } else if (item instanceof AbstractInlineProperty<?> property) {
            return Collections.singletonList(property.getObject());
        } else if (item instanceof AbstractArrayProperty<?> array) {
            return array.getObjects();
        } else if (item instanceof MultiSurface multi) {
            return Arrays.asList(multi.getSurfaceMember(), multi.getSurfaceMembers());
        } else if (item instanceof Shell shell) {
            return shell.getSurfaceMembers();
        } else if (item instanceof CompositeSurface composite) {
            return composite.getSurfaceMembers();
        } else if (item instanceof Solid solid) {
            return Arrays.asList(solid.getExterior(), solid.getInterior());
        } else if (item instanceof OrientableSurface surface) {
            return Collections.singletonList(surface.getBaseSurface());
        } else if (item instanceof org.xmlobjects.gml.model.geometry.primitives.Surface surface) {
            return Collections.singletonList(surface.getPatches());
        } else if (item instanceof CompositeSolid composite) {
            return composite.getSolidMembers();
        } else if (item instanceof MultiSolid multi) {
            return Arrays.asList(multi.getSolidMember(), multi.getSolidMembers());
        } else if (item instanceof MultiGeometry multi) {
            return Arrays.asList(multi.getGeometryMember(), multi.getGeometryMembers());
        }
        return item instanceof GeometricComplex complex ? complex.getElements() : List.of();
    }

    private void add(
            @Nullable AbstractRingProperty outline,
            List<AbstractRingProperty> holes,
            boolean reversed,
            @Nullable Paint paint) {
        if (outline != null && outline.getObject() != null) {
            List<AbstractRing> rings = new ArrayList<>(List.of(outline.getObject()));
            holes.stream()
                    .map(AbstractRingProperty::getObject)
                    .filter(Objects::nonNull)
                    .forEach(rings::add);
            all.add(new Patch(rings, reversed, paint));
        }
    }
}
