/** What all modules share: how bad input is refused, and how progress is told. */
package org.ridgeline.model;
