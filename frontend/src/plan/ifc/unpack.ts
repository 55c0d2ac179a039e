import { type FlateError, FlateErrorCode, type UnzipOptions, type Unzipped, unzipSync } from "fflate";
import { IfcError, MOST_BYTES } from "./architecture";

function unzip(bytes: Uint8Array, options: UnzipOptions): Unzipped {
  try {
    return unzipSync(bytes, options);
  } catch (error) {
    // That is the word for an archive without the list at its end.
    throw (error as Partial<FlateError>).code === FlateErrorCode.InvalidZipData ? new IfcError("cutOff") : error;
  }
}

/** The text of an IFC file, which may lie in a zip archive. */
export function unpack(bytes: Uint8Array): Uint8Array {
  if (bytes[0] !== "P".charCodeAt(0)) return bytes;
  let found = 0;
  const [text] = Object.values(
    unzip(bytes, {
      filter: ({ name, originalSize }) => {
        // macOS adds a file of its own for each that it packs.
        if (!/\.ifc$/i.test(name) || /(^|\/)\._/.test(name)) return false;
        if (++found > 1) throw new IfcError("severalIfc");
        if (originalSize > MOST_BYTES) throw new IfcError("tooLarge");
        return true;
      },
    }),
  );
  if (!text) throw new IfcError("noIfc");
  return text;
}
