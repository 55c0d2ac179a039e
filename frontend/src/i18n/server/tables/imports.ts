// The stages and notes of imports and of later flights.
export default {
  "Waiting for its turn": "In der Warteschlange",
  "Waiting for the server": "Warten auf den Server",
  "Aligning strips": "Flugstreifen werden ausgeglichen",
  "Classifying points": "Punkte werden klassifiziert",
  "Closing the seams": "Nähte werden geschlossen",
  "Comparing pictures": "Bilder werden verglichen",
  "Filtering the radar images": "Radarbilder werden gefiltert",
  "Finding objects": "Objekte werden gesucht",
  "Finding outlines": "Umrisse werden gesucht",
  "Finding trees": "Bäume werden gesucht",
  "Finding views": "Ansichten werden gesucht",
  "Generalising buildings": "Gebäude werden generalisiert",
  "Generating the town": "Die Stadt wird erzeugt",
  "Making blocks": "Klötzchen werden erzeugt",
  "Making level {n}": "Stufe {n} wird erzeugt",
  "Making the terrain": "Das Gelände wird erzeugt",
  "Making tiles": "Kacheln werden erzeugt",
  "Painting textures": "Texturen werden erzeugt",
  "Reading buildings": "Gebäude werden gelesen",
  "Reading points": "Punkte werden gelesen",
  "Reading the model": "Das Modell wird gelesen",
  "Reading the radar images": "Radarbilder werden gelesen",
  "Reading the raster": "Das Raster wird gelesen",
  Rebuilding: "Gebäude werden neu erzeugt",
  "Reconstructing buildings": "Gebäude werden rekonstruiert",
  Saving: "Wird gespeichert",
  "Scanning the town": "Die Stadt wird gescannt",
  "Simplifying the surface": "Die Oberfläche wird vereinfacht",
  "Taking photos": "Fotos werden aufgenommen",
  "Writing objects": "Objekte werden geschrieben",
  "Writing points": "Punkte werden geschrieben",
  "Iteration {n}": "Durchlauf {n}",
  "The oriented photos were not used, because a mesh takes only an orthophoto.":
    "Die orientierten Fotos wurden nicht verwendet, weil ein Mesh nur ein Orthofoto annimmt.",
  "No textures were made: the pictures show none of the buildings, or the points have no colours.":
    "Es wurden keine Texturen erzeugt: Die Bilder zeigen keines der Gebäude, oder die Punkte haben keine Farben.",
  "{n} points of {name} lie nowhere on Earth, and were left out.":
    "{n} Punkte aus {name} liegen nirgends auf der Erde und wurden weggelassen.",
  "The raster names no coordinate system, so its numbers were taken to be metres.":
    "Das Raster nennt kein Koordinatensystem, daher gelten seine Zahlen als Meter.",
  "The raster was converted from {name} to {name2}, with heights in metres.":
    "Das Raster wurde von {name} nach {name2} transformiert, mit Höhen in Metern.",
  "The points were converted from {name} to {name2}, with heights in metres.":
    "Die Punkte wurden von {name} nach {name2} transformiert, mit Höhen in Metern.",
  "The model was converted from {name} to {name2}.": "Das Modell wurde von {name} nach {name2} transformiert.",
  "{name} was not used, because the files name their own coordinate system.":
    "{name} wurde nicht verwendet, weil die Dateien ihr eigenes Koordinatensystem nennen.",
  "{name} was not used, because the scene names its own coordinate system.":
    "{name} wurde nicht verwendet, weil die Szene ihr eigenes Koordinatensystem nennt.",
  "No coordinate system is known, so the coordinates were taken as metres.":
    "Es ist kein Koordinatensystem bekannt, daher gelten die Koordinaten als Meter.",
  "{name} holds no building with geometry.": "{name} enthält kein Gebäude mit Geometrie.",
  "The files name different height systems.": "Die Dateien nennen verschiedene Höhensysteme.",
  "The point files name different height systems.": "Die Punktdateien nennen verschiedene Höhensysteme.",
  "Only their units were converted.": "Nur ihre Einheiten wurden umgerechnet.",
  "The model was read with its northing first, as only that order fits {name}.":
    "Das Modell wurde mit dem Hochwert zuerst gelesen, da nur diese Reihenfolge zu {name} passt.",
  "Objects other than buildings were left out: {name}.": "Andere Objekte als Gebäude wurden weggelassen: {name}.",
  "{n} building(s) came twice with the same id and place, as at the edge of map sheets, and count once.":
    "{n} Gebäude [kam|kamen] mit gleicher Kennung und Lage doppelt vor, etwa am Blattrand, und [zählt|zählen] einmal.",
  "{n} building(s) repeated the id of another and got a suffix.":
    "{n} Gebäude [hatte|hatten] die Kennung eines anderen und [erhielt|erhielten] einen Zusatz.",
  "{n} building(s) with faulty geometry |was| kept as delivered.":
    "{n} Gebäude mit fehlerhafter Geometrie wurde wie geliefert übernommen.",
  "{n} building(s) with faulty geometry |were| kept as delivered.":
    "{n} Gebäude mit fehlerhafter Geometrie wurden wie geliefert übernommen.",
  "Texture pictures were not found: {n}, such as {name}.": "Nicht gefundene Texturbilder: {n}, etwa {name}.",
  "{name} has the northing or latitude first, so its x and y were exchanged.":
    "{name} nennt den Hochwert oder die Breite zuerst, daher wurden x und y getauscht.",
  "{name} names no coordinate system, so that of the points was assumed.":
    "{name} nennt kein Koordinatensystem, daher wurde das der Punkte angenommen.",
  "The trees are those of {name}.": "Die Bäume stammen aus {name}.",
  "The terrain comes from {name}.": "Das Gelände stammt aus {name}.",
  "The cells of the surface raster served as points.": "Die Zellen des Oberflächenrasters dienten als Punkte.",
  "{n} footprint(s) without '{name}' got ids from their place in the file.":
    "{n} [Grundriss|Grundrisse] ohne „{name}“: Die Kennung folgt der Position in der Datei.",
  "The id field could be {name}.": "Als Kennungsfeld kommt in Frage: {name}.",
  "The id field could be {name} or {name2}.": "Als Kennungsfeld kommt {name} oder {name2} in Frage.",
  "{n} footprint(s) repeated an id and got a suffix, as in '{name}'.":
    "{n} [Grundriss wiederholte|Grundrisse wiederholten] eine Kennung und [erhielt|erhielten] einen Zusatz, wie in „{name}“.",
  "{n} footprint(s) outside the survey got no 3D model.":
    "{n} [Grundriss|Grundrisse] außerhalb der Befliegung [erhielt|erhielten] kein 3D-Modell.",
  "The points were not used, because there are models and no footprints.":
    "Die Punkte wurden nicht verwendet, weil es Modelle, aber keine Grundrisse gibt.",
  "The footprints were not used, because there are no points.":
    "Die Grundrisse wurden nicht verwendet, weil es keine Punkte gibt.",
  "This mesh is within {n} m of the surface raster.": "Dieses Mesh weicht höchstens {n} m vom Oberflächenraster ab.",
  "Its objects are all that rises over {n} m, trees too.":
    "Seine Objekte sind alles, was höher als {n} m aufragt, auch Bäume.",
  "The classes in the point files were ignored.": "Die Klassen in den Punktdateien wurden ignoriert.",
  "The overhang was not used, because the walls stand on the footprints.":
    "Der Dachüberstand wurde nicht verwendet, weil die Wände auf den Grundrissen stehen.",
  "Buildings that the footprints lack: {n}.": "Gebäude, die in den Grundrissen fehlen: {n}.",
  "They have the attribute {name}.": "Sie tragen das Attribut {name}.",
  "There were no footprints, so outlines were derived from the roofs.":
    "Es gab keine Grundrisse, daher wurden die Umrisse aus den Dächern abgeleitet.",
  "The classes that the points lack were found from their shape.":
    "Die fehlenden Klassen der Punkte wurden aus ihrer Form bestimmt.",
  "The terrain comes from |the buildings' ground surfaces.": "Das Gelände stammt aus den Grundflächen der Gebäude.",
  "The terrain comes from |the model's relief.": "Das Gelände stammt aus dem Relief des Modells.",
  "Buildings with new textures: {n}.": "Gebäude mit neuen Texturen: {n}.",
  "The pictures show {n}% of their roofs, and {n2}% of their walls, party walls included.":
    "Die Bilder zeigen {n} % ihrer Dächer und {n2} % ihrer Wände, Gebäudetrennwände eingeschlossen.",
  "Buildings that keep their finer ones: {n}.": "Gebäude, die ihre feineren behalten: {n}.",
  "For {text}, the sensor's positions were {text2}.": "Für {text} wurden die Sensorpositionen {text2}.",
  "For |a part of {text}, the sensor's positions were {text2}.":
    "Für {text} wurden die Sensorpositionen teilweise {text2}.",
  "taken from the trajectory": "der Trajektorie entnommen",
  "estimated from multiple echoes": "aus Mehrfachechos geschätzt",
  "estimated from scan angles": "aus den Scanwinkeln geschätzt",
  "not known, so rays were assumed to be vertical": "nicht ermittelt, daher gelten die Strahlen als senkrecht",
  "Residual between |the surveys|: {n} m before aligning and {n2} m after, on {n3} pairs of patches.":
    "Restabweichung zwischen den Befliegungen: {n} m vor und {n2} m nach dem Ausgleich, an {n3} Flächenpaaren.",
  "the survey": "die Befliegung",
  "the earlier survey": "die frühere Befliegung",
  "the later survey": "die spätere Befliegung",
  "Residual between |the earlier strips|: {n} m before aligning and {n2} m after, on {n3} pairs of patches.":
    "Restabweichung zwischen den früheren Flugstreifen: {n} m vor und {n2} m nach dem Ausgleich, an {n3} Flächenpaaren.",
  "The surveys have no plane in common, so they could not be aligned.":
    "Die Befliegungen haben keine gemeinsame Ebene und ließen sich daher nicht aufeinander ausrichten.",
  "The first import.": "Der erste Import.",
  "More map sheets were added.": "Weitere Kartenblätter wurden hinzugefügt.",
  "The whole city was delivered anew.": "Die ganze Stadt wurde neu geliefert.",
  "Pictures became textures.": "Bilder wurden zu Texturen.",
  "A change from the flight '{name}' was accepted.": "Eine Änderung aus der Befliegung „{name}“ wurde übernommen.",
  "The building '{name}' was edited.": "Das Gebäude „{name}“ wurde bearbeitet.",
  "An edit of the building '{name}' was undone.": "Eine Bearbeitung des Gebäudes „{name}“ wurde rückgängig gemacht.",
  "A street photo was put on facades.": "Ein Straßenfoto wurde auf Fassaden gelegt.",
  "A street photo was taken off the facades.": "Ein Straßenfoto wurde von den Fassaden genommen.",
  "The dataset returned to revision {n}.": "Der Datensatz kehrte zu Revision {n} zurück.",
  "The dataset was updated.": "Der Datensatz wurde aktualisiert.",
  "The points came without footprints, so those of the dataset were used.":
    "Die Punkte kamen ohne Grundrisse, daher wurden die des Datensatzes verwendet.",
  "{n} footprint(s) far from the survey were left out.": "{n} Grundrisse fern der Befliegung wurden ausgelassen.",
  "Give the footprints again with further sheets.": "Geben Sie die Grundrisse mit weiteren Blättern erneut an.",
};
