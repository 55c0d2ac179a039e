/** Finds single trees in vegetation points. */
package org.ridgeline.survey.trees;
