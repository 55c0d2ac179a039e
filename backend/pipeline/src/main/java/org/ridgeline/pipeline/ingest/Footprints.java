package org.ridgeline.pipeline.ingest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.formats.vector.FootprintLayer;
import org.ridgeline.model.InputException;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.crs.Transform;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;

/** All footprints, in the working system and with ids of their own. */
public final class Footprints {
    /** Starts the id of a footprint that was derived from the points. */
    public static final String DERIVED = "roof-";

    private static final double WIDEST = 2000;
    private static final int MOST_CORNERS = 100_000;

    /** Footprints that span a smaller share of a sheet only reach over its edge. */
    private static final double MAPPED = 0.25;

    private final List<Footprint> all = new ArrayList<>();
    private final Inputs inputs;
    private @Nullable STRtree index;

    public Footprints(Inputs inputs, Systems systems, @Nullable String idField, Collection<Message> notes) {
        this.inputs = inputs;
        Iterator<String> ids = identifiers(inputs)
                .assign(idField, inputs.places(), inputs.footprintNames(), notes)
                .iterator();
        for (FootprintLayer layer : inputs.layers) {
            notes.addAll(layer.notes());
            Transform transform = systems.of(layer.path()).transformTo(systems.working());
            layer.footprints().forEach(footprint -> all.add(placed(footprint, ids.next(), transform)));
        }
        int overlapping = Overlaps.resolve(all);
        if (overlapping > 0) {
            notes.add(Message.of("pipeline.footprintsOverlap", overlapping));
        }
    }

    /** Those that a dataset has, with their ids and in its system. */
    public Footprints(Inputs inputs, List<Footprint> standing) {
        this.inputs = inputs;
        all.addAll(standing);
    }

    /** Whether those that were delivered, and not derived from roofs, are a map of a sheet. */
    public boolean map(Envelope sheet) {
        Envelope spanned = new Envelope();
        all.stream()
                .filter(footprint -> !isDerived(footprint))
                .forEach(footprint -> spanned.expandToInclude(
                        footprint.outline().getEnvelopeInternal().intersection(sheet)));
        return spanned.getArea() > MAPPED * sheet.getArea();
    }

    public static Identifiers identifiers(Inputs inputs) {
        return new Identifiers(inputs.layers.stream()
                .flatMap(layer -> layer.footprints().stream())
                .toList());
    }

    /** Moves each file's footprints onto the points, if they all lie off them. Call it before anything else. */
    public void moveOnto(PointStore points, Collection<Message> notes) {
        int start = 0;
        for (FootprintLayer layer : inputs.layers) {
            List<Footprint> own = all.subList(start, start + layer.footprints().size());
            start += own.size();
            FootprintShift.of(own.stream().map(Footprint::outline).toList(), points)
                    .ifPresent(move -> {
                        AffineTransformation shift = AffineTransformation.translationInstance(move.x, move.y);
                        own.replaceAll(footprint -> new Footprint(
                                footprint.id(),
                                shift.transform(footprint.outline()),
                                footprint.attributes(),
                                footprint.problem()));
                        notes.add(Message.of(
                                "pipeline.footprintsMoved", layer.path().getFileName(), move.x, move.y));
                    });
        }
    }

    public int size() {
        return all.size();
    }

    /** A footprint belongs to the block that holds the centre of its box. Within a block, the files' order stays. */
    public SortedMap<Block, List<Footprint>> byBlock() {
        SortedMap<Block, List<Footprint>> blocks = new TreeMap<>();
        for (Footprint footprint : all) {
            Envelope box = footprint.outline().getEnvelopeInternal();
            Block block = box.isNull()
                    ? new Block(Integer.MAX_VALUE, Integer.MAX_VALUE)
                    : Block.at(box.centre().x, box.centre().y);
            blocks.computeIfAbsent(block, key -> new ArrayList<>()).add(footprint);
        }
        return blocks;
    }

    /** The outlines whose boxes touch an area. Any thread may ask. */
    public synchronized List<Geometry> outlinesIn(Envelope area) {
        if (index == null) {
            index = new STRtree();
            for (Footprint footprint : all) {
                index.insert(footprint.outline().getEnvelopeInternal(), footprint.outline());
            }
        }
        List<Geometry> found = new ArrayList<>();
        index.query(area, outline -> found.add((Geometry) outline));
        return found;
    }

    public boolean touch(Envelope area) {
        return all.stream()
                .anyMatch(footprint -> area.intersects(footprint.outline().getEnvelopeInternal()));
    }

    /** The box around the footprints that have points near them. There must be some. */
    public Envelope surveyed(PointStore points, String system, Collection<Message> notes) {
        Envelope surveyed = new Envelope();
        Envelope survey = points.bounds().envelope();
        int outside = 0;
        for (Footprint footprint : all) {
            Envelope box = footprint.outline().getEnvelopeInternal();
            if (points.countNear(box) > 0) {
                surveyed.expandToInclude(box);
            } else if (!box.isNull()) {
                outside++;
            }
        }
        if (surveyed.isNull()) {
            throw missed(survey, system);
        }
        if (outside > 0) {
            notes.add(Message.of("pipeline.outsideSurveyGot", count(outside)));
        }
        return surveyed;
    }

    public static Message count(int footprints) {
        return Message.of("pipeline.pluralFootprints", footprints);
    }

    public static String place(double x, double y) {
        return String.format(Locale.ROOT, "(%.0f, %.0f)", x, y);
    }

    public InputException missed(Envelope survey, String system) {
        Bounds box = all.stream()
                .flatMap(footprint -> Arrays.stream(footprint.outline().getCoordinates()))
                .map(corner -> Bounds.of(new double[] {corner.x, corner.y, 0}))
                .reduce(Bounds.EMPTY, Bounds::union);
        boolean swapped = survey.intersects(new Envelope(box.minY(), box.maxY(), box.minX(), box.maxX()));
        return new InputException(
                inputs.footprintNames(),
                Message.of(
                        "pipeline.footprintsMissPoints",
                        system,
                        box.isEmpty()
                                ? Message.of("pipeline.nowhere")
                                : Message.of("pipeline.around", place(box.centreX(), box.centreY())),
                        inputs.pointNames(),
                        place(survey.centre().x, survey.centre().y)),
                swapped ? Message.of("pipeline.pointsXY") : Message.of("pipeline.checkBothCover"));
    }

    private static Footprint placed(Footprint footprint, String id, Transform transform) {
        Geometry outline = transform.apply(footprint.outline());
        Message problem = null;
        if (Arrays.stream(outline.getCoordinates())
                .anyMatch(corner -> !(Math.abs(corner.x) + Math.abs(corner.y) < 1e9))) {
            problem = Message.of("pipeline.footprintLiesOutside");
        } else if (outline.getEnvelopeInternal().maxExtent() > WIDEST) {
            problem = Message.of("pipeline.footprintOverKm");
        } else if (outline.getNumPoints() > MOST_CORNERS) {
            problem = Message.of("pipeline.footprintMoreThan");
        }
        return problem == null
                ? new Footprint(id, outline, footprint.attributes(), footprint.problem())
                : new Footprint(id, Rings.FACTORY.createPolygon(), footprint.attributes(), problem);
    }

    static boolean isDerived(Footprint footprint) {
        return footprint.id().startsWith(DERIVED);
    }
}
