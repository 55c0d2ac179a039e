// The names of the built-in rules.
export default {
  "EN 17037, minimum (1.5 h)": "EN 17037, gering (1,5 h)",
  "EN 17037, medium (3 h)": "EN 17037, mittel (3 h)",
  "EN 17037, high (4 h)": "EN 17037, hoch (4 h)",
  "DIN 5034-1:2011, equinox only": "DIN 5034-1:2011, nur Tagundnachtgleiche",
  "BRE 209, vertical sky component": "BRE 209, vertikaler Himmelslichtanteil",
  "BRE 209, probable sunlight hours": "BRE 209, wahrscheinliche Sonnenstunden",
  "BRE 209, gardens and open spaces": "BRE 209, Gärten und Freiflächen",
  "TNO, light (2 h)": "TNO, leicht (2 h)",
  "TNO, strict (3 h)": "TNO, streng (3 h)",
  "Swiss two-hour shadow": "Schweizer Zwei-Stunden-Schatten",
  "Swiss three-hour shadow": "Schweizer Drei-Stunden-Schatten",
};
