/** Writes a city, or a part of it, as a model file. Start at {@link Export}. */
package org.ridgeline.pipeline.export;
