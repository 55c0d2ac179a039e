/** Gathers the sources of a city's ground cover, and builds it. */
package org.ridgeline.pipeline.cover;
