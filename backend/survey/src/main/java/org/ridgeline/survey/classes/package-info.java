/** Classifies points as ground, vegetation, buildings and the rest. Start at {@link Classifier}. */
package org.ridgeline.survey.classes;
