package org.ridgeline.analysis.home;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.rays.Ray;

/** Where somebody stands in the open and sees a site well. The place is that of their eyes. */
public record Standpoint(double[] place, double score) {
    private static final double EYES = 1.7;
    private static final int BEARINGS = 48;
    private static final int MOST = 4;

    /** In metres: how much room there must be around, so that no wall fills the picture. */
    private static final double ELBOW_ROOM = 2;

    /** The picture is wider than high, so a metre of height takes as much room in it as so many of width. */
    private static final double TALL = 2;

    /** In sizes of the site, from its middle; a nearer one cannot take it in at a glance. */
    private static final double[] DISTANCES = {0.55, 0.7, 0.85, 1, 1.2, 1.5, 2};

    /**
     * Up to four, the best first, that lie at least 60° apart. Those with the sun behind them are preferred. There is a
     * scene for each of the variants.
     */
    public static List<Standpoint> around(Bounds site, double latitude, List<Scene> scenes, List<Newcomers> variants) {
        List<Newcomers> rough = variants.stream().map(Newcomers::rough).toList();
        double size = sizeOf(site);
        List<Standpoint> candidates = new ArrayList<>();
        for (int step = 0; step < BEARINGS; step++) {
            for (double distance : DISTANCES) {
                double x = site.centreX() + size * distance * Math.sin(2 * Math.PI * step / BEARINGS);
                double y = site.centreY() + size * distance * Math.cos(2 * Math.PI * step / BEARINGS);
                double[] eye = {x, y, scenes.get(0).ground().heightAt(x, y) + EYES};
                if (scenes.stream().allMatch(scene -> isOpen(scene, eye))) {
                    double seen = IntStream.range(0, variants.size())
                            .mapToDouble(i -> rough.get(i)
                                    .from(eye, place -> true, scenes.get(i))
                                    .share())
                            .average()
                            .orElse(0);
                    double sunward = 1 - 0.2 * Math.signum(latitude) * Math.cos(2 * Math.PI * step / BEARINGS);
                    candidates.add(new Standpoint(eye, (seen + 0.01) * sunward * Math.min(distance, 0.72 / distance)));
                }
            }
        }
        candidates.sort(Comparator.comparingDouble(Standpoint::score).reversed());
        List<Standpoint> chosen = new ArrayList<>();
        for (Standpoint next : candidates) {
            if (chosen.size() < MOST
                    && next.score > candidates.get(0).score / 4
                    && chosen.stream().allMatch(other -> Math.cos(other.turn(site) - next.turn(site)) < 0.5)) {
                chosen.add(next);
            }
        }
        return chosen;
    }

    /** In metres: how far from a site's middle a standpoint can lie. */
    public static double reach(Bounds site) {
        return DISTANCES[DISTANCES.length - 1] * sizeOf(site);
    }

    private static double sizeOf(Bounds site) {
        return Math.max(Math.max(20, site.longestSide()), TALL * (site.maxZ() - site.minZ()));
    }

    private double turn(Bounds site) {
        return Math.atan2(place[0] - site.centreX(), place[1] - site.centreY());
    }

    private static boolean isOpen(Scene scene, double[] eye) {
        Ray ray = new Ray();
        return !(scene.roofAt(eye[0], eye[1], ray) > eye[2] - 1)
                && IntStream.range(0, 8)
                        .mapToObj(i -> new double[] {Math.sin(i * Math.PI / 4), Math.cos(i * Math.PI / 4), 0})
                        .noneMatch(way -> scene.isWalledIn(eye, way, ELBOW_ROOM, ray));
    }
}
