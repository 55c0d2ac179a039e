package org.ridgeline.app.participation;

import static org.ridgeline.app.store.Unis.await;

import com.fasterxml.jackson.core.type.TypeReference;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.home.Newcomers;
import org.ridgeline.analysis.home.Standpoint;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.TrafficChange;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.app.analyses.NoiseSettings;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.projects.Cities;
import org.ridgeline.app.projects.Designs;
import org.ridgeline.app.projects.Project;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.Digests;
import org.ridgeline.app.store.Ids;
import org.ridgeline.app.store.JsonColumns;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;

/** Copies a project's variants for a consultation, and keeps the copies that are in use at hand. */
@Singleton
final class PlanStore {
    private static final int KEPT = 16;

    /** A plan, ready for questions. The lists are in the order of the ids, by which the {@link #shapeOf shapes} go too. */
    record Loaded(
            List<String> ids,
            List<Variant> variants,
            List<Newcomers> newcomers,
            List<Map<String, Object>> noise,
            Map<String, String> shapes) {
        static Loaded of(Plan plan) {
            List<Variant> variants =
                    plan.variants().stream().map(Plan.Copy::variant).toList();
            return new Loaded(
                    plan.variants().stream().map(Plan.Copy::id).toList(),
                    variants,
                    variants.stream().map(Newcomers::new).toList(),
                    plan.variants().stream().map(Plan.Copy::noise).toList(),
                    IntStream.range(0, variants.size())
                            .boxed()
                            .collect(
                                    Collectors.toMap(i -> plan.variants().get(i).id(), i -> shapeOf(variants.get(i)))));
        }

        /** The variant of an id, or for "today" none; else the request ends with 404. */
        Variant state(String id) {
            return id.equals("today") ? Variant.NONE : variants.get(indexOf(id));
        }

        /** A variant's place in the lists; else the request ends with 404. */
        int indexOf(String id) {
            if (!ids.contains(id)) {
                throw Problem.notFound(Message.of("participate.consultationNoVariant", id));
            }
            return ids.indexOf(id);
        }
    }

    private final Rows rows;
    private final Designs designs;
    private final Cities cities;
    private final NoiseSettings noise;
    private final Cache<String, Loaded> loaded =
            Caffeine.newBuilder().maximumSize(KEPT).build();

    PlanStore(Rows rows, Designs designs, Cities cities, NoiseSettings noise) {
        this.noise = noise;
        this.rows = rows;
        this.designs = designs;
        this.cities = cities;
    }

    /** A digest of all that a variant builds, demolishes and does to traffic and trees, whatever its buildings are called. */
    static String shapeOf(Variant variant) {
        List<Object> parts = new ArrayList<>(List.of(
                JsonColumns.write(variant.added().stream()
                        .map(building -> Plan.Added.of(building, 0))
                        .toList()),
                variant.demolished().stream().sorted().toList()));
        variant.traffic()
                .forEach(change -> parts.add(JsonColumns.write(new TrafficChange(
                        null,
                        null,
                        change.place(),
                        change.counted(),
                        change.vehicles(),
                        change.heavyPercent(),
                        change.speed(),
                        change.surface()))));
        variant.trees()
                .forEach(change ->
                        parts.add(List.of(change.felled(), change.tree()).toString()));
        return Digests.of(parts);
    }

    Loaded of(Consultation consultation) {
        return loaded.get(consultation.outline().plan(), id -> Loaded.of(stored(id)));
    }

