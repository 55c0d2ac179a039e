/** Applies a person's edits to one building. Start at {@link EditableBuilding}. */
package org.ridgeline.pipeline.editing;
