package org.ridgeline.model.city;

import java.util.List;

/**
 * A picture on a surface.
 *
 * @param image the picture's name, as a relative path with slashes; {@link Images} finds its file
 * @param coordinates for each ring of the surface, u and v per vertex, from the picture's lower left corner
 */
public record Texture(String image, List<float[]> coordinates) {
    public Texture {
        coordinates = List.copyOf(coordinates);
    }
}
