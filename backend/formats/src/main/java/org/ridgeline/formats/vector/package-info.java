/** What the vector formats share: a file's features as a {@link FootprintLayer}, and polygons from rings. */
package org.ridgeline.formats.vector;
