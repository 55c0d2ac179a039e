/**
 * The address search. {@code Addresses} builds an index from an uploaded list and the buildings' public attributes,
 * and keeps the last few.
 */
package org.ridgeline.app.addresses;
