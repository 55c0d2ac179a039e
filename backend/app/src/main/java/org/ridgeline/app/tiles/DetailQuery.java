package org.ridgeline.app.tiles;

import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.generalise.Scale;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;
import org.ridgeline.tiles.buildings.Detail;
import org.ridgeline.tiles.buildings.ScaleLevel;

/** Reads the {@code lod} and {@code scale} of a request. */
final class DetailQuery {
    private DetailQuery() {}

    /** Null if neither is given. The level of detail counts where the scale, if there is one, shows full detail. */
    static @Nullable Detail parse(@Nullable String lod, @Nullable String scale) {
        boolean hasLod = lod != null && !lod.isEmpty();
        if (lod != null && hasLod && !lod.matches("1\\.3|[0-" + Detail.MAX_LOD + "]")) {
            throw Problem.badRequest(Message.of("server.notLevelDetail", lod, Detail.MAX_LOD));
        }
        ScaleLevel rung = scale == null || scale.isEmpty() ? null : rung(scale);
        if (hasLod && (rung == null || rung == ScaleLevel.FULL)) {
            return "1.3".equals(lod) ? Detail.STEPPED : Detail.fixed(Integer.parseInt(lod));
        }
        return rung == null ? null : Detail.at(rung);
    }

    static ScaleLevel rung(String scale) {
        try {
            return ScaleLevel.nearest(Scale.parse(scale, "scale").denominator());
        } catch (InputException malformed) {
            throw Problem.badRequest(Explained.by(malformed));
        }
    }
}