    /**
     * Stores a plan of these variants.
     *
     * @param former its copies are kept, and only the other variants are taken from the project
     */
    Outline copy(Dataset dataset, List<String> ids, @Nullable Outline former, Supplier<Project> project) {
        Map<String, Plan.Copy> copies = new HashMap<>();
        Map<String, Outline.Figures> figures = new HashMap<>();
        if (former != null) {
            stored(former.plan()).variants().forEach(copy -> copies.put(copy.id(), copy));
            former.variants().forEach(variant -> figures.put(variant.id(), variant));
        }
        for (String id : ids) {
            if (!copies.containsKey(id)) {
                Project.Option option = project.get().variant(id);
                Variant variant = designs.variant(dataset, option.design());
                copies.put(
                        id,
                        new Plan.Copy(
                                id,
                                IntStream.range(0, variant.added().size())
                                        .mapToObj(i ->
                                                Plan.Added.of(variant.added().get(i), i))
                                        .toList(),
                                option.design().demolished(),
                                variant.traffic(),
                                variant.trees(),
                                noise.last(dataset, project.get().id())));
                figures.put(id, measure(dataset, option, variant));
            }
        }
        Plan plan = new Plan(ids.stream().map(copies::get).toList());
        PlanRow row = new PlanRow();
        row.id = Ids.next();
        row.datasetId = dataset.id();
        row.content = JsonColumns.write(plan);
        Outline outline = outline(
                row.id,
                cities.of(dataset),
                Loaded.of(plan),
                ids.stream().map(figures::get).toList());
        await(rows.insert(row));
        return outline;
    }

    void delete(Outline outline) {
        await(rows.change("delete PlanRow where id = ?1", outline.plan()));
    }

    private Outline.Figures measure(Dataset dataset, Project.Option option, Variant variant) {
        List<Designs.Shown> all = designs.show(dataset, option.design());
        List<Designs.Shown> built = new ArrayList<>();
        List<String> added = new ArrayList<>();
        List<String> paving = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            if (Body.of(0, variant.added().get(i), true)
                    .filter(Newcomers::isPaving)
                    .isPresent()) {
                paving.add(Plan.Added.nameAt(i));
            } else {
                added.add(Plan.Added.nameAt(i));
                built.add(all.get(i));
            }
        }
        return new Outline.Figures(
                option.id(),
                option.version(),
                built.stream().mapToDouble(Designs.Shown::height).max().orElse(0),
                built.stream().mapToDouble(Designs.Shown::footprintArea).sum(),
                built.stream().mapToDouble(Designs.Shown::floorArea).sum(),
                added,
                paving,
                option.design().demolished());
    }

    private static Outline outline(String id, CityScenes city, Loaded plan, List<Outline.Figures> figures) {
        Set<String> demolished = new HashSet<>();
        plan.variants.forEach(variant -> demolished.addAll(variant.demolished()));
        Optional<Bounds> changed = plan.variants.stream()
                .flatMap(variant -> variant.added().stream().map(Building::bounds))
                .reduce(Bounds::union)
                .or(() -> city.index().stream()
                        .filter(entry -> demolished.contains(entry.id()))
                        .map(BuildingLayer.Entry::bounds)
                        .reduce(Bounds::union));
        Bounds site = changed.orElse(city.bounds());
        List<Standpoint> standpoints = List.of();
        if (changed.isPresent()) {
            Envelope near = site.envelope();
            near.expandBy(Math.min(500, Standpoint.reach(site)));
            List<CityScenes.Tile> tiles = city.around(Rings.FACTORY.toGeometry(near), 45);
            standpoints = Standpoint.around(
                    site,
                    city.system().toWgs84(site.centreX(), site.centreY())[1],
                    plan.variants.stream()
                            .map(variant -> city.planted(
                                    city.scene(tiles, variant, city.ground(), List.of(), Work.QUIET), near, variant))
                            .toList(),
                    plan.newcomers);
        }
        return new Outline(
                id,
                Outline.Place.of(city.system(), site.centreX(), site.centreY(), (2 * site.minZ() + site.maxZ()) / 3),
                Quantities.round(Math.max(site.envelope().getDiameter(), site.maxZ() - site.minZ()), 1),
                standpoints.stream()
                        .map(Standpoint::place)
                        .map(eye -> Outline.Place.of(city.system(), eye[0], eye[1], eye[2]))
                        .toList(),
                figures);
    }

    private Plan stored(String id) {
        return await(rows.first(PlanRow.class, "where id = ?1", id))
                .map(row -> JsonColumns.read(row.content, new TypeReference<Plan>() {}))
                .orElseThrow(() -> Problem.conflict(Message.of("participate.variantsJustBeen")));
    }
}
