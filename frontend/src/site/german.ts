export default {
  Imprint: "Impressum",
  Privacy: "Datenschutz",
  Accessibility: "Barrierefreiheit",
  "About this site": "Über dieses Angebot",
  "That picture cannot be read. Choose a JPEG, PNG, WebP or SVG file.":
    "Das Bild lässt sich nicht lesen. Wählen Sie eine JPEG-, PNG-, WebP- oder SVG-Datei.",
  "Accent colour": "Akzentfarbe",
  "For buttons and pins. A light one is darkened until text can be read.":
    "Für Schaltflächen und Markierungen. Eine helle Farbe wird abgedunkelt, bis Text lesbar ist.",
  "Banner colour": "Bannerfarbe",
  "Behind the logo and the name.": "Hinter Logo und Name.",
  "Name, logo and colours": "Name, Logo und Farben",
  "Choose a logo": "Logo wählen",
  "Remove the logo": "Logo entfernen",
  "The city's name": "Name der Stadt",
  Statements: "Pflichtangaben",
  "Addresses on your own website. Every public page links those that you give.":
    "Adressen auf Ihrer eigenen Website. Jede öffentliche Seite verlinkt die angegebenen.",
  "Saved.": "Gespeichert.",
  "Use the usual colours": "Standardfarben verwenden",

  // What the server answers.
  "A link must be a web address that begins with https:// or http://.":
    "Ein Link muss eine Webadresse sein, die mit https:// oder http:// beginnt.",
  "A picture may have 5 MB.": "Ein Bild darf 5 MB groß sein.",
  "City on the start page": "Stadt auf der Startseite",
  "A later import does not change it.": "Ein späterer Import ändert sie nicht.",
  "Choose a dataset that is ready and published.": "Wählen Sie einen Datensatz, der fertig und veröffentlicht ist.",
};
