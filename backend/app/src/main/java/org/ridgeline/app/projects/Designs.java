package org.ridgeline.app.projects;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.noise.RouteFile;
import org.ridgeline.analysis.proposal.Architecture;
import org.ridgeline.analysis.proposal.Built;
import org.ridgeline.analysis.proposal.NoiseWall;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.analysis.rules.AssumedStoreys;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.TreeChange;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.app.http.Names;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.text.Message;

/** Checks designs, and makes buildings of them. */
@Singleton
public final class Designs {
    private static final int MOST_BUILDINGS = 500;
    private static final int MOST_DEMOLISHED = 5000;
    private static final int MOST_TREES = 2000;

    /**
     * A proposed building as a page draws it, with its measures in metres.
     *
     * @param triangles nine numbers each
     * @param windowRows where the rules assume its windows; none if it is a noise wall or was made from IFC
     * @param placed whether it is a model that knows its own place
     * @param colours of its triangles in turn; none if it has no materials
     * @param storeys of a model that was made from IFC
     */
    public record Shown(
            String name,
            double height,
            double footprintArea,
            double floorArea,
            double volume,
            boolean placed,
            double[] triangles,
            List<AssumedStoreys.Row> windowRows,
            List<Painted> colours,
            @Nullable List<Architecture.Storey> storeys) {}

    /** So many triangles of one CSS colour, or of none of their own. */
    public record Painted(@Nullable String colour, int triangles) {}

    private final Cities cities;
    private final PlanningFiles files;

    Designs(Cities cities, PlanningFiles files) {
        this.cities = cities;
        this.files = files;
    }

    /** The overlay that analyses take. Throws if the design cannot be built. */
    public Variant variant(Dataset dataset, Design design) {
        return new Variant(
                build(dataset, design).stream().map(Built::building).toList(),
                Set.copyOf(design.demolished()),
                design.traffic(),
                design.trees());
    }

    public List<Shown> show(Dataset dataset, Design design) {
        List<Built> built = build(dataset, design);
        return IntStream.range(0, built.size())
                .mapToObj(i -> {
                    Built one = built.get(i);
                    String file = i < design.buildings().size()
                            ? design.buildings().get(i).file()
                            : null;
                    Body body = Body.of(0, one.building(), true).orElseThrow();
                    Architecture architecture =
                            file == null ? null : files.model(dataset, file).architecture();
                    double[] triangles = Arrays.stream(body.mesh().triangles())
                            .map(value -> Quantities.round(value, 3))
                            .toArray();
                    return new Shown(
                            one.building().id(),
                            Quantities.round(one.height(), 2),
                            Quantities.round(one.footprintArea(), 1),
                            Quantities.round(one.floorArea(), 1),
                            Quantities.round(one.volume(), 1),
                            file != null && files.model(dataset, file).placed(),
                            triangles,
                            architecture == null && i < design.buildings().size()
                                    ? AssumedStoreys.rowsOf(body)
                                    : List.of(),
                            coloursOf(body),
                            architecture == null ? null : architecture.storeys());
                })
                .toList();
    }

    private static List<Painted> coloursOf(Body body) {
        List<Painted> runs = new ArrayList<>();
        if (body.surfaces().stream().anyMatch(surface -> surface.paint() != null)) {
            for (Surface surface : body.surfaces()) {
                String colour = surface.paint() == null
                        ? null
                        : "#%06x".formatted(surface.paint().rgb());
                boolean goesOn = !runs.isEmpty() && Objects.equals(runs.get(runs.size() - 1).colour, colour);
                int before = goesOn ? runs.remove(runs.size() - 1).triangles : 0;
                runs.add(new Painted(colour, before + surface.triangles().length / 9));
            }
        }
        return runs;
    }

    /** Throws unless a design can be built, and what it newly demolishes exists. */
    void check(Dataset dataset, Design design, Design former) {
        build(dataset, design);
        Set<String> unknown = new LinkedHashSet<>(design.demolished());
        former.demolished().forEach(unknown::remove);
        cities.of(dataset).index().forEach(entry -> unknown.remove(entry.id()));
        if (!unknown.isEmpty()) {
            throw new InputException(
                    "demolished",
                    Message.of("plan.cityNoBuilding", unknown.iterator().next()),
                    Message.of("plan.checkId"));
        }
    }

    private List<Built> build(Dataset dataset, Design design) {
        if (design.buildings().size() + design.walls().size() + design.traffic().size() > MOST_BUILDINGS
                || design.demolished().size() > MOST_DEMOLISHED) {
            throw Problem.badRequest(Message.of("plan.variantAddsMost", MOST_BUILDINGS, MOST_DEMOLISHED));
        }
        Set<String> names = new HashSet<>();
        for (Proposal proposal : design.buildings()) {
            if (proposal == null || !names.add(Names.checked(proposal.name()))) {
                throw Problem.badRequest(Message.of("plan.giveEachBuilding"));
            }
        }
        for (NoiseWall wall : design.walls()) {
            if (wall == null || !names.add(Names.checked(wall.name()))) {
                throw Problem.badRequest(Message.of("plan.giveEachBuilding"));
            }
        }
        design.traffic().forEach(RouteFile::check);
        if (design.trees().size() > MOST_TREES) {
            throw Problem.badRequest(Message.of("heat.tooManyTrees", MOST_TREES));
        }
        design.trees().forEach(tree -> TreeChange.checked(tree, cities.of(dataset)));
        return Stream.concat(
                        design.buildings().stream()
                                .map(proposal -> Built.of(
                                        proposal, cities.of(dataset).ground(), file -> files.model(dataset, file))),
                        design.walls().stream()
                                .map(wall -> wall.built(cities.of(dataset).ground())))
                .toList();
    }
}
