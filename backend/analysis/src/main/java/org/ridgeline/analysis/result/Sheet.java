package org.ridgeline.analysis.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;

/**
 * An A3 page of a report, in landscape: pictures and maps in rows, over a legend and the title block.
 *
 * @param note a sentence or two under the title
 */
public record Sheet(Message title, Message note, int columns, List<Panel> panels, List<Scale.Band> legend) {
    /** In points: the room for all panels, that between two, and that for each one's title and caption. */
    public static final double WIDTH = 1118;

    public static final double HEIGHT = 640;
    public static final double GAP = 10;
    public static final double TITLE = 14;
    public static final double CAPTION = 32;

    /** A picture or a map. With neither, the caption stands in their place. */
    public record Panel(
            Message title,
            Message caption,
            @Nullable Illustration picture,
            @Nullable MapView map) {
        public static Panel of(Message title, Message caption, Illustration picture) {
            return new Panel(title, caption, picture, null);
        }

        public static Panel of(Message title, Message caption, MapView map) {
            return new Panel(title, caption, null, map);
        }

        public static Panel saying(Message title, Message words) {
            return new Panel(title, words, null, null);
        }
    }

    /**
     * The streets and buildings of an area, at the largest customary scale that holds it.
     *
     * @param scheme which of the {@link Presentation#schemes()} is built, or {@link #TODAY}
     * @param layer the id of a layer of the result, to be drawn here and on no page of its own
     * @param overlay covers the area exactly, and is drawn in place of the layer
     * @param features drawn on top; see {@link Feature#pin}
     */
    public record MapView(
            Bounds area,
            int scheme,
            @Nullable String layer,
            @Nullable Illustration overlay,
            List<Feature> features) {
        public static final int TODAY = -1;

        /** With the variant that was assessed. */
        public static MapView of(Envelope area, List<Feature> features) {
            return new MapView(Plans.bounds(area), 0, null, null, features);
        }
    }

    public int rows() {
        return (panels.size() + columns - 1) / columns;
    }

    /** In points, of a picture or a map. */
    public static double panelWidth(int columns) {
        return (WIDTH + GAP) / columns - GAP;
    }

    public static double panelHeight(int rows) {
        return HEIGHT / rows - TITLE - CAPTION;
    }

    /** All that a panel shows when it is to hold an area. */
    public static Envelope frame(Envelope area, int columns, int rows) {
        return MapScale.fitting(area, panelWidth(columns), panelHeight(rows))
                .around(area, panelWidth(columns), panelHeight(rows));
    }
}
