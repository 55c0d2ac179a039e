package org.ridgeline.app.projects;

import java.util.Arrays;
import org.ridgeline.app.http.Names;
import org.ridgeline.app.http.Problem;
import org.ridgeline.model.text.Message;

/**
 * A view at eye level that a planner has saved. It is stored as JSON: add fields, never rename them.
 *
 * @param place x and y on the ground, or x, y and z of the floor
 * @param heading in degrees from true north, like {@code pitch} from the level
 * @param lens the focal length in millimetres, for a picture 36 mm wide
 */
public record Viewpoint(String name, double[] place, double heading, double pitch, double lens) {
    Viewpoint checked() {
        if (place == null
                || place.length < 2
                || place.length > 3
                || !Double.isFinite(Arrays.stream(place).sum() + heading)
                || !(Math.abs(pitch) <= 90 && lens >= 10 && lens <= 300)) {
            throw Problem.badRequest(Message.of("plan.viewpointIncomplete"));
        }
        return new Viewpoint(Names.checked(name), place, heading, pitch, lens);
    }
}
