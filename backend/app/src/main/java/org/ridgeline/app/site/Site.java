package org.ridgeline.app.site;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.model.text.Message;

/**
 * How the operator appears on the public pages. What is empty is not set.
 *
 * @param accent the colour of buttons and pins, as #rrggbb
 * @param banner the colour behind the logo and the name
 * @param logo its address, relative to the pages
 */
public record Site(
        String name, String accent, String banner, String logo, String imprint, String privacy, String accessibility) {
    static final Site UNSET = new Site("", "", "", "", "", "", "");

    private static final int LONGEST_NAME = 80;
    private static final int LONGEST_LINK = 2000;

    /** What is null stays as it is. */
    record SiteChange(
            @Nullable String name,
            @Nullable String accent,
            @Nullable String banner,
            @Nullable String imprint,
            @Nullable String privacy,
            @Nullable String accessibility) {}

    /** With a change made; else the request ends with 400. */
    Site with(SiteChange change) {
        return new Site(
                change.name == null ? name : checkedName(change.name),
                change.accent == null ? accent : colour(change.accent),
                change.banner == null ? banner : colour(change.banner),
                logo,
                change.imprint == null ? imprint : link(change.imprint),
                change.privacy == null ? privacy : link(change.privacy),
                change.accessibility == null ? accessibility : link(change.accessibility));
    }

    Site withLogo(String address) {
        return new Site(name, accent, banner, address, imprint, privacy, accessibility);
    }

    private static String checkedName(String typed) {
        String name = typed.replaceAll("\\p{Cntrl}", " ").strip();
        if (name.length() > LONGEST_NAME) {
            throw Problem.badRequest(Message.of("site.giveNameUp", LONGEST_NAME));
        }
        return name;
    }

    private static String colour(String typed) {
        String colour = typed.strip().toLowerCase(Locale.ROOT);
        if (!colour.matches("(#\\p{XDigit}{6})?")) {
            throw Problem.badRequest(Message.of("site.notColourGive", typed));
        }
        return colour;
    }

    /** A web address, or none; else the request ends with 400. */
    public static String link(String typed) {
        String link = typed.strip().replace(" ", "%20");
        if (!link.isEmpty() && !isWebAddress(link)) {
            throw Problem.badRequest(Message.of("site.linkMustWeb"));
        }
        return link;
    }

    private static boolean isWebAddress(String link) {
        try {
            return link.length() <= LONGEST_LINK
                    && link.matches("(?i)https?://.+")
                    && new URI(link).getAuthority() != null;
        } catch (URISyntaxException malformed) {
            return false;
        }
    }
}
