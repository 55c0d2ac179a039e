/**
 * PostgreSQL itself: the embedded server or an operator's own, the schema's migrations, and the failures that pass.
 * Queries are in {@code store}.
 */
package org.ridgeline.app.database;
