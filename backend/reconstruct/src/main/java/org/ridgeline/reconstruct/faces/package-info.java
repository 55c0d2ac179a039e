/**
 * What the methods share: from segments of points to ridge and step lines, labelled cells, and faces that pay for
 * themselves. Start at {@link Faces}.
 */
package org.ridgeline.reconstruct.faces;
