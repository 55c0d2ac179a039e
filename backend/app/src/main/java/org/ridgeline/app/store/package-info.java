/**
 * The data layer, and the datasets with their revisions. {@code Rows} and {@code Transactions} run on Hibernate
 * Reactive and return a {@code Uni}. A route passes that on; a job or a computing route waits for the same method with
 * {@code Unis.await}. No list is cut short unless its caller names a {@code Page}.
 */
package org.ridgeline.app.store;
