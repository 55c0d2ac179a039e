package org.ridgeline.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A model of one building, 24 by 14 m and 9 m high, for a radar to look at. */
public final class Hall {
    private Hall() {}

    public static Path write(Path folder) throws IOException {
        String json = "{'type':'CityJSON','version':'2.0','metadata':{'referenceSystem':'EPSG:25833'},"
                + "'transform':{'scale':[1,1,1],'translate':[390000,5819000,30]},"
                + "'vertices':[[0,0,0],[24,0,0],[24,14,0],[0,14,0],[0,0,9],[24,0,9],[24,14,9],[0,14,9]],"
                + "'CityObjects':{'hall':{'type':'Building','geometry':[{'type':'Solid','lod':'1','boundaries':"
                + "[[[[3,2,1,0]],[[0,1,5,4]],[[1,2,6,5]],[[2,3,7,6]],[[3,0,4,7]],[[4,5,6,7]]]]}]}}}";
        return Files.writeString(folder.resolve("hall.city.json"), json.replace('\'', '"'));
    }
}
