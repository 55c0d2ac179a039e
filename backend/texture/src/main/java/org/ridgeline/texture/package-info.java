/**
 * Textures faces from oriented photos and overhead pictures: finds the views that show a face, evens out their
 * exposure, chooses among them and packs atlases. Start at {@link Texturer}.
 */
package org.ridgeline.texture;
