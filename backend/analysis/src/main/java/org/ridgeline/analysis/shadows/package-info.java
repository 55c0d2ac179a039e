/** The shadow study that goes to a council. */
package org.ridgeline.analysis.shadows;
