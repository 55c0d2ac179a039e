/** Traces water, decks and green in a survey's points. */
package org.ridgeline.survey.cover;
