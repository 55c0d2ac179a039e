package org.ridgeline.app.site;

import com.fasterxml.jackson.core.type.TypeReference;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.projects.Rows;

/** Keeps the site's settings and its logo. Every page asks for them, so they stay in memory. */
@Singleton
public final class SiteStore {
    private final Rows rows;
    private @Nullable SiteRow row;

    SiteStore(Rows rows) {
        this.rows = rows;
    }

    public synchronized Site get() {
        String settings = row().settings;
        return settings == null ? Site.UNSET : Rows.read(settings, new TypeReference<>() {});
    }

    synchronized Optional<Picture> logo() {
        return Optional.ofNullable(row().logo).map(Picture::new);
    }

    synchronized Site change(Site.SiteChange change) {
        rows.change("update SiteRow set settings = ?1", Rows.write(get().with(change)));
        row = null;
        return get();
    }

    synchronized Site setLogo(@Nullable Picture logo) {
        if (logo == null) {
            rows.change("update SiteRow set settings = ?1, logo = null", Rows.write(get().withLogo("")));
        } else {
            Site site = get().withLogo("api/v1/site/logo?v=" + Rows.newId());
            rows.change("update SiteRow set settings = ?1, logo = ?2", Rows.write(site), logo.bytes());
        }
        row = null;
        return get();
    }

    private SiteRow row() {
        if (row == null) {
            row = rows.select(SiteRow.class, "").get(0);
        }
        return row;
    }
}
