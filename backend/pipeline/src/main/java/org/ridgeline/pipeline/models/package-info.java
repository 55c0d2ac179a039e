/**
 * Reads finished city models and their pictures, as one model in one coordinate system. Start at {@link ModelFiles}.
 */
package org.ridgeline.pipeline.models;
