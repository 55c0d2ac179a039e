// Prints what 3d-tiles-validator finds in a tileset on disk and in all its tiles, as JSON. It exits with 0 on errors too.
import { Validators } from "3d-tiles-validator";

console.log((await Validators.validateTilesetFile(process.argv[2])).serialize());
