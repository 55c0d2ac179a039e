package org.ridgeline.app.serve;

import io.quarkus.arc.Unremovable;
import io.quarkus.credentials.CredentialsProvider;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.Map;
import org.ridgeline.app.database.DatabaseAddress;
import org.ridgeline.app.peers.Locks;
import org.ridgeline.app.peers.Peers;
import org.ridgeline.app.settings.DiskReserve;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.cache.TileCache;

/** The beans that are made from plain objects. */
final class BeanProducers {
    private static final long MOST_CACHE_BYTES = 1L << 30;

    private BeanProducers() {}

    @Produces
    @Singleton
    static Settings settings() {
        return Launch.current().settings();
    }

    @Produces
    @Singleton
    static Peers peers() {
        return Launch.current().peers();
    }

    @Produces
    @Singleton
    static Locks locks() {
        return Launch.current().locks();
    }

    @Produces
    @Singleton
    static TileCache tileCache(Settings settings, Peers peers) {
        long memory = Math.min(MOST_CACHE_BYTES, Runtime.getRuntime().maxMemory() / 8);
        return TileCache.onDisk(
                memory,
                settings.data().tiles(peers.seat()),
                settings.tileCacheBytes(),
                () -> DiskReserve.room(settings.data().root()));
    }

    /** Not through the configuration, which would expand a ${…} in the password. */
    @Singleton
    @Unremovable
    @Named("database-login")
    static final class DatabaseLogin implements CredentialsProvider {
        @Override
        public Map<String, String> getCredentials(String name) {
            DatabaseAddress database = Launch.current().database();
            return Map.of(USER_PROPERTY_NAME, database.user(), PASSWORD_PROPERTY_NAME, database.password());
        }
    }
}
