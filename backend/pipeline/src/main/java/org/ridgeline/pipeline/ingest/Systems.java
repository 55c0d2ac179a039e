package org.ridgeline.pipeline.ingest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.formats.maps.Sheet;
import org.ridgeline.formats.vector.FootprintLayer;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.crs.Transform;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;

/** Settles each input's coordinate system, and the one to work in. A file's own word counts before the user's. Footprints with swapped axes are mended in the inputs. */
public final class Systems {
    /** What messages call the system that the user has named. */
    public static final String CHOICE = "Your choice (--crs)";

    /** The part of a remedy that the server leaves out. */
    public static final String FLAG = " (on the command line: --crs EPSG:n)";

    /** In metres, around the survey. */
    private static final double NEAR = 200;

    private final Map<Path, CoordinateSystem> byFile = new HashMap<>();
    private final @Nullable CoordinateSystem given;
    private final CoordinateSystem working;

    public Systems(Inputs inputs, @Nullable String crs, Collection<Message> notes) {
        given = chosen(crs);
        List<LasFile> files = inputs.filledPoints();
        for (LasFile file : files) {
            CoordinateSystem system = declared(file::system, given)
                    .or(() -> Optional.ofNullable(given).map(file::withOwnHeights))
                    .orElseThrow(() -> missing(file, inputs));
            checkOnEarth(file, system);
            byFile.put(file.path(), system);
        }
        CoordinateSystem survey = of(files.get(0).path());
        Bounds bounds = files.get(0).bounds();
        working = survey.metric(bounds.centreX(), bounds.centreY());
        if (!working.equals(survey)) {
            notes.add(Message.of("pipeline.pointsConvertedFrom", survey.name(), working.code(), working.name()));
        }
        if (byFile.values().stream()
                        .flatMapToInt(system -> system.verticalCode().stream())
                        .distinct()
                        .count()
                > 1) {
            notes.add(Message.of("pipeline.pointFilesName"));
        }
        List<Envelope> sheets =
                files.stream().map(this::extent).map(Envelope::new).toList();
        sheets.forEach(sheet -> sheet.expandBy(NEAR));
        Envelope area = new Envelope();
        sheets.forEach(area::expandToInclude);
        NearbyFootprints nearby =
                new NearbyFootprints(sheets, Runtime.getRuntime().maxMemory());
        int far = inputs.narrow(file -> nearby.of(
                file.near(Sheet.transformed(area, working.transformTo(CoordinateSystem.WGS84))),
                toWorking(file.layer(), survey),
                toWorking(file.layer().swapped(), survey)));
        if (far > 0) {
            notes.add(Message.of("pipeline.farFromSurvey", Footprints.count(far)));
        }
        inputs.layers.replaceAll(layer -> facing(layer, survey, area));
        for (FootprintLayer layer : inputs.layers) {
            byFile.put(layer.path(), systemOf(layer, survey, notes));
        }
        if (given != null && byFile.values().stream().noneMatch(given::hasPlanOf)) {
            notes.add(Message.of("pipeline.notUsedBecause", given.code()));
        }
    }

    public static @Nullable CoordinateSystem chosen(@Nullable String crs) {
        return crs == null || crs.isBlank() ? null : CoordinateSystem.parse(crs, CHOICE);
    }

    /** Projected, in metres, and with an EPSG code. */
    public CoordinateSystem working() {
        return working;
    }

    public CoordinateSystem of(Path file) {
        return Objects.requireNonNull(byFile.get(file));
    }

    /** What a file names, or nothing if that cannot be used. */
    public static Optional<CoordinateSystem> usable(Supplier<Optional<CoordinateSystem>> declaration) {
        try {
            return declaration.get();
        } catch (InputException unusable) {
            return Optional.empty();
        }
    }

