/**
 * Long work that outlasts a request and a restart. The database is the queue, which all servers share. A feature
 * brings a {@code JobHandler}, and orders its work from {@code JobRunner}.
 */
package org.ridgeline.app.jobs;
