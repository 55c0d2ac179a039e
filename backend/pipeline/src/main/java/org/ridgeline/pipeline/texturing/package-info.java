/** Textures a city from oriented photos, orthophotos and coloured points. Start at {@link Texturing}. */
package org.ridgeline.pipeline.texturing;
