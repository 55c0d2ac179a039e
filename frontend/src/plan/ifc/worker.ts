import { IfcAPI } from "web-ifc";
import wasm from "web-ifc/web-ifc.wasm?url";
import { IfcError, type Fault } from "./architecture";
import { toGlb } from "./glb";
import { readIfc } from "./read";
import { unpack } from "./unpack";

/** A model, why there is none, or that the reader itself did not arrive. */
export type Answer = Blob | Fault | "offline";

async function convert(file: File): Promise<Answer> {
  const api = new IfcAPI();
  try {
    await api.Init(() => wasm, true);
  } catch {
    return "offline";
  }
  try {
    return toGlb(readIfc(api, unpack(new Uint8Array(await file.arrayBuffer()))));
  } catch (error) {
    return error instanceof IfcError ? error.fault : "unreadable";
  }
}

addEventListener("message", ({ data }: MessageEvent<File>) => void convert(data).then((answer) => postMessage(answer)));
