/** Filters the ground from points, and makes a terrain without holes. Start at {@link Ground}. */
package org.ridgeline.survey.terrain;
