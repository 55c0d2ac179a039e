export default {
  "Seen from the street": "Von der Straße aus gesehen",
  "Photomontages: the plan is drawn into each photo in its true size, as a plain model.":
    "Fotomontagen: Die Planung ist als schlichtes Modell in wahrer Größe in jedes Foto eingezeichnet.",
  "Street photos": "Straßenfotos",
  "Show the variants in street photos": "Varianten in Straßenfotos zeigen",
  "Add photos": "Fotos hinzufügen",
  "JPEG, PNG or TIFF, best as the camera saved them.": "JPEG, PNG oder TIFF, am besten wie von der Kamera gespeichert.",
  "Reading the photo": "Das Foto wird gelesen",
  Oriented: "Orientiert",
  "No street photos yet": "Noch keine Straßenfotos",
  "Add one, and match four points with the model. It then shows your variants, and can texture the facades.":
    "Fügen Sie eines hinzu und ordnen Sie vier Punkte dem Modell zu. Dann zeigt es Ihre Varianten und kann die Fassaden texturieren.",
  "The model. The arrow keys look around, and Enter picks the middle.":
    "Das Modell. Mit den Pfeiltasten umsehen, die Eingabetaste wählt die Mitte.",
  "Click the same corner here. Drag to look around.": "Hier dieselbe Ecke anklicken. Zum Umsehen ziehen.",
  "Now click the same place on the model.": "Klicken Sie nun dieselbe Stelle im Modell an.",
  "Now click the same place in the photo.": "Klicken Sie nun dieselbe Stelle im Foto an.",
  "The yellow lines are the model. More points make the fit surer.":
    "Die gelben Linien sind das Modell. Mehr Punkte machen das Ergebnis sicherer.",
  "Match four or more points, spread over the photo, high and low.":
    "Ordnen Sie mindestens vier Punkte zu, über das Foto verteilt, oben und unten.",
  "Drop this point": "Diesen Punkt verwerfen",
  "{distance} off": "{distance} daneben",
  "Remove point {number}": "Punkt {number} entfernen",
  "Mean residual": "Mittlere Restabweichung",
  "Position sure to": "Standort genau auf",
  "Elevation, in m": "Höhe, in m",
  "Looking toward": "Blickrichtung",
  "Focal length, full frame": "Brennweite, Kleinbild",
  "The points fit badly, so the photo is not used. Check the one that is farthest off, or let the focal length be found.":
    "Die Punkte passen schlecht, daher wird das Foto nicht verwendet. Prüfen Sie den mit der größten Abweichung oder lassen Sie die Brennweite bestimmen.",
  "Find the focal length too, as for a cropped photo": "Auch die Brennweite bestimmen, etwa bei einem Ausschnitt",
  "Find the focal length, which the photo does not give. This wants six points.":
    "Die Brennweite bestimmen, die das Foto nicht nennt. Dafür sind sechs Punkte ratsam.",
  "The photo. The arrow keys move it, and Enter picks its middle.":
    "Das Foto. Die Pfeiltasten verschieben es, die Eingabetaste wählt die Mitte.",
  "A map. A click or the arrow keys move your standpoint.":
    "Eine Karte. Ein Klick oder die Pfeiltasten versetzen Ihren Standort.",
  "Orient the photo first.": "Orientieren Sie zuerst das Foto.",
  Photomontage: "Fotomontage",
  "The PDF reports on its variants get this photomontage.":
    "Die PDF-Berichte zu seinen Varianten erhalten diese Fotomontage.",
  "No project": "Kein Projekt",
  "The survey's trees hide the variant": "Die erfassten Bäume verdecken die Variante",
  "Show it in this project's consultations": "In den Beteiligungen dieses Projekts zeigen",
  "The camera's notes are removed. Faces and number plates are not, so blur them before you upload.":
    "Die Kameradaten werden entfernt, Gesichter und Kennzeichen nicht. Machen Sie diese vor dem Hochladen unkenntlich.",
  "Textures from this photo": "Texturen aus diesem Foto",
  "They make a new revision, which everybody sees who sees the city.":
    "Sie ergeben eine neue Revision, die alle sehen, die die Stadt sehen.",
  "Take it off the facades": "Von den Fassaden nehmen",
  "Texture the facades": "Fassaden texturieren",
  "Saving the change": "Die Änderung wird gespeichert",
  "Buildings changed: {count}": "Geänderte Gebäude: {count}",
  Orient: "Orientieren",
  Use: "Verwenden",
  "Click a corner that the model has too.": "Klicken Sie eine Ecke an, die auch das Modell hat.",
  "Painting the variant": "Die Variante wird eingezeichnet",
  Step: "Schritt",
  "Where you stand in the model": "Ihr Standort im Modell",
  "The photo does not say where in this city it was taken. Find a building that it shows, then click the map.":
    "Das Foto nennt keinen Aufnahmeort in dieser Stadt. Suchen Sie ein abgebildetes Gebäude und klicken Sie dann in die Karte.",
  "The photo has no compass direction. Drag the model to look around.":
    "Das Foto nennt keine Himmelsrichtung. Ziehen Sie das Modell, um sich umzusehen.",
  "These points put the camera under the ground, so the photo is not used. Check each pair.":
    "Mit diesen Punkten läge die Kamera unter dem Boden, daher wird das Foto nicht verwendet. Prüfen Sie jedes Paar.",
  "These points put the camera inside a building, so the photo is not used. Check each pair.":
    "Mit diesen Punkten läge die Kamera in einem Gebäude, daher wird das Foto nicht verwendet. Prüfen Sie jedes Paar.",
  "These points leave the camera's place uncertain, so the photo is not used. Add some that are nearer, and farther apart.":
    "Diese Punkte lassen den Standort unsicher, daher wird das Foto nicht verwendet. Ergänzen Sie nähere und weiter verteilte.",
  "Deleting the photo takes its control points with it.": "Mit dem Foto werden seine Passpunkte gelöscht.",
  "Its photomontages leave the project's reports and consultations.":
    "Seine Fotomontagen verschwinden aus den Berichten und Beteiligungen des Projekts.",
  "It is taken off the facades.": "Es wird von den Fassaden genommen.",
  "This photo has been deleted": "Dieses Foto wurde gelöscht",
  "Choose another, or add one.": "Wählen Sie ein anderes oder fügen Sie eines hinzu.",
};
