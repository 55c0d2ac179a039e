package org.ridgeline.analysis.proposal;

import java.util.List;
import java.util.Optional;
import org.ridgeline.model.text.Message;

/**
 * What an architect's model says beside its faces.
 *
 * @param groundFloor the elevation of that floor among the model's faces
 * @param storeys from the lowest
 * @param rotation clockwise in degrees: what turns a model that is placed by hand to the north that it states
 * @param notes tell how it was placed and reduced
 */
public record Architecture(double groundFloor, List<Storey> storeys, double rotation, List<Message> notes) {
    /** In metres: a floor that lies deeper under the ground floor is a cellar's. */
    private static final double CELLAR = -1.5;

    /**
     * One storey. Areas are in square metres.
     *
     * @param elevation above the ground floor
     * @param grossArea as the architect states it, or else of its floor where that has 2 m of room above
     * @param roomArea of its rooms together
     */
    public record Storey(String name, double elevation, double grossArea, int rooms, double roomArea, int windows) {
        boolean isAboveGround() {
            return elevation > CELLAR && grossArea > 0;
        }
    }

    /** Of the storeys above the ground; nothing if the model names none. */
    Optional<Floors> floors() {
        List<Storey> above = storeys.stream().filter(Storey::isAboveGround).toList();
        return above.isEmpty()
                ? Optional.empty()
                : Optional.of(new Floors(
                        above.size(),
                        above.stream().mapToDouble(Storey::grossArea).sum()));
    }
}
