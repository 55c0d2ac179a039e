package org.ridgeline.app.accounts;

/** What a visitor may do only so often. All routes of one allowance share its count. */
public enum Allowance {
    WRITES,
    ANALYSES,
    /** The views from a window, of which each answer for a home brings two. */
    PICTURES
}
