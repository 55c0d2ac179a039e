package org.ridgeline.app.site;

import com.fasterxml.jackson.core.type.TypeReference;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.peers.Locks;
import org.ridgeline.app.peers.Peers;
import org.ridgeline.app.peers.Recent;
import org.ridgeline.app.store.Ids;
import org.ridgeline.app.store.JsonColumns;
import org.ridgeline.app.store.Rows;

/** Keeps the site's settings and its logo. Every page asks for them, so they stay in memory. */
@Singleton
public final class SiteStore {
    private static final String SITE = "site";

    private final Locks locks;
    private final Rows rows;
    private final Recent<SiteRow> recent;

    SiteStore(Rows rows, Peers peers, Locks locks) {
        this.locks = locks;
        this.rows = rows;
        recent = new Recent<>(peers, 1, Duration.ofMinutes(1));
    }

    public Site get() {
        String settings = row().settings;
        return settings == null ? Site.UNSET : JsonColumns.read(settings, new TypeReference<>() {});
    }

    Optional<String> chosenHome() {
        return Optional.ofNullable(row().homeDataset);
    }

    void chooseHome(String dataset) {
        rows.change("update SiteRow set homeDataset = ?1", dataset);
        recent.forget(SITE);
    }

    Optional<Picture> logo() {
        return Optional.ofNullable(row().logo).map(Picture::new);
    }

    Site change(Site.SiteChange change) {
        try (Locks.Held held = locks.take(SITE)) {
            rows.change("update SiteRow set settings = ?1", JsonColumns.write(get().with(change)));
            recent.forget(SITE);
            return get();
        }
    }

    Site setLogo(@Nullable Picture logo) {
        try (Locks.Held held = locks.take(SITE)) {
            if (logo == null) {
                rows.change("update SiteRow set settings = ?1, logo = null", JsonColumns.write(get().withLogo("")));
            } else {
                Site site = get().withLogo("api/v1/site/logo?v=" + Ids.next());
                rows.change("update SiteRow set settings = ?1, logo = ?2", JsonColumns.write(site), logo.bytes());
            }
            recent.forget(SITE);
            return get();
        }
    }

    private SiteRow row() {
        return recent.get(SITE, key -> rows.first(SiteRow.class, "").orElseThrow());
    }
}
