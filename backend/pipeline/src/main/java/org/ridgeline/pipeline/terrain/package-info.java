/** Puts one terrain together from terrain files, a model's relief and its buildings' ground heights. */
package org.ridgeline.pipeline.terrain;
