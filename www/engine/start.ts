import load from "#core";
import { openPool } from "./pool.js";

/** Compiles the wasm once. The workers compute with it, and this thread only draws charts with it. */
export async function startEngine(): Promise<void> {
  const text = atob(PACKED_WASM);
  const packed = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) packed[index] = text.charCodeAt(index);
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  const module = await WebAssembly.compile(await new Response(unpacked).arrayBuffer());
  openPool(module);
  await load({ module_or_path: module });
}
