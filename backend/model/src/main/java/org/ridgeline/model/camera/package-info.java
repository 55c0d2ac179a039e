/** A photo's interior and exterior orientation, and its pixels. Start at {@link Camera}. */
package org.ridgeline.model.camera;
