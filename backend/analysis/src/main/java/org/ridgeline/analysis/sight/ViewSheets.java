package org.ridgeline.analysis.sight;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.result.Sheet;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.camera.Lens;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Vectors;
import org.ridgeline.model.text.Message;

/** Lays out the viewpoints of a study: a sheet, a row and a pin for each. */
final class ViewSheets {
    private final Bounds site;
    private final Observer observer;
    private final boolean oneBuilding;

    /** With {@code oneBuilding}, the pictures differ by that alone, and not by the variant. */
    ViewSheets(Bounds site, Observer observer, boolean oneBuilding) {
        this.site = site;
        this.observer = observer;
        this.oneBuilding = oneBuilding;
    }

    void add(List<ViewPair> pairs, Findings findings) {
        List<List<Object>> rows = findings.table(
                "viewpoints",
                Message.of("sight.viewpoints"),
                Message.of("sight.viewpoint"),
                Message.of("analysis.x"),
                Message.of("analysis.y"),
                Message.of("sight.distanceM"),
                Message.of("sight.lensMm"),
                Message.of("sight.ofPicture"),
                Message.of("sight.ofItself"));
        List<Feature> pins = IntStream.range(0, pairs.size())
                .mapToObj(i -> Feature.pin(i + 1, pairs.get(i).eye(), Scale.VERMILION, title(i, pairs.get(i))))
                .toList();
        Envelope all = site.envelope();
        pairs.forEach(pair -> all.expandToInclude(pair.eye()[0], pair.eye()[1]));
        all.expandBy(25);
        for (int i = 0; i < pairs.size(); i++) {
            ViewPair pair = pairs.get(i);
            rows.add(List.of(
                    title(i, pair),
                    Quantities.round(pair.eye()[0], 1),
                    Quantities.round(pair.eye()[1], 1),
                    Math.rint(distance(pair)),
                    Math.rint(pair.lens()),
                    Quantities.round(pair.ofPicture(), 1),
                    Math.rint(pair.ofItself())));
            findings.sheets.add(sheet(title(i, pair), pair, pins.get(i)));
        }
        findings.features.addAll(pins);
        findings.focus.expandToInclude(all);
    }

    static Message title(int index, ViewPair pair) {
        return Message.join(": ", List.of(Message.of("sight.numbered", index + 1), pair.name()));
    }

    private Sheet sheet(Message title, ViewPair pair, Feature pin) {
        double[] forward = pair.camera().pose().forward();
        Message stance = Message.of(
                "sight.stance",
                Quantities.quantity(distance(pair), 0, "m"),
                Quantities.quantity(pair.above(), 1, "m"),
                Quantities.quantity(observer.bearing(forward), 0, "°"),
                Quantities.quantity(Math.toDegrees(Math.asin(forward[2])), 0, "°"),
                Quantities.quantity(pair.lens(), 0, "mm"),
                Quantities.quantity(pair.field(), 0, "°"));
        Message share = pair.ofPicture() == 0
                ? Message.of("sight.whollyHidden")
                : Message.of(
                        "sight.takes",
                        Quantities.quantity(pair.ofPicture(), 1, "%"),
                        Quantities.quantity(pair.ofItself(), 0, "%"));
        Envelope key = site.envelope();
        key.expandToInclude(pair.eye()[0], pair.eye()[1]);
        key.expandBy(20);
        return new Sheet(
                title,
                stance,
                2,
                List.of(
                        Sheet.Panel.of(
                                oneBuilding ? Message.of("sight.without") : Message.of("report.today"),
                                pair.photographed() ? Message.of("sight.orientedPhoto") : Message.NONE,
                                pair.before()),
                        Sheet.Panel.of(
                                oneBuilding ? Message.of("sight.with") : Message.of("report.withVariant"),
                                Message.NONE,
                                pair.after()),
                        Sheet.Panel.of(
                                Message.of("sight.keyMap"),
                                Message.NONE,
                                Sheet.MapView.of(key, List.of(wedge(pair), pin))),
                        Sheet.Panel.of(Message.of("sight.seenAndHidden"), share, pair.outlined())),
                List.of(
                        new Scale.Band(0, Silhouette.SEEN_COLOUR, Message.of("sight.seen")),
                        new Scale.Band(0, Silhouette.HIDDEN_COLOUR, Message.of("sight.hidden")),
                        new Scale.Band(0, Scale.NIGHT, Message.of("sight.field"))));
    }

    /** The picture's two edges, from the eye to beyond the site. */
    private Feature wedge(ViewPair pair) {
        Lens lens = pair.camera().lens();
        double length = 1.4 * distance(pair) + site.envelope().getDiameter();
        double[] left = Vectors.plus(pair.eye(), length, pair.camera().direction(0, lens.centreY()));
        double[] right = Vectors.plus(pair.eye(), length, pair.camera().direction(lens.width(), lens.centreY()));
        return new Feature(
                "line",
                List.of(Stream.of(left, pair.eye(), right)
                        .flatMapToDouble(Arrays::stream)
                        .toArray()),
                true,
                Scale.NIGHT,
                Message.NONE,
                Map.of());
    }

    private double distance(ViewPair pair) {
        return Math.hypot(site.centreX() - pair.eye()[0], site.centreY() - pair.eye()[1]);
    }
}
