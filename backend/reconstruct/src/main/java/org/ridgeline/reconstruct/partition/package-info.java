/** The partition method: planes that may face any way, laid out by graph cut. Start at {@link Partition}. */
package org.ridgeline.reconstruct.partition;
