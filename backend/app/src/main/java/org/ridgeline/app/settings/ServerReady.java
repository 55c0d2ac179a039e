package org.ridgeline.app.settings;

/** The event that the database answers, and that work in the background may begin. */
public record ServerReady() {}
