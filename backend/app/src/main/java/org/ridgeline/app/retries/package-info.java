/**
 * Makes a write that is sent again, because its answer was lost, count once. {@code IdempotentWrites} claims a receipt
 * before the route runs, and settles it afterwards, even if the sender has left.
 */
package org.ridgeline.app.retries;
