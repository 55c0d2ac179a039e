package org.ridgeline.pipeline.architect;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ridgeline.analysis.proposal.Architecture;
import org.ridgeline.analysis.proposal.OwnWindow;
import org.ridgeline.analysis.proposal.UploadedModel;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.formats.gltf.GltfModel;
import org.ridgeline.formats.json.JsonText;
import org.ridgeline.model.city.Paint;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;

/** Makes proposals of detailed models. */
public final class ArchitectModels {
    /** Of a part that has no material, in a model whose other parts have one. */
    private static final Paint PLAIN = new Paint(0xF2EEE6, 0);

    private ArchitectModels() {}

    /** Whether it was made from IFC, and says so. */
    public static boolean isOne(GltfModel model) {
        return JsonText.at(model.extras(), "architecture") != null;
    }

    /** What is seen from outside of any model, with y up as it came. */
    public static List<Surface> outside(GltfModel model) {
        List<Surface> all = Element.of(model.shown()).stream()
                .flatMap(element -> element.triangles().stream())
                .toList();
        return all.isEmpty()
                ? all
                : UploadedModel.moved(new Outside(all).seen(all), p -> new double[] {p[0], p[2], -p[1]});
    }

    /** The outside of a model that {@link #isOne}, with its windows, where it belongs if that is known. It may have no faces. */
    public static UploadedModel read(GltfModel model, CityScenes city) {
        Object says = JsonText.at(model.extras(), "architecture");
        List<Surface> solid = new ArrayList<>();
        List<Glazing> glazings = new ArrayList<>();
        for (Element element : Element.of(model.shown())) {
            Optional<Glazing> glazing = Glazing.of(element);
            glazing.ifPresent(glazings::add);
            solid.addAll(glazing.map(Glazing::frame).orElse(element.triangles()));
        }
        List<Surface> all = Stream.concat(solid.stream(), glazings.stream().map(Glazing::pane))
                .toList();
        if (all.isEmpty()) {
            return new UploadedModel(all, false, false, "z");
        }
        Bounds box = new Shape(false, all).bounds();
        Outside outside = new Outside(all);
        Rooms rooms = new Rooms(Element.of(model.others()));
        Storeys storeys = new Storeys(JsonText.list(says, "storeys"), box, rooms);
        List<Surface> shell = new ArrayList<>(painted(outside.seen(solid)));
        List<Double> windows = new ArrayList<>();
        for (Glazing glazing : glazings) {
            glazing.outward(outside).ifPresent(pane -> {
                Optional<Rooms.Room> room = rooms.behind(pane);
                if (!glazing.closesRoom(pane, outside)
                        && (room.isEmpty() || !glazing.element().kind().equals("window"))) {
                    shell.add(pane);
                    return;
                }
                double middle = Glazing.before(pane, 0)[2];
                windows.add(middle);
                shell.add(new OwnWindow(
                                room.map(Rooms.Room::name).orElse(""),
                                storeys.numberAt(middle),
                                Quantities.round(pane.bounds().minZ() - storeys.floorUnder(middle), 3),
                                Quantities.round(glazing.reveal(pane, outside), 3))
                        .notedOn(pane));
            });
        }
        Siting siting = Siting.of(says, box, storeys.groundFloor, city);
        UnaryOperator<double[]> move = Objects.requireNonNullElse(siting.move(), UnaryOperator.identity());
        List<Message> notes = new ArrayList<>(siting.notes());
        notes.add(Message.of(
                "ifc.reduced",
                model.shown().stream()
                        .flatMap(node -> node.parts().stream())
                        .mapToInt(part -> part.triangles().length / 9)
                        .sum(),
                shell.stream()
                        .mapToInt(face -> face.rings().get(0).length / 3 - 2)
                        .sum()));
        return new UploadedModel(
                UploadedModel.moved(shell, move),
                siting.move() != null,
                siting.grounded(),
                "z",
                new Architecture(
                        move.apply(new double[] {0, 0, storeys.groundFloor})[2],
                        storeys.measured(outside, windows),
                        siting.rotation(),
                        notes));
    }

    private static List<Surface> painted(List<Surface> faces) {
        return faces.stream().allMatch(face -> face.paint() == null)
                ? faces
                : faces.stream()
                        .map(face -> face.paint() != null
                                ? face
                                : new Surface(face.type(), face.rings(), null, PLAIN, Map.of()))
                        .toList();
    }
}
