// The most common refusals. A message is "input: cause. Remedy."
export default {
  "{name}: {text}.": "{name}: {text}.",
  "The server failed.": "Auf dem Server ist ein Fehler aufgetreten.",
  "Its log has the details.": "Einzelheiten stehen in seinem Protokoll.",
  "The server ran out of memory.": "Dem Server ist der Arbeitsspeicher ausgegangen.",
  "Give it more, as with JAVA_OPTS=-Xmx8g, or compare a smaller area.":
    "Geben Sie ihm mehr, etwa mit JAVA_OPTS=-Xmx8g, oder vergleichen Sie ein kleineres Gebiet.",
  "There are no files yet.": "Es gibt noch keine Dateien.",
  "Add a city model, a surface raster, or laser points and footprints.":
    "Fügen Sie ein Stadtmodell, ein Oberflächenraster oder Laserpunkte und Grundrisse hinzu.",
  "it names no coordinate system": "Die Datei nennt kein Koordinatensystem",
  "Name it by its EPSG code, which the survey's publisher states|.":
    "Geben Sie seinen EPSG-Code an, den der Herausgeber der Daten nennt.",
  "The footprints are in {name}.": "Die Grundrisse liegen in {name} vor.",
  "its points, around {name}, lie nowhere on Earth in {name2}":
    "Die Punkte um {name} liegen in {name2} nirgends auf der Erde",
  "Name the system that they are really in.": "Geben Sie das System an, in dem sie wirklich vorliegen.",
  "the |points| are in {name}, but the dataset is in {name2}":
    "Die Punkte liegen in {name} vor, der Datensatz aber in {name2}",
  "Convert them, or make a new dataset of them.":
    "Transformieren Sie sie, oder legen Sie dafür einen neuen Datensatz an.",
  "there are photos, but no buildings to texture": "Es gibt Fotos, aber keine Gebäude zum Texturieren",
  "Add a city model or a survey, or add the photos to a dataset.":
    "Fügen Sie ein Stadtmodell oder eine Befliegung hinzu, oder ergänzen Sie die Fotos in einem Datensatz.",
  "nothing says where this picture was taken": "Der Aufnahmeort dieses Bildes ist unbekannt",
  "Add a photos.json, or COLMAP's cameras.txt and images.txt.":
    "Fügen Sie eine photos.json oder COLMAPs cameras.txt und images.txt hinzu.",
  "An orthophoto must be a GeoTIFF, or a TIFF with its world file.":
    "Ein Orthofoto muss ein GeoTIFF oder ein TIFF mit World-Datei sein.",
  "it is no terrain model": "Die Datei ist kein Geländemodell",
  "Give a georeferenced GeoTIFF with one band, an ESRI ASCII grid or an XYZ grid.":
    "Geben Sie ein georeferenziertes GeoTIFF mit einem Band, ein ESRI-ASCII-Raster oder ein XYZ-Raster an.",
  "it is larger than the {n} MB that can be uploaded": "Die Datei ist größer als die {n} MB, die sich hochladen lassen",
  "Copy it to the server, and name its folder.": "Kopieren Sie sie auf den Server, und geben Sie ihren Ordner an.",
  "There is no dataset '{name}', or it is private.":
    "Den Datensatz „{name}“ gibt es nicht, oder er ist nicht öffentlich.",
  "The dataset '{name}' has no building '{name2}'.": "Der Datensatz „{name}“ hat kein Gebäude „{name2}“.",
  "The dataset has been deleted.": "Der Datensatz wurde gelöscht.",
  "No laser points are kept for this building.": "Für dieses Gebäude sind keine Laserpunkte gespeichert.",
  "Give the dataset a name: one line of at most {n} characters.":
    "Geben Sie dem Datensatz einen Namen: eine Zeile mit höchstens {n} Zeichen.",
  "'{name}' is not a folder that the server can read.": "„{name}“ ist kein Ordner, den der Server lesen kann.",
  "Give its full path on the machine where Ridgeline runs.":
    "Geben Sie den vollständigen Pfad auf dem Rechner an, auf dem Ridgeline läuft.",
  "'{name}' is not a time zone.": "„{name}“ ist keine Zeitzone.",
  "Give a name such as Europe/Amsterdam.": "Geben Sie einen Namen wie Europe/Amsterdam an.",
  "This dataset is being imported.": "Dieser Datensatz wird gerade importiert.",
  "Wait for that to end, or delete it.": "Warten Sie das Ende ab, oder löschen Sie ihn.",
  "A later flight is being worked into this dataset.":
    "In diesen Datensatz wird gerade eine spätere Befliegung eingearbeitet.",
  "Wait for that to end.": "Warten Sie das Ende ab.",
  "This dataset is being updated.": "Dieser Datensatz wird gerade aktualisiert.",
  "Nothing was changed; try again when that has ended.": "Es wurde nichts geändert; versuchen Sie es danach erneut.",
  "'{name}' cannot be a file's name here.": "„{name}“ ist hier als Dateiname nicht möglich.",
  "Rename it: at most {n} bytes, no dot at the start, and no slash, backslash or colon.":
    "Benennen Sie die Datei um: höchstens {n} Bytes, kein Punkt am Anfang, kein Schrägstrich, Backslash oder Doppelpunkt.",
  "The area misses the dataset.": "Das Gebiet liegt außerhalb des Datensatzes.",
  "Give it in {name}, in which that lies around {name2}.":
    "Geben Sie es in {name} an; dort liegt der Datensatz um {name2}.",
  "This change has been accepted already.": "Diese Änderung wurde bereits übernommen.",
  "A mesh is made in one piece, so its buildings cannot be rebuilt.":
    "Ein Mesh entsteht in einem Stück, daher lassen sich seine Gebäude nicht neu erzeugen.",
  "Deliver a new raster.": "Liefern Sie ein neues Raster.",
  "an accepted change has been altered by later chunks":
    "Eine übernommene Änderung wurde durch spätere Teilstücke verändert",
  "Look at it, and accept it again.": "Prüfen Sie sie, und übernehmen Sie sie erneut.",
  "The flight does not overlap the earlier survey so far.": "Die Befliegung überlappt die frühere bisher nicht.",
  "If it should, check its coordinate system.": "Falls sie das sollte, prüfen Sie ihr Koordinatensystem.",
  "Check that it was saved, and send it again.": "Prüfen Sie, ob sie gespeichert wurde, und senden Sie sie erneut.",
  "this file is |empty": "Diese Datei ist leer",
  "this file is |of an unknown kind": "Diese Datei ist von unbekannter Art",
  "this file is |JSON, but not GeoJSON": "Diese Datei ist JSON, aber kein GeoJSON",
  "this file is |a compressed archive": "Diese Datei ist ein komprimiertes Archiv",
  "Give points as LAS, LAZ or XYZ text, and footprints as GeoJSON, GeoPackage, Shapefile, FlatGeobuf or OSM XML.":
    "Liefern Sie Punkte als LAS, LAZ oder XYZ-Text und Grundrisse als GeoJSON, GeoPackage, Shapefile, FlatGeobuf oder OSM-XML.",
  "points cannot be read inside an archive": "Punkte lassen sich nicht aus einem Archiv lesen",
  "Unpack it first.": "Entpacken Sie es zuerst.",
  "there are no points": "Es gibt keine Punkte",
  "Add the survey's LAS or LAZ files.": "Fügen Sie die LAS- oder LAZ-Dateien der Befliegung hinzu.",
  "there are no polygons in it": "Die Datei enthält keine Polygone",
  "Give the buildings' outlines as polygons in GeoJSON, GeoPackage, Shapefile, FlatGeobuf or OSM XML; a GIS such as QGIS converts other formats.":
    "Liefern Sie die Gebäudeumrisse als Polygone in GeoJSON, GeoPackage, Shapefile, FlatGeobuf oder OSM-XML; ein GIS wie QGIS wandelt andere Formate um.",
  "the file is cut off: {text}": "Die Datei ist abgeschnitten. {text}",
  "it ends inside its header": "Sie endet in ihrem Dateikopf",
  "it holds {n} of the {n2} points that its header promises":
    "Sie enthält {n} der {n2} Punkte, die ihr Dateikopf nennt",
  "Download or copy it again.": "Laden Sie sie erneut herunter, oder kopieren Sie sie noch einmal.",
  "no footprint has the attribute '{name}'": "Kein Grundriss hat das Attribut „{name}“",
  "Choose the id field from: {name}.": "Wählen Sie das Kennungsfeld aus: {name}.",
  "the footprints miss the points: in {name} they lie |around {name2}, and the points of {name3} around {name4}":
    "Die Grundrisse verfehlen die Punkte: In {name} liegen sie um {name2}, die Punkte aus {name3} um {name4}",
  "The points' x and y seem to be swapped: export them with the easting first.":
    "x und y der Punkte scheinen vertauscht zu sein: Exportieren Sie sie mit dem Rechtswert zuerst.",
  "Check that both cover the same area, and that each is in the coordinate system named for it.":
    "Prüfen Sie, ob beide dasselbe Gebiet abdecken und im jeweils angegebenen Koordinatensystem vorliegen.",
  "This would make the building {n} m high, where it has {n2} m now.":
    "Damit wäre das Gebäude {n} m hoch, statt wie jetzt {n2} m.",
  "Check the number and its unit, and confirm the edit if it is meant.":
    "Prüfen Sie Zahl und Einheit, und bestätigen Sie die Bearbeitung, wenn sie so gemeint ist.",
  "Visitors see a later revision.": "Besucher sehen eine spätere Revision.",
  "Return to this one to show it again.": "Kehren Sie zu dieser zurück, um sie wieder zu zeigen.",
};
