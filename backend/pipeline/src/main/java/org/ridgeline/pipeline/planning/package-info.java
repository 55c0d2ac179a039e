/**
 * Reads what an analysis needs, and writes its result as a report, a map or a table. Start at {@link CityFiles} and
 * {@link ResultFormat}.
 */
package org.ridgeline.pipeline.planning;
