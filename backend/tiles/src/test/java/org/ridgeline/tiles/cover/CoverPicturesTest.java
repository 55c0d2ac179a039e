package org.ridgeline.tiles.cover;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.formats.quantizedmesh.TerrainTile;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.Outlying;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.tiles.globe.Georeference;

class CoverPicturesTest {
    private static final CoordinateSystem SYSTEM = CoordinateSystem.parse("EPSG:25832");
    private static final double X = 700_000;
    private static final double Y = 5_400_000;

    private static final GroundCover COVER = GroundCover.of(
            List.of(
                    strip(CoverClass.WATER, 0, 200),
                    strip(CoverClass.FOOTWAY, 200, 230),
                    strip(CoverClass.GRASS, 230, 400),
                    new Outlying(strip(CoverClass.WOOD, 300, 3000))),
            List.of());

    private static CoverArea strip(CoverClass kind, double from, double to) {
        return new CoverArea(
                kind,
                (Polygon) Rings.FACTORY.toGeometry(new Envelope(X + from, X + to, Y, Y + 400)),
                Grade.GROUND,
                CoverArea.Origin.OFFICIAL);
    }

    private static int colourAt(int level, double east) throws IOException {
        double[] place = SYSTEM.toWgs84(X + east, Y + 200);
        double x = (place[0] + 180) / TerrainTile.size(level);
        double y = (place[1] + 90) / TerrainTile.size(level);
        byte[] png = new CoverPictures(COVER, new Georeference(SYSTEM))
                .png(level, (int) x, (int) y)
                .orElseThrow();
        return ImageIO.read(new ByteArrayInputStream(png))
                        .getRGB((int) (x % 1 * CoverPictures.SIDE), (int) ((1 - y % 1) * CoverPictures.SIDE))
                & 0xFFFFFF;
    }

    @Test
    void anEdgeIsWithinADecimetreOfItsPlace() throws IOException {
        assertThat(colourAt(20, 199.9)).isEqualTo(CoverClass.WATER.rgb());
        assertThat(colourAt(20, 200.1)).isEqualTo(CoverClass.FOOTWAY.rgb());
        assertThat(colourAt(20, -5)).isEqualTo(CoverClass.LAND);
    }

    @Test
    void fromAfarPathsGoAndWaterStays() throws IOException {
        assertThat(colourAt(13, 100)).isEqualTo(CoverClass.WATER.rgb());
        assertThat(colourAt(13, 215)).isEqualTo(CoverClass.LAND);
        assertThat(colourAt(13, 300)).isEqualTo(CoverClass.GRASS.rgb());
    }

    @Test
    void theOutskirtsBeginWhereTheCoverEnds() throws IOException {
        assertThat(colourAt(18, 399)).isEqualTo(CoverClass.GRASS.rgb());
        assertThat(colourAt(18, 401)).isEqualTo(CoverClass.WOOD.rgb());
        assertThat(colourAt(11, 2900)).isEqualTo(CoverClass.WOOD.rgb());
        assertThat(colourAt(11, 3100)).isEqualTo(CoverClass.LAND);
    }

    @Test
    void theTilingHasNoOtherTiles() {
        CoverPictures pictures = new CoverPictures(COVER, new Georeference(SYSTEM));
        assertThat(pictures.png(0, 1, 0)).isPresent();
        assertThat(pictures.png(0, 2, 0)).isEmpty();
        assertThat(pictures.png(21, 0, 0)).isEmpty();
    }
}
