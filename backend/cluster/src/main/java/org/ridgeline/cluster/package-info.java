/** Runs the pipeline's tasks on Apache Spark, in a process of its own. Start at {@link SparkMain}. */
package org.ridgeline.cluster;
