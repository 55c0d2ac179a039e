package org.ridgeline.app.serve;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.AdminToken;
import org.ridgeline.app.database.DatabaseAddress;
import org.ridgeline.app.imports.GivenFiles;
import org.ridgeline.app.peers.Locks;
import org.ridgeline.app.peers.Peers;
import org.ridgeline.app.settings.Settings;

/**
 * What {@link Server} hands to the beans, which Quarkus makes and so cannot be given arguments.
 *
 * @param starting lets one server start at a time; it is closed once this one has
 * @param databaseReady completes when the database answers and its tables are up to date
 */
record Launch(
        Address address,
        Settings settings,
        AdminToken token,
        Peers peers,
        Locks locks,
        Locks.Held starting,
        DatabaseAddress database,
        CompletableFuture<Void> databaseReady,
        @Nullable GivenFiles given) {
    private static volatile @Nullable Launch current;

    static Launch current() {
        return Objects.requireNonNull(current, "The server must be started by 'ridgeline serve'");
    }

    void makeCurrent() {
        current = this;
    }
}
