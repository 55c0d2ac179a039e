// The analyses' methods and warnings, and the notes of the built-in rules.
export default {
  "Shadows are found on a grid of {n} m, and their edges by further rays between its points.":
    "Die Schatten werden in einem Raster von {n} m bestimmt, ihre Ränder durch weitere Strahlen dazwischen.",
  "The factor is the share of {n} evenly spread directions that are open, |each weighted by the cosine of its angle to the surface.":
    "Der Faktor ist der freie Anteil von {n} gleichmäßig verteilten Richtungen, jede gewichtet mit dem Kosinus ihres Einfallswinkels.",
  "The factor is the share of {n} evenly spread directions that are open, |by plain solid angle.":
    "Der Faktor ist der freie Anteil von {n} gleichmäßig verteilten Richtungen, nach Raumwinkel.",
  "Open ground has 1, an open wall 0.5.": "Freies Gelände hat 1, eine freie Wand 0,5.",
  "The sun's position is NREL's SPA at {quantity} N, {quantity2} E, turned by {quantity3} to the grid.":
    "Der Sonnenstand folgt dem SPA des NREL bei {quantity} N, {quantity2} O, um {quantity3} auf Gitternord gedreht.",
  "It counts when its centre is above {n}°, without refraction, under a cloudless sky.":
    "Die Sonne zählt, wenn ihre Mitte höher als {n}° steht, ohne Refraktion und bei wolkenlosem Himmel.",
  "Steps last at most {n} minutes.": "Ein Zeitschritt dauert höchstens {n} [Minute|Minuten].",
  "{n} evenly spread days stand for {n2}.": "{n} gleichmäßig verteilte Tage stehen für {n2}.",
  "The sun does not rise above {n}° here at this time of year.":
    "Die Sonne steigt hier zu dieser Jahreszeit nicht über {n}°.",
  "The diagram is the sky seen from above, with the zenith in its middle and a circle every 30°.":
    "Das Diagramm zeigt den Himmel von oben, mit dem Zenit in der Mitte und einem Kreis alle 30°.",
  "Grey is what stands today, and blue what is proposed.": "Grau ist der Bestand, blau die Planung.",
  "This is a clear-sky estimate.": "Dies ist eine Schätzung für wolkenlosen Himmel.",
  "Clouds can take half of it: give an EPW weather file for a real year.":
    "Wolken können die Hälfte davon nehmen: Geben Sie für ein wirkliches Jahr eine EPW-Wetterdatei an.",
  "The light is that of |a clear sky|, hour by hour, with Perez's sky of 1990 and a ground albedo of 0.2.":
    "Gerechnet wird Stunde für Stunde mit wolkenlosem Himmel, dem Himmelsmodell von Perez (1990) und einer Bodenalbedo von 0,2.",
  "The light is that of {name}, hour by hour, with Perez's sky of 1990 and a ground albedo of 0.2.":
    "Gerechnet wird Stunde für Stunde mit dem Wetter von {name}, dem Himmelsmodell von Perez (1990) und einer Bodenalbedo von 0,2.",
  "Shadows cut off the sun and its halo; the rest of the sky counts by the sky view factor.":
    "Schatten nehmen die direkte und die zirkumsolare Strahlung; der übrige Himmel zählt nach dem Himmelssichtfaktor.",
  "Samples lie at most {n} m apart.": "Die Stichpunkte liegen höchstens {n} m auseinander.",
  "Electricity assumes that modules of {n} % cover each face, with system losses of {quantity} and a temperature factor of {n2}.":
    "Der Stromertrag setzt auf jeder Fläche Module mit {n} % Wirkungsgrad voraus, bei Systemverlusten von {quantity} und einem Temperaturfaktor von {n2}.",
  "A corridor is a wedge from the eye to the landmark.": "Eine Sichtachse ist ein Keil vom Auge zum Wahrzeichen.",
  "Its floor is the line of sight to the landmark's point.":
    "Ihre Unterkante ist die Sichtlinie zum Punkt am Wahrzeichen.",
  "The landmark and the lookout are not tested.": "Wahrzeichen und Aussichtspunkt selbst werden nicht geprüft.",
  "The middle of '{name}' is blocked by {obstacles}.": "Die Mitte von „{name}“ ist durch {obstacles} verdeckt.",
  "The middle of '|This view|' is blocked by {obstacles}.":
    "Die Mitte dieser Sichtachse ist durch {obstacles} verdeckt.",
  "Lines of sight follow the earth's curve, with a radius of 6,371 km and a refraction coefficient of {n}.":
    "Sichtlinien berücksichtigen die Erdkrümmung, mit einem Radius von 6.371 km und einem Refraktionskoeffizienten von {n}.",
  "A link is clear when 0.6 of the first Fresnel radius is free.":
    "Eine Funkstrecke gilt als frei, wenn das 0,6-Fache des ersten Fresnelradius frei ist.",
  "The profile's worst point is taken as a single knife edge (ITU-R P.526).":
    "Der ungünstigste Punkt des Profils gilt als einzelne Beugungskante (ITU-R P.526).",
  "The viewpoint lies inside a building.": "Der Standpunkt liegt in einem Gebäude.",
  "A link at {n} GHz is clear when 0.6 of the first Fresnel radius is free, as probed along 12 lines around it.":
    "Eine Funkstrecke bei {n} GHz gilt als frei, wenn das 0,6-Fache des ersten Fresnelradius frei ist, geprüft auf 12 Linien ringsum.",
  "Reflections and signal strength are not computed.": "Reflexionen und Signalstärke werden nicht berechnet.",
  "The share is that of the building's apparent size which nothing else hides, from {n} points on its walls and roofs.":
    "Der Anteil ist der unverdeckte Teil der scheinbaren Größe des Gebäudes, aus {n} Punkten auf seinen Wänden und Dächern.",
  "The variant's other buildings push some windows below the rule already.":
    "Schon durch die übrigen Gebäude der Variante fallen einige Fenster unter die Regel.",
  "The envelope takes no more light from those.": "Diesen nimmt der Hüllkörper kein weiteres Licht.",
  "Buildings in reach that have no surveyed window: {n}.": "Gebäude in Reichweite ohne aufgemessenes Fenster: {n}.",
  "Open spaces in reach that lie beyond the area: {n}.": "Freiflächen in Reichweite außerhalb des Gebiets: {n}.",
  "The plot's cells of about {quantity} rise together, and each stops under the first ray that a window in its shadow cannot spare.":
    "Die etwa {quantity} großen Zellen des Grundstücks wachsen gemeinsam, und jede endet unter dem ersten Strahl, den ein Fenster in ihrem Schatten nicht entbehren kann.",
  "No cell can be raised alone; other shapes may trade height in one place for height in another.":
    "Keine Zelle lässt sich allein erhöhen; andere Formen können Höhe an einer Stelle gegen Höhe an einer anderen tauschen.",
  "Windows that the rule would not count as harmed set no limit.":
    "Fenster, die nach der Regel nicht als beeinträchtigt gelten, setzen keine Grenze.",
  "Setbacks and zoning are not applied.": "Abstandsflächen und Planungsrecht bleiben unberücksichtigt.",
  "A space passes if at least {n} % of its open ground gets these hours.":
    "Eine Freifläche erfüllt die Regel, wenn mindestens {n} % ihres unbebauten Bodens so lange besonnt sind.",
  "A failure is the variant's if less than {n} of the formerly sunny area is left.":
    "Eine Unterschreitung wird der Variante zugerechnet, wenn weniger als das {n}-Fache der zuvor besonnten Fläche bleibt.",
  "The rule counts light from as low as {quantity}, so shadows may reach {n} building(s) wholly or partly beyond the tested area.":
    "Die Regel zählt Licht schon ab {quantity} Höhe, daher können Schatten {n} Gebäude ganz oder teilweise außerhalb des geprüften Gebiets erreichen.",
  "The result says nothing about windows there.": "Über die Fenster dort sagt das Ergebnis nichts.",
  "Each tower's shadow counts alone, from 08:00 to 16:00 true solar time, while the terrain lets the sun through.":
    "Der Schatten jedes Hochhauses zählt für sich, von 08:00 bis 16:00 Uhr wahrer Ortszeit, solange das Gelände die Sonne nicht verdeckt.",
  "The worse day is shown.": "Gezeigt wird der ungünstigere Tag.",
  "There is no facade in the area, so nothing was tested.":
    "Im Gebiet liegt keine Fassade, daher wurde nichts geprüft.",
  "All surveyed windows were left out, so nothing was tested.":
    "Alle aufgemessenen Fenster wurden ausgelassen, daher wurde nichts geprüft.",
  "The model has no windows, and at LoD 2 no eaves or balconies.":
    "Das Modell hat keine Fenster und in LoD 2 weder Traufüberstände noch Balkone.",
  "So a window is assumed on every exposed facade, at most {n} m apart, {n2} m above each floor, with storeys of {n3} m.":
    "Daher werden auf jeder freien Fassade Fenster angenommen, höchstens {n} m auseinander und {n2} m über jedem Fußboden, bei {n3} m Geschosshöhe.",
  "Walls with another within 1 m are party walls.":
    "Wände mit höchstens 1 m Abstand zu einer anderen gelten als Gebäudetrennwände.",
  "Sheds, offices and blind walls are tested like homes.":
    "Schuppen, Büros und fensterlose Wände werden wie Wohnungen geprüft.",
  "The windows are surveyed ones.": "Die Fenster sind aufgemessen.",
  "Those of one room share their sun, and minutes at the same time count once.":
    "Die Besonnung der Fenster eines Raums wird zusammengezählt, gleichzeitige Minuten zählen einmal.",
  "Left out, as demolished or facing a way that the rule does not test: {n} window(s).":
    "Ausgelassen, weil abgerissen oder in einer Ausrichtung, die die Regel nicht prüft: {n} Fenster.",
  "The vertical sky component is the light from a CIE overcast sky on the wall, in percent of that on open level ground, from {n} directions and without reflections.":
    "Der vertikale Himmelslichtanteil ist das Licht des bedeckten CIE-Himmels auf der Wand, in Prozent des Lichts auf freier, ebener Fläche, aus {n} Richtungen und ohne Reflexionen.",
  "The rule's days are taken as they are written, though the seasons are reversed south of the equator.":
    "Die Stichtage der Regel gelten unverändert, obwohl die Jahreszeiten südlich des Äquators vertauscht sind.",
  "On {day} the sun stands high enough for only {quantity} here.":
    "Am {day} steht die Sonne hier nur {quantity} lang hoch genug.",
  "Tested in steps of at most {n} minutes on {list}.":
    "Geprüft in Schritten von höchstens {n} [Minute|Minuten] am {list}.",
  "Probable sunlight is the share of the {n} hour(s) with at least 120 W/m² of direct sun in the weather of {name}.":
    "Die wahrscheinliche Besonnung ist der Anteil an den {n} Stunden mit mindestens 120 W/m² Direktstrahlung im Wetter von {name}.",
  "Winter lies between the equinoxes.": "Der Winter liegt zwischen den Tagundnachtgleichen.",
  "Only windows within 90° of the noon sun are tested.":
    "Geprüft werden nur Fenster, die höchstens 90° von der Mittagssonne abgewandt sind.",
  "This is a screening according to {rule}, not a certificate.":
    "Dies ist eine Vorprüfung nach der Regel „{rule}“, kein Nachweis.",
  "Samples lie {n} m apart, {n2} m above the ground.":
    "Die Stichpunkte liegen {n} m auseinander, {n2} m über dem Boden.",
  "The change is the variant's value less today's, where a place is in the open in both.":
    "Die Änderung ist der Wert der Variante abzüglich des heutigen, wo ein Ort in beiden Fällen im Freien liegt.",
  "Rays are cast against every building at its finest level of detail.":
    "Die Strahlen werden gegen jedes Gebäude in seiner feinsten Detailstufe geprüft.",
  "Rays are cast against every building at its finest level of detail|, and against the terrain.":
    "Die Strahlen werden gegen jedes Gebäude in seiner feinsten Detailstufe und gegen das Gelände geprüft.",
  "A wider terrain supplies the horizon.": "Ein weiteres Gelände liefert den Horizont.",
  "Trees are left out.": "Bäume bleiben unberücksichtigt.",
  "Trees within 300 m count as opaque crowns, all year.":
    "Bäume im Umkreis von 300 m zählen ganzjährig als lichtundurchlässige Kronen.",
  "Surveyed trees within 300 m block views.": "Erfasste Bäume im Umkreis von 300 m verdecken die Sicht.",
  "In sums of sun and sky, their crowns pass 15 % of the light in leaf and 65 % when bare.":
    "In Summen von Sonne und Himmel lassen ihre Kronen belaubt 15 % und kahl 65 % des Lichts durch.",
  "The model has no surveyed trees here.": "Das Modell hat hier keine erfassten Bäume.",
  "Buildings that rise less than {n}° above the area may be left out.":
    "Gebäude, die weniger als {n}° über das Gebiet aufragen, können fehlen.",
  "There is no terrain.": "Es gibt kein Geländemodell.",
  "The ground is assumed from the buildings' bases, and hides nothing.":
    "Der Boden wird aus den Fußpunkten der Gebäude angenommen und verdeckt nichts.",
  "The analysis reaches beyond the model, where no buildings are known.":
    "Die Analyse reicht über das Modell hinaus; dort sind keine Gebäude bekannt.",
  "{name} overlaps {n} building(s) that the variant leaves standing, such as {name2}.":
    "{name} überschneidet sich mit {n} [Gebäude, das|Gebäuden, die] die Variante stehen lässt, etwa {name2}.",
  "At about {n} % of the places, over a tenth of the rays leave the data lower than its roofs or hills, mostly to the {text}.":
    "An etwa {n} % der Orte verlässt über ein Zehntel der Strahlen die Daten unterhalb ihrer Dächer oder Hügel, meist in Richtung {text}.",
  "What stands beyond is unknown, so values there may be too high.":
    "Was dahinter steht, ist unbekannt, daher können die Werte dort zu hoch sein.",
  "The weather is that of {name}, about {quantity} away.": "Das Wetter ist das von {name}, etwa {quantity} entfernt.",
  "The standard lets a study choose a day from 1 February to 21 March; 11° is Germany's limit.":
    "Die Norm lässt einen Stichtag vom 1. Februar bis 21. März zu; 11° ist die Grenze für Deutschland.",
  "Its point on the inner face of the wall is taken as a reveal 1.2 m wide and 0.35 m deep.":
    "Für ihren Nachweisort an der Innenseite der Wand wird eine 1,2 m breite und 0,35 m tiefe Laibung angenommen.",
  "It asks for one passing room in each dwelling.": "Sie verlangt je Wohnung einen ausreichend besonnten Raum.",
  "The point on the inner face of the wall is taken as a reveal 1.2 m wide and 0.35 m deep.":
    "Für den Nachweisort an der Innenseite der Wand wird eine 1,2 m breite und 0,35 m tiefe Laibung angenommen.",
  "The point is the window's centre in the facade's plane.": "Nachweisort ist die Fenstermitte in der Fassadenebene.",
  "The edition of 2021 refers to EN 17037 instead.": "Die Ausgabe von 2021 verweist stattdessen auf EN 17037.",
  "The optional winter criterion is left out.": "Das optionale Winterkriterium bleibt unberücksichtigt.",
  "A loss is adverse if the component is then under 27 % and under 0.8 of its former value.":
    "Ein Verlust ist erheblich, wenn der Anteil danach unter 27 % und unter dem 0,8-Fachen des früheren Werts liegt.",
  "A loss is adverse if a window is left under 25 % in the year or 5 % in winter, with under 0.8 of its former value, and loses over 4 points in the year.":
    "Ein Verlust ist erheblich, wenn einem Fenster weniger als 25 % im Jahr oder 5 % im Winter und weniger als das 0,8-Fache des früheren Werts bleiben und es im Jahr über 4 Prozentpunkte verliert.",
  "The point is the middle of the sill, taken in the facade's plane.":
    "Nachweisort ist die Mitte der Fensterbank in der Fassadenebene.",
  "Every building is taken as inhabited, and no comparison with a lower building is made.":
    "Jedes Gebäude gilt als bewohnt, und ein Vergleich mit einem niedrigeren Bau findet nicht statt.",
};
