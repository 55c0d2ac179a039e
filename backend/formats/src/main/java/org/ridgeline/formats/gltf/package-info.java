/**
 * All of glTF: {@link GlbWriter} for the content of 3D Tiles, {@link GlbModelWriter} for a model to download, and
 * {@link GltfReader} for a proposal.
 */
package org.ridgeline.formats.gltf;
