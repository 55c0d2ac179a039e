/**
 * The figures at /q/metrics: requests, jobs and the disk. No label names a dataset or a visitor.
 */
package org.ridgeline.app.metrics;
