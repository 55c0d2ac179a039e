/**
 * Who sends a request, and what they may do. {@code StaffAuthentication} turns a token or a session cookie into an
 * account, routes ask {@code Caller}, and {@code RequestGuards} refuses forged, large and frequent requests.
 */
package org.ridgeline.app.accounts;
