/** What an engine's worker calls: it opens a task, and passes it to the use case that packed it. */
package org.ridgeline.pipeline.tasks;
