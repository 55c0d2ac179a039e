/**
 * The commands that need no server. Each reads its options and calls one use case of the pipeline. Start at
 * {@link RootCommand}.
 */
package org.ridgeline.cli;
