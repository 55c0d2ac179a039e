package org.ridgeline.analysis.study;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.scene.Tree;
import org.ridgeline.model.InputException;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;

/**
 * What an analysis has beside the city: the contents of the files that it names, and the city's rules and views.
 *
 * @param windows surveyed ones, or none
 * @param features those of each vector file, by its parameter's name
 * @param leftOut names the rows and features that cannot be read
 * @param windowsLeftOut how many of those are windows, which a verdict cannot do without
 * @param inflow the undisturbed wind's height, speed and turbulent energy at each level from the lowest up, or none
 */
public record StudyInputs(
        List<Tree> trees,
        @Nullable Terrain horizon,
        @Nullable Weather weather,
        List<Window> windows,
        Map<String, List<Footprint>> features,
        List<Rule> rules,
        List<View> views,
        List<Message> leftOut,
        int windowsLeftOut,
        List<Photo> photos,
        List<double[]> inflow) {
    /** Without photos and inflow. */
    public StudyInputs(
            List<Tree> trees,
            @Nullable Terrain horizon,
            @Nullable Weather weather,
            List<Window> windows,
            Map<String, List<Footprint>> features,
            List<Rule> rules,
            List<View> views,
            List<Message> leftOut,
            int windowsLeftOut) {
        this(trees, horizon, weather, windows, features, rules, views, leftOut, windowsLeftOut, List.of(), List.of());
    }

    public StudyInputs with(List<Photo> oriented) {
        return new StudyInputs(
                trees, horizon, weather, windows, features, rules, views, leftOut, windowsLeftOut, oriented, inflow);
    }

    public StudyInputs withTrees(List<Tree> others) {
        return new StudyInputs(
                others, horizon, weather, windows, features, rules, views, leftOut, windowsLeftOut, photos, inflow);
    }

    /** An oriented photo. Its two JPEGs, as it is and with the variant, are painted when they are asked for. */
    public record Photo(String name, Camera camera, Supplier<byte[]> today, Supplier<byte[]> planned) {}

    /** Those of the file that a parameter names; none if it was left out. */
    public List<Footprint> features(String parameter) {
        return features.getOrDefault(parameter, List.of());
    }

    /**
     * A surveyed window.
     *
     * @param normal outward, or null to take the nearest wall's
     * @param room windows of one room count together; "" if it stands alone
     */
    public record Window(String id, double[] place, double @Nullable [] normal, String room) {}

    /** A protected view: a wedge from an eye to a target, where it is {@code width} metres wide. Both have a z. */
    public record View(String name, double[] from, double[] to, double width) {
        /** This view, if it is complete and has a length and a width. */
        public View checked() {
            if (name == null
                    || from == null
                    || to == null
                    || from.length != 3
                    || to.length != 3
                    || !Double.isFinite(from[2] + to[2])
                    || !(width > 0 && width <= 5000 && Math.hypot(to[0] - from[0], to[1] - from[1]) >= 1)) {
                throw new InputException(
                        Message.of("analysis.namedView", name),
                        Message.of("analysis.incomplete"),
                        Message.of("analysis.giveNameX"));
            }
            return this;
        }
    }
}
