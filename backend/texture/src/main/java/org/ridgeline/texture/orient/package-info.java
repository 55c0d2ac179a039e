/** Finds a photo's pose from control points. Start at {@link Resection}. */
package org.ridgeline.texture.orient;
