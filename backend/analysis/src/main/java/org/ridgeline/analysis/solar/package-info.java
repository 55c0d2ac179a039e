/**
 * A year's irradiation and electricity for each roof face, from a weather file or a clear sky, with Perez's model of
 * diffuse light.
 */
package org.ridgeline.analysis.solar;
