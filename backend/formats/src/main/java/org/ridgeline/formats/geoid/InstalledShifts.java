package org.ridgeline.formats.geoid;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.geotiff.GeoTiff;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.ShiftGrid;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;

/** The national grids of datum shifts in PROJ's folders, as GeoTIFF or NTv2. */
public final class InstalledShifts implements ShiftGrid.Source {
    /** By the geographic system's EPSG code, the best first. */
    private static final Map<Integer, String> FILES = Map.ofEntries(
            Map.entry(4149, "ch_swisstopo_CHENyx06_ETRS.tif CHENYX06_etrs.gsb"),
            Map.entry(4202, "au_icsm_A66_National_13_09_01.tif"),
            Map.entry(4203, "au_icsm_National_84_02_07_01.tif"),
            Map.entry(4207, "pt_dgt_DLx_ETRS89_geo.tif"),
            Map.entry(4225, "br_ibge_CA7072_003.tif"),
            Map.entry(4230, "es_cat_icgc_100800401.tif es_ign_SPED2ETV2.tif"),
            Map.entry(
                    4267,
                    "us_noaa_nadcon5_nad27_nad83_1986_conus.tif ca_nrc_ntv2_0.tif"
                            + " us_noaa_nadcon5_nad27_nad83_1986_alaska.tif"),
            Map.entry(4272, "nz_linz_nzgd2kgrid0005.tif nzgd2kgrid0005.gsb"),
            Map.entry(4274, "pt_dgt_D73_ETRS89_geo.tif"),
            Map.entry(4275, "fr_ign_ntf_r93.tif ntf_r93.gsb"),
            Map.entry(4277, "uk_os_OSTN15_NTv2_OSGBtoETRS.tif OSTN15_NTv2_OSGBtoETRS.gsb"),
            Map.entry(4289, "nl_nsgi_rdtrans2018.tif rdtrans2018.gsb"),
            Map.entry(4312, "at_bev_AT_GIS_GRID_2021_09_28.tif at_bev_AT_GIS_GRID.tif"),
            Map.entry(4313, "be_ign_bd72lb72_etrs89lb08.tif"),
            Map.entry(4314, "de_adv_BETA2007.tif BETA2007.gsb"),
            Map.entry(4618, "br_ibge_SAD69_003.tif"),
            Map.entry(4745, "de_geosn_NTv2_SN.tif"),
            Map.entry(4746, "de_tlbg_thueringen_NTv2gridTH.tif"),
            Map.entry(5527, "br_ibge_SAD96_003.tif"));

    private static final int RECORD = 16;
    private static final int HEADER = 11 * RECORD;

    private final ProjFolders folders;

    public InstalledShifts() {
        this(ProjFolders.USUAL);
    }

    InstalledShifts(ProjFolders folders) {
        this.folders = folders;
    }

    static Stream<String> names() {
        return FILES.values().stream().flatMap(names -> Stream.of(names.split(" ", -1)));
    }

    @Override
    public List<ShiftGrid> gridsOf(int datum) {
        return Stream.of(FILES.getOrDefault(datum, "").split(" ", -1))
                .flatMap(name -> folders.find(name).stream())
                .flatMap(file -> (file.toString().endsWith(".gsb") ? ntv2(file) : tiff(file))
                        .stream().sorted(Comparator.comparingDouble(ShiftGrid::width)))
                .toList();
    }

    /** Each image is a grid, whose bands are the shifts north and east. */
    private static List<ShiftGrid> tiff(Path file) {
        List<ShiftGrid> grids = new ArrayList<>();
        GeoTiff.forEachImage(file, image -> {
            if (image.bands() < 2 || !image.isGeoreferenced()) {
                throw damaged(file);
            }
            Grid grid = image.grid();
            float[] shifts = new float[2 * grid.columns() * grid.rows()];
            for (int band = 0; band < 2; band++) {
                float[] values = Grid.flipped(image.read(band, 0, 0, grid.columns(), grid.rows()), grid.columns());
                for (int i = 0; i < values.length; i++) {
                    shifts[2 * i + band] = values[i];
                }
            }
            grids.add(new ShiftGrid(
                    grid.x(0),
                    grid.y(grid.rows() - 1),
                    grid.cell(),
                    grid.cellHeight(),
                    grid.columns(),
                    voided(shifts)));
        });
        return grids;
    }

    /** Records of 16 bytes, in arc-seconds. Longitudes count westwards, and rows run from the south-east. */
    private static List<ShiftGrid> ntv2(Path file) {
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer in = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
            in.order(in.getInt(8) == 11 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            List<ShiftGrid> grids = new ArrayList<>();
            for (int at = HEADER; grids.size() < in.getInt(2 * RECORD + 8); ) {
                double south = in.getDouble(at + 4 * RECORD + 8);
                double east = in.getDouble(at + 6 * RECORD + 8);
                double west = in.getDouble(at + 7 * RECORD + 8);
                double height = in.getDouble(at + 8 * RECORD + 8);
                double width = in.getDouble(at + 9 * RECORD + 8);
                int count = in.getInt(at + 10 * RECORD + 8);
                int columns = (int) Math.round((west - east) / width) + 1;
                if (columns < 2 || count < columns || count % columns != 0 || count > in.limit() / RECORD) {
                    throw damaged(file);
                }
                at += HEADER;
                float[] shifts = new float[2 * count];
                for (int i = 0; i < count; i++, at += RECORD) {
                    int node = 2 * (i - i % columns + columns - 1 - i % columns);
                    shifts[node] = in.getFloat(at);
                    shifts[node + 1] = -in.getFloat(at + 4);
                }
                grids.add(new ShiftGrid(
                        -west / 3600, south / 3600, width / 3600, height / 3600, columns, voided(shifts)));
            }
            return grids;
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        } catch (IndexOutOfBoundsException e) {
            throw damaged(file);
        }
    }

    /** Beyond its country, a grid may hold zeros. */
    private static float[] voided(float[] shifts) {
        for (int i = 0; i < shifts.length; i += 2) {
            shifts[i] = shifts[i] == 0 && shifts[i + 1] == 0 ? Float.NaN : shifts[i];
        }
        return shifts;
    }

    private static InputException damaged(Path file) {
        return new InputException(
                file.toString(), Message.of("formats.noShiftGrid"), Message.of("formats.installGridAgain"));
    }
}
