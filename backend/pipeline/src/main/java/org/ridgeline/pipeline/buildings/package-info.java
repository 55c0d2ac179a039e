/** Builds a city from a laser survey, block by block. Start at {@link CityBuilder}. */
package org.ridgeline.pipeline.buildings;
