/**
 * Pictures of a city: street photos with a proposal painted in, and the previews of links. Start at
 * {@link Photomontage}.
 */
package org.ridgeline.pipeline.photos;
