/**
 * Several servers on one data folder. {@code Peers} tells whether this one is alone, and {@code Locks} keeps them
 * apart where work touches files. Both rest on file locks, which block: work on rows alone uses transactions.
 */
package org.ridgeline.app.peers;
