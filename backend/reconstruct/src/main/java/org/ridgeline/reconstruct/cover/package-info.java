/** Makes a city's ground cover from what maps, models and surveys give. */
package org.ridgeline.reconstruct.cover;
