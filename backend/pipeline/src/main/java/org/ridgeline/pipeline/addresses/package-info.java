/** Reads a city's addresses, and finds them as people type them. Start at {@link AddressIndex}. */
package org.ridgeline.pipeline.addresses;
