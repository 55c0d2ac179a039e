/**
 * What the formats of city models share: {@link ModelReader}, {@link CityWriter}, and the way from faces to solids.
 */
package org.ridgeline.formats.city;
