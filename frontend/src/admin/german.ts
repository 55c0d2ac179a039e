export default {
  Administration: "Verwaltung",
  Data: "Daten",
  Site: "Auftritt",
  Sections: "Bereiche",
  "View the city": "Zur Stadt",
  Tours: "Rundgänge",
  Planning: "Planung",
  "Loading the datasets": "Datensätze werden geladen",
};
