package org.ridgeline.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.asciigrid.AsciiGrid;
import org.ridgeline.formats.citygml.CityGmlReader;
import org.ridgeline.formats.cityjson.CityJsonReader;
import org.ridgeline.formats.epw.EpwFile;
import org.ridgeline.formats.flatgeobuf.FlatGeobufReader;
import org.ridgeline.formats.geoid.GeoidGrid;
import org.ridgeline.formats.geojson.FeatureReader;
import org.ridgeline.formats.geojson.GeoJsonReader;
import org.ridgeline.formats.geopackage.GeoPackageReader;
import org.ridgeline.formats.geotiff.GeoTiff;
import org.ridgeline.formats.gltf.GltfReader;
import org.ridgeline.formats.insar.SceneFile;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.formats.las.LasPulses;
import org.ridgeline.formats.mesh.ObjReader;
import org.ridgeline.formats.osm.OsmReader;
import org.ridgeline.formats.photos.ColmapText;
import org.ridgeline.formats.photos.PhotosJson;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.formats.shapefile.ShapefileReader;
import org.ridgeline.formats.terrain.XyzGrid;
import org.ridgeline.formats.trajectory.TrajectoryFile;
import org.ridgeline.formats.xyz.XyzText;
import org.ridgeline.model.BadRows;
import org.ridgeline.model.Mutants;
import org.ridgeline.model.TestData;
import org.ridgeline.model.crs.CoordinateSystem;

/** Each parser of ours gets damaged files; see {@link Mutants}. */
class MutationTest {
    private static final int COUNT = 30;
    private static final Envelope ALL = new Envelope(-1e9, 1e9, -1e9, 1e9);

    @TempDir
    Path folder;

    /** The text is written with double quotation marks in place of single ones. */
    private Path text(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
    }

    private Path copy(String name) throws IOException {
        Path source = TestData.path(name);
        return Files.write(folder.resolve(source.getFileName()), Files.readAllBytes(source));
    }

    private static void points(Path file) {
        LasFile points = LasFile.open(file);
        points.read((x, y, z, pointClass, number, count) -> {});
        LasPulses.read(points, pulse -> {});
    }

    @ParameterizedTest
    @ValueSource(strings = {"test_utm16.las", "simple.laz", "1_4_w_evlr.laz"})
    void las(String name) throws IOException {
        Mutants.check(copy("formats/las/" + name), COUNT, MutationTest::points);
    }

    @Test
    void xyz() throws IOException {
        Path file = text("a.xyz", "x y z class\n1 2 3.5 2\n2 2 4 2\n3 2 4 6\n1 3 5 6\n2 3 1 2\n");
        Mutants.check(file, COUNT, path -> {
            points(path);
            XyzGrid.open(path).ifPresent(grid -> grid.read(ALL, (x, y, z) -> {}));
            XyzText.read(path, Long.MAX_VALUE, (x, y, z, pointClass) -> {}).requireNone();
        });
    }

    @Test
    void footprints() throws IOException {
        Mutants.check(copy("formats/footprints/delft.fgb"), COUNT, FlatGeobufReader::read);
        Path table = copy("formats/footprints/delft.dbf");
        Path shapes = copy("formats/footprints/delft.shp");
        Mutants.check(shapes, COUNT / 2, ShapefileReader::read);
        Mutants.check(table, COUNT / 2, path -> ShapefileReader.read(shapes));
        Mutants.check(text("a.osm", OsmReaderTest.BLOCK), COUNT, OsmReader::read);
        Path json = text("a.geojson", """
                {'type':'FeatureCollection','crs':{'properties':{'name':'EPSG:28992'}},'features':[
                {'properties':{'id':1},'geometry':{'type':'MultiPolygon','coordinates':[[[[0,0],[9,0],[9,9],[0,0]]]]}},
                {'id':2,'geometry':{'type':'LineString','coordinates':[[0,0],[9,0]]}}]}""");
        Mutants.check(json, COUNT, GeoJsonReader::read);
        Mutants.check(
                json, COUNT, path -> FeatureReader.read(path, CoordinateSystem.parse("EPSG:28992"), new BadRows()));
    }

