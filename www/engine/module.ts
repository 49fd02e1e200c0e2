// The page has the core twice: a small wasm with the charts and the first screen's functions, and the whole one, which is
// loaded when it is first needed. Each is a classic script, because nothing else loads from disk.
import load from "#core";
import { checkEngine } from "../package/invoke.js";
import { loadScript } from "./script.js";

function fromBase64(encoded: string): Uint8Array<ArrayBuffer> {
  const native = (Uint8Array as { fromBase64?: typeof fromBase64 }).fromBase64;
  if (native) return native.call(Uint8Array, encoded);
  const text = atob(encoded);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

async function compile(packed: string): Promise<WebAssembly.Module> {
  const unpacked = new Response(fromBase64(packed)).body?.pipeThrough(
    new DecompressionStream("gzip"),
  );
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

async function start(): Promise<WebAssembly.Module> {
  const module = await compile(FIRST_WASM);
  await load({ module_or_path: module });
  checkEngine();
  return module;
}

/** The small wasm. This thread draws charts with it, and computes nothing. */
export const compiled = start();

let whole: Promise<WebAssembly.Module> | undefined;

/** After a failure, the next call tries again. */
export function compiledWhole(): Promise<WebAssembly.Module> {
  whole ??= loadScript("whole.js")
    .then(() => compile(WHOLE_WASM))
    .catch(() => {
      whole = undefined;
      throw {
        field: "",
        message: "The rest of the program could not be loaded. Check the connection.",
      };
    });
  return whole;
}
