/**
 * Lets other processes do a run's blocks, and lets an interrupted run resume. Both go through {@link Checkpoints}.
 */
package org.ridgeline.pipeline.engine;
