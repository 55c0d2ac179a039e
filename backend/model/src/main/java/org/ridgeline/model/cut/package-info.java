/**
 * Graph cuts: a minimum cut, and the expansion and swap moves that label a graph with it. Start at {@link MaxFlow}.
 */
package org.ridgeline.model.cut;
