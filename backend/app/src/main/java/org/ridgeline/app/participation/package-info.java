/**
 * Consultations: comments, moderation, votes, and what a plan means for one home. A consultation has its own copy of
 * its variants, so the public never sees a planner's later draft. Participants have no accounts.
 */
package org.ridgeline.app.participation;
