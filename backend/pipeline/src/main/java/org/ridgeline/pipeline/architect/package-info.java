/** Makes a proposal of an architect's model: its place, its outside, and its windows, rooms and storeys. */
package org.ridgeline.pipeline.architect;
