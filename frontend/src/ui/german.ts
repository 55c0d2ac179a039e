export default {
  Close: "Schließen",
  "Try again": "Erneut versuchen",
  "Delete…": "Löschen …",
  "Delete for good": "Endgültig löschen",
  "The server answered with status {status}.": "Der Server hat mit dem Status {status} geantwortet.",
  "The server cannot be reached. Check your connection, then try again.":
    "Der Server ist nicht erreichbar. Prüfen Sie Ihre Verbindung und versuchen Sie es noch einmal.",
  "Something went wrong.": "Etwas ist schiefgegangen.",
  "about {left} left": "noch etwa {left}",
};