    @Test
    void geoPackage() throws IOException {
        Mutants.check(copy("formats/footprints/wippolder.gpkg"), COUNT / 3, GeoPackageReader::read);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lzw-int16-predictor2-big-endian",
                "deflate-float32-predictor3-tiled-bigtiff",
                "packbits-byte-planar"
            })
    void geoTiff(String name) throws IOException {
        Path file = folder.resolve(name);
        try (InputStream in = getClass().getResourceAsStream("geotiff/" + name + ".tif")) {
            Files.copy(in, file);
        }
        Mutants.check(file, COUNT, path -> {
            try (GeoTiff tiff = GeoTiff.open(path)) {
                tiff.read(0, 0, 0, 64, 64);
                tiff.system();
            }
        });
    }

    @Test
    void grids() throws IOException {
        Path ascii = text("a.asc", "ncols 3\nnrows 2\nxllcorner 10\nyllcorner 20\ncellsize 1\n1 2 3\n4.5 -9999 6\n");
        Mutants.check(ascii, COUNT, path -> {
            try (AsciiGrid grid = AsciiGrid.open(path)) {
                grid.read(0, 0, 0, 4, 4);
            }
        });
        ByteBuffer gtx = ByteBuffer.allocate(56)
                .putDouble(52)
                .putDouble(4)
                .putDouble(1)
                .putDouble(1)
                .putInt(2)
                .putInt(2);
        Mutants.check(
                Files.write(folder.resolve("a.gtx"), gtx.array()),
                COUNT,
                path -> GeoidGrid.read(path).heightAt(4.5, 52.5));
    }

    @Test
    void tables() throws IOException {
        Mutants.check(
                text("a.csv", "Flight 7\ntime;x;y;'z'\n1,5;1.000,25;2;3\n2;4;5;6\n3;7;8;9\n"),
                COUNT,
                TrajectoryFile::read);
        Mutants.check(copy("formats/trajectory/2-points.sbet"), COUNT, TrajectoryFile::read);
        Mutants.check(copy("formats/weather/athens-2023.epw"), 3, EpwFile::read);
    }

    @Test
    void orientations() throws IOException {
        Mutants.check(text("photos.json", """
                {'cameras':{'a':{'width':400,'height':300,'focalLength':[500,500],'distortion':{'k1':0.1}}},
                'photos':[{'file':'a.jpg','camera':'a','position':[1,2,3],'rotation':[1,0,0,0,1,0,0,0,1]}]}"""), COUNT, PhotosJson::read);
        Path cameras = text("cameras.txt", "# Lenses\n1 RADIAL 400 300 500 200 150 0.1 0\n");
        Path images = text("images.txt", "1 1 0 0 0 5 6 7 1 a.jpg\n1 2 -1\n");
        Mutants.check(cameras, COUNT, path -> ColmapText.read(cameras, images));
        Mutants.check(images, COUNT, path -> ColmapText.read(cameras, images));
    }

    @Test
    void radarScene() throws IOException {
        Path source = TestData.path("insar");
        try (Stream<Path> files = Files.walk(source)) {
            Path scene = files.filter(
                            file -> file.toString().endsWith(".json") && FileKind.of(file) == FileKind.INSAR_SCENE)
                    .sorted()
                    .findFirst()
                    .orElseThrow();
            try (Stream<Path> beside = Files.list(scene.getParent())) {
                for (Path file : beside.filter(Files::isRegularFile).toList()) {
                    Files.write(folder.resolve(file.getFileName()), Files.readAllBytes(file));
                }
            }
            Mutants.check(folder.resolve(scene.getFileName()), COUNT, path -> SceneFile.open(path, true));
        }
    }

    @Test
    void meshes() throws IOException {
        Mutants.check(text("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1/1 2 -1\n"), COUNT, ObjReader::read);
        Mutants.check(text("a.gltf", """
                {'asset':{},'scenes':[{'nodes':[0]}],'nodes':[{'children':[1]},{'mesh':0,'scale':[1,1,1]}],
                'meshes':[{'primitives':[{'attributes':{'POSITION':0}}]}],
                'accessors':[{'bufferView':0,'componentType':5126,'count':3}],'bufferViews':[{'buffer':0,'byteStride':12}],
                'buffers':[{'uri':'data:;base64,AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA'}]}"""), COUNT, GltfReader::read);
    }

    @Test
    void cityModels() throws IOException {
        Mutants.check(
                text("a.city.json", """
                {'type':'CityJSON','version':'2.0','transform':{'scale':[1,1,1],'translate':[0,0,0]},'CityObjects':{
                'a':{'type':'Building','children':['b'],'attributes':{'height':3}},
                'b':{'type':'BuildingPart','parents':['a'],'geometry':[{'type':'Solid','lod':'2.2',
                'boundaries':[[[[0,2,1]],[[0,1,3]],[[1,2,3]],[[2,0,3]]]],'texture':{'t':{'values':[[[[0,0,1,2]],[[null]],[[null]],[[null]]]]}},
                'semantics':{'surfaces':[{'type':'WallSurface'}],'values':[[null,0,0,0]]}},
                {'type':'GeometryInstance','template':0,'boundaries':[0],'transformationMatrix':[1,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1]}]}},
                'geometry-templates':{'templates':[{'type':'MultiSurface','lod':'1','boundaries':[[[0,1,2]]]}],'vertices-templates':[[0,0,0],[1,0,0],[0,1,0]]},
                'appearance':{'textures':[{'image':'a.png'}],'vertices-texture':[[0,0],[1,0],[0,1]]},
                'vertices':[[0,0,0],[9,0,0],[0,9,0],[0,0,9]]}"""), 2 * COUNT, path -> new CityJsonReader(path).read(xyz -> {}, building -> {}));
        Mutants.check(text("a.gml", """
                <CityModel xmlns='http://www.opengis.net/citygml/2.0' xmlns:b='http://www.opengis.net/citygml/building/2.0'
                xmlns:g='http://www.opengis.net/gml' xmlns:x='http://www.w3.org/1999/xlink'><cityObjectMember><b:Building g:id='a'>
                <creationDate>2020-01-31</creationDate><b:measuredHeight uom='m'>3</b:measuredHeight>
                <b:lod2MultiSurface><g:MultiSurface srsName='EPSG:28992'><g:surfaceMember x:href='#p'/><g:surfaceMember>
                <g:Polygon g:id='p'><g:exterior><g:LinearRing><g:posList srsDimension='3'>0 0 0 9 0 0 0 9 0 0 0 0</g:posList>
                </g:LinearRing></g:exterior></g:Polygon></g:surfaceMember></g:MultiSurface></b:lod2MultiSurface>
                </b:Building></cityObjectMember></CityModel>"""), COUNT, path -> {
            try (CityGmlReader reader = new CityGmlReader(path)) {
                reader.read(xyz -> {}, building -> {});
            }
        });
    }
}
