package org.ridgeline.formats.geoid;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.ridgeline.model.crs.AreaOfUse;

/** The national geoids in PROJ's folders. Each is read when a place first needs it. */
public final class InstalledGeoids {
    /** A grid, the EPSG codes of the height systems that it serves, and the box of its country. */
    private record Model(String file, Set<Integer> heights, AreaOfUse area) {
        Model(String file, Set<Integer> heights, double west, double south, double east, double north) {
            this(file, heights, new AreaOfUse(file, west, south, east, north));
        }
    }

    private record Installed(Model model, Path file) {}

    /** Smaller countries come first, as their neighbours' boxes cover them. */
    private static final List<Model> MODELS = List.of(
            new Model("nl_nsgi_nlgeo2018.tif", Set.of(5709), 3.2, 50.7, 7.3, 53.7),
            new Model("ch_swisstopo_chgeo2004_ETRS89_LN02.tif", Set.of(5728), 5.9, 45.8, 10.5, 47.9),
            new Model("ch_swisstopo_chgeo2004_ETRS89_LHN95.tif", Set.of(5729), 5.9, 45.8, 10.5, 47.9),
            new Model("dk_sdfi_dvr90_2023.tif", Set.of(5799, 10485), 8, 54.5, 15.3, 57.8),
            new Model("cz_cuzk_CR-2005.tif", Set.of(8357), 12, 48.5, 18.9, 51.1),
            new Model("de_bkg_gcg2016.tif", Set.of(7837, 5783), 5.8, 47.2, 15.1, 55.1),
            new Model("uk_os_OSGM15_GB.tif", Set.of(5701), -7.6, 49.9, 1.8, 60.9),
            new Model("fr_ign_RAF20.tif", Set.of(5720), -4.9, 42.3, 8.3, 51.2),
            new Model("es_ign_egm08-rednap.tif", Set.of(5782), -9.4, 35.9, 3.4, 43.9),
            new Model("fi_nls_fin2005n00.tif", Set.of(3900), 19, 59.7, 31.6, 70.1),
            new Model("se_lantmateriet_SWEN17_RH2000.tif", Set.of(5613), 10.9, 55.2, 24.2, 69.1),
            new Model("no_kv_HREF2018B_NN2000_EUREF89.tif", Set.of(5941), 4.4, 57.9, 31.3, 71.3),
            new Model("jp_gsi_gsigeo2011.tif", Set.of(6695), 122, 24, 146, 46),
            new Model("nz_linz_nzgeoid2016.tif", Set.of(7839), 166, -47.4, 178.7, -34),
            new Model("au_ga_AUSGeoid2020_20180201.tif", Set.of(5711), 112, -43.7, 154, -9.8),
            new Model("us_noaa_g2018u0.tif", Set.of(5703), -125, 24.4, -66.9, 49.4),
            // Belgium's zero lies 2.3 m below its neighbours', so only its own system may have it.
            new Model("be_ign_hBG18.tif", Set.of(5710), 0, 0, 0, 0),
            new Model("us_nga_egm08_25.tif", Set.of(3855), 0, 0, 0, 0));

    private static final Map<Path, GeoidGrid> READ = new ConcurrentHashMap<>();

    private final boolean byPlace;
    private final List<Installed> installed;

    /** For a height system's EPSG code. Heights that name none are taken to be in that of the country they lie in. */
    public InstalledGeoids(ProjFolders folders, OptionalInt heights) {
        byPlace = heights.isEmpty();
        installed = MODELS.stream()
                .filter(model -> byPlace || model.heights.contains(heights.getAsInt()))
                .flatMap(model -> folders.find(model.file).map(file -> new Installed(model, file)).stream())
                .toList();
    }

    static Stream<String> names() {
        return MODELS.stream().map(Model::file);
    }

    /** In metres above the ellipsoid; NaN where no grid has a height. */
    public double heightAt(double longitude, double latitude) {
        for (Installed grid : installed) {
            if (!byPlace || grid.model.area.distanceTo(longitude, latitude) == 0) {
                double height = READ.computeIfAbsent(grid.file, GeoidGrid::read).heightAt(longitude, latitude);
                if (!Double.isNaN(height)) {
                    return height;
                }
            }
        }
        return Double.NaN;
    }
}
