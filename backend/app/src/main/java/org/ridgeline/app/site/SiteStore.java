package org.ridgeline.app.site;

import com.fasterxml.jackson.core.type.TypeReference;
import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.peers.Peers;
import org.ridgeline.app.store.Ids;
import org.ridgeline.app.store.JsonColumns;
import org.ridgeline.app.store.QueryCache;
import org.ridgeline.app.store.Rows;

/** Keeps the site's settings and its logo. Every page asks for them, so they stay in memory. */
@Singleton
@CheckReturnValue
public final class SiteStore {
    private static final String SITE = "site";
    private static final int ONLY_ROW = 1;

    private final Rows rows;
    private final QueryCache<SiteRow> cache;

    SiteStore(Rows rows, Peers peers) {
        this.rows = rows;
        cache = new QueryCache<>(peers, 1, Duration.ofMinutes(1));
    }

    public Uni<Site> get() {
        return row().map(SiteStore::siteOf);
    }

    Uni<Optional<String>> chosenHome() {
        return row().map(row -> Optional.ofNullable(row.homeDataset));
    }

    Uni<Void> chooseHome(String dataset) {
        return rows.change("update SiteRow set homeDataset = ?1", dataset)
                .eventually(cache::forgetAll)
                .replaceWithVoid();
    }

    public Uni<Optional<Picture>> logo() {
        return row().map(row -> Optional.ofNullable(row.logo).map(Picture::new));
    }

    Uni<Site> change(Site.SiteChange change) {
        return edit(row -> row.settings = JsonColumns.write(siteOf(row).with(change)));
    }

    Uni<Site> setLogo(@Nullable Picture logo) {
        return edit(row -> {
            row.settings =
                    JsonColumns.write(siteOf(row).withLogo(logo == null ? "" : "api/v1/site/logo?v=" + Ids.next()));
            row.logo = logo == null ? null : logo.bytes();
        });
    }

    private Uni<SiteRow> row() {
        return cache.get(SITE, key -> rows.first(SiteRow.class, "").map(Optional::orElseThrow));
    }

    private Uni<Site> edit(Consumer<SiteRow> change) {
        return rows.edit(SiteRow.class, ONLY_ROW, change)
                .eventually(cache::forgetAll)
                .map(row -> siteOf(row.orElseThrow()));
    }

    private static Site siteOf(SiteRow row) {
        return row.settings == null ? Site.UNSET : JsonColumns.read(row.settings, new TypeReference<>() {});
    }
}