    /** The footprints' system if it is projected: likely that of the points too, but only the user can know. */
    public static Optional<CoordinateSystem> suggestion(Inputs inputs) {
        return inputs.layers.stream()
                .flatMap(layer -> usable(layer::system).stream())
                .filter(system -> !system.isGeographic())
                .findFirst();
    }

    /** The user's system stands in for one that cannot be used, and adds heights to one that has none. */
    public static Optional<CoordinateSystem> declared(
            Supplier<Optional<CoordinateSystem>> declaration, @Nullable CoordinateSystem user) {
        if (user == null) {
            return declaration.get();
        }
        return usable(declaration).map(own -> own.hasPlanOf(user) ? own.withHeightsOf(user) : own);
    }

    /** In the working system, as the header gives it. */
    public Envelope extent(LasFile file) {
        return of(file.path())
                .transformTo(working)
                .apply(Rings.FACTORY.toGeometry(file.bounds().envelope()))
                .getEnvelopeInternal();
    }

    /**
     * The layer with x and y exchanged, if only then it meets the points. Where both are in one system, the points may be
     * the swapped ones, and are taken to be so if the system fits their place worse than it fits the layer's.
     */
    private FootprintLayer facing(FootprintLayer layer, CoordinateSystem survey, Envelope area) {
        if (meeting(layer, survey, area).isPresent()) {
            return layer;
        }
        FootprintLayer swapped = layer.swapped();
        CoordinateSystem system = systemOf(swapped, survey, new ArrayList<>());
        return meeting(swapped, survey, area)
                .filter(at -> !system.hasPlanOf(survey)
                        || ModelPlacement.stretch(system, at.x, at.y) <= ModelPlacement.stretch(system, at.y, at.x))
                .map(at -> swapped)
                .orElse(layer);
    }

    /** A corner of the layer, in its own coordinates, that lies in an area. */
    private Optional<Coordinate> meeting(FootprintLayer layer, CoordinateSystem survey, Envelope area) {
        Transform transform = toWorking(layer, survey);

        return layer.footprints().stream()
                .filter(footprint -> !footprint.outline().isEmpty())
                .map(footprint -> footprint.outline().getCoordinate())
                .filter(corner -> {
                    double[] place = transform.apply(corner.x, corner.y);
                    return area.contains(place[0], place[1]);
                })
                .findFirst();
    }

    private Transform toWorking(FootprintLayer layer, CoordinateSystem survey) {
        return systemOf(layer, survey, new ArrayList<>()).transformTo(working);
    }

    private CoordinateSystem systemOf(FootprintLayer layer, CoordinateSystem survey, Collection<Message> notes) {
        return declared(layer::system, given).orElseGet(() -> assumed(layer, survey, notes));
    }

    private CoordinateSystem assumed(FootprintLayer layer, CoordinateSystem survey, Collection<Message> notes) {
        if (given != null) {
            return given;
        }
        notes.add(Message.of("pipeline.namesNoCoordinateSystemSo", layer.path().getFileName()));
        return survey;
    }

    private static void checkOnEarth(LasFile file, CoordinateSystem system) {
        double x = file.bounds().centreX();
        double y = file.bounds().centreY();
        double[] place = system.isGeographic() ? new double[] {x, y} : system.toWgs84(x, y);
        if (!(Math.abs(place[0]) <= 360 && Math.abs(place[1]) < 90)) {
            throw new InputException(
                    file.path().toString(),
                    Message.of("pipeline.pointsAroundLie", Footprints.place(x, y), system.code()),
                    Message.of("pipeline.nameSystemThey"));
        }
    }

    private static InputException missing(LasFile file, Inputs inputs) {
        Message hint = suggestion(inputs)
                .map(system -> Message.of("pipeline.footprints", system.code()))
                .orElse(Message.NONE);
        return new InputException(
                file.path().toString(),
                Message.of("pipeline.namesNoCoordinateSystem"),
                Message.of("pipeline.nameEpsgCodeWhich", FLAG, hint));
    }
}
