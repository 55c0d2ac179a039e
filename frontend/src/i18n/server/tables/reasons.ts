// Why a building has its quality.
export default {
  "The roof faces that were found gave no valid solid.": "Die gefundenen Dachflächen ergaben keinen gültigen Körper.",
  "The points are too few or too scattered to show a roof.":
    "Die Punkte sind zu wenige oder zu verstreut, um ein Dach zu zeigen.",
  "Parts of the footprint narrower than 4 cm were left out.":
    "Teile des Grundrisses, die schmaler als 4 cm sind, wurden weggelassen.",
  "The roof faces that were found fit the points worse than a block.":
    "Die gefundenen Dachflächen passen schlechter zu den Punkten als ein Klötzchen.",
  "The survey has no points here.": "Die Befliegung hat hier keine Punkte.",
  "The points show no building here: it may be underground, demolished, or newer than the survey.":
    "Die Punkte zeigen hier kein Gebäude: Es kann unterirdisch, abgerissen oder jünger als die Befliegung sein.",
  "The model fits loosely: {n} % of its points are more than 30 cm away, and the error is {n2} m.":
    "Das Modell passt nur grob: {n} % seiner Punkte sind mehr als 30 cm entfernt, und der Fehler beträgt {n2} m.",
  "The points show no building on a piece of the footprint.":
    "Auf einem Teil des Grundrisses zeigen die Punkte kein Gebäude.",
  "Its wings could not be joined, and may overlap.":
    "Seine Flügel ließen sich nicht verbinden und können sich überschneiden.",
  "Only one aspect of the radar shows it.": "Nur eine Blickrichtung des Radars zeigt es.",
  "The radar images support this shape only weakly.": "Die Radarbilder stützen diese Form nur schwach.",
  "Its roof is still to be reconstructed.": "Sein Dach wird noch rekonstruiert.",
  "The footprint lies outside its coordinate system.": "Der Grundriss liegt außerhalb seines Koordinatensystems.",
  "The footprint is over 2 km wide, which no building is.": "Der Grundriss ist über 2 km breit, was kein Gebäude ist.",
  "The footprint has more than the limit of 100,000 corners.":
    "Der Grundriss hat mehr als die zulässigen 100.000 Ecken.",
  "The footprint's outline is not closed.": "Der Umriss ist nicht geschlossen.",
  "The file lacks some of the footprint's nodes or ways.": "In der Datei fehlen Knoten oder Wege des Grundrisses.",
  "The footprint has no geometry.": "Der Grundriss hat keine Geometrie.",
  "The footprint is not a polygon.": "Der Grundriss ist kein Polygon.",
  "The footprint has fewer than three corners.": "Der Grundriss hat weniger als drei Ecken.",
  "The footprint has a coordinate that is no usable number.":
    "Der Grundriss hat eine Koordinate, die keine brauchbare Zahl ist.",
  "The footprint is damaged or has arcs; export it with straight edges.":
    "Der Grundriss ist beschädigt oder hat Bögen; exportieren Sie ihn mit geraden Kanten.",
  "The footprint crossed or overlapped itself and was repaired.":
    "Der Grundriss kreuzte oder überlappte sich selbst und wurde repariert.",
  "Edited by hand.": "Von Hand bearbeitet.",
  "Edited by hand, without points to check it against.": "Von Hand bearbeitet, ohne Punkte zur Kontrolle.",
};
