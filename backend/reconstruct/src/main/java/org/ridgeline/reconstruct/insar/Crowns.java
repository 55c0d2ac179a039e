package org.ridgeline.reconstruct.insar;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.reconstruct.insar.Part.Form;

/** Trees and buildings compete for a place. A crown is round, has no wall to mirror the radar, and lowers the coherence. */
final class Crowns {
    /** In square metres: nothing larger is taken for a few trees. */
    private static final double LARGEST_GROVE = 300;

    /** Below this mean of {@link Image#mixing}, a roof is too coherent for leaves. */
    private static final double SOLID = -0.7;

    private Crowns() {}

    /** The best crowns in a building part's place, each with its gain over those before it; none if it is clearly no tree. */
    static List<Fit> instead(Part part, Window window) {
        if (part.area() > LARGEST_GROVE || mixing(part, window) < SOLID) {
            return List.of();
        }
        Part lengthwise = part.halfU >= part.halfV ? part : part.crosswise();
        List<Fit> single = row(lengthwise, 1, window);
        if (lengthwise.halfU < 3) {
            return single;
        }
        List<Fit> several = row(lengthwise, (int) Math.max(2, Math.min(4, lengthwise.halfU / 3.5)), window);
        return worth(several) > worth(single) ? several : single;
    }

    static double worth(List<Fit> fits) {
        return fits.stream().mapToDouble(Fit::worth).sum();
    }

    /** The best flat-roofed building in a crown's place, or the crown itself if it is clearly no building. */
    static Fit orBuilding(Fit crown, Window window) {
        Part part = crown.part();
        if (mixing(part, window) > 0.5) {
            return crown;
        }
        double half = 0.85 * part.halfU;
        Part box = new Part(
                Form.FLAT, part.x, part.y, 0, half, half, Math.max(window.ground(part) + 2, part.meanHeight()), 0);
        return crown.or(window.fit(box)
                .or(window.fit(box.turned(Math.PI / 6)))
                .or(window.fit(box.turned(Math.PI / 3)))
                .adjusted(window, Fit.FINE));
    }

    private static List<Fit> row(Part part, int count, Window window) {
        double ground = window.ground(part);
        double radius = Math.max(1.2, Math.min(8, Math.min(1.1 * part.halfU / count + 0.5, part.halfV + 2)));
        double top = part.meanHeight() + 0.3 * radius;
        double rise = Math.max(0.55 * radius, Math.min(1.3 * radius, 0.4 * (top - ground)));
        List<Fit> crowns = new ArrayList<>();
        Window shown = window;
        for (int i = 0; i < count; i++) {
            Coordinate place = part.place(part.halfU * ((2 * i + 1.0) / count - 1), 0);
            Part tree = new Part(
                    Form.TREE, place.x, place.y, 0, radius, radius, Math.max(top - rise, ground + 0.65 * rise), rise);
            Fit crown = shown.fit(tree).adjusted(shown, Fit.FINE);
            if (crown.worth() > 0) {
                crowns.add(crown);
                shown = i + 1 < count ? shown.with(crown.part()) : shown;
            }
        }
        return crowns;
    }

    /** The mean over the pixels that image a part's top. */
    private static double mixing(Part part, Window window) {
        double sum = 0;
        int count = 0;
        for (Canvas canvas : window.canvases) {
            Image image = canvas.view.image;
            for (int i = -2; i <= 2; i++) {
                for (int j = -2; j <= 2; j++) {
                    Coordinate place = part.place(0.35 * i * part.halfU, 0.35 * j * part.halfV);
                    int pixel = image.track.pixel(place.x, place.y, part.meanHeight());
                    if (pixel >= 0 && image.mixing[pixel] != 0) {
                        sum += image.mixing[pixel];
                        count++;
                    }
                }
            }
        }
        return sum / Math.max(1, count);
    }
}
