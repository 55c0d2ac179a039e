export default {
  "There is no city to work on": "Es gibt keine Stadt zum Bearbeiten",
};
