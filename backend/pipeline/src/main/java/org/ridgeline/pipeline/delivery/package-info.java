/**
 * Takes whatever a city hands over, sorts it by content, and passes each part to its use case. Start at
 * {@link Delivery}.
 */
package org.ridgeline.pipeline.delivery;
