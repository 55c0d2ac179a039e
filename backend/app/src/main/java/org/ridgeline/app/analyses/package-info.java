/**
 * Analyses of a stored dataset. {@code AnalysisService} runs a small one within its request and a long one as a job.
 * Each is stored with copies of its inputs, so a result outlives a change of its variant.
 */
package org.ridgeline.app.analyses;
