/**
 * Later flights, compared with the earlier survey as their chunks arrive. {@code ChangesJob} finds the changes, and
 * makes a revision of those that a reviewer accepts.
 */
package org.ridgeline.app.flights;
