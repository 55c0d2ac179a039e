/**
 * The routes that list, change, export and delete datasets, and show single buildings. Every route gets its dataset
 * from {@code VisibleDatasets}, which hides a private one from visitors.
 */
package org.ridgeline.app.datasets;
