/**
 * Starts and stops the server. {@code Server} prepares the data folder and the database, and hands over to Quarkus.
 */
package org.ridgeline.app.serve;
