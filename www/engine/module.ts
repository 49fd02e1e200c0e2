import load from "#core";

function fromBase64(encoded: string): Uint8Array<ArrayBuffer> {
  const native = (Uint8Array as { fromBase64?: typeof fromBase64 }).fromBase64;
  if (native) return native.call(Uint8Array, encoded);
  const text = atob(encoded);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

async function compile(): Promise<WebAssembly.Module> {
  const unpacked = new Response(fromBase64(PACKED_WASM)).body?.pipeThrough(new DecompressionStream("gzip"));
  const module = await WebAssembly.compile(await new Response(unpacked).arrayBuffer());
  await load({ module_or_path: module });
  return module;
}

/** The wasm, compiled once. The workers compute with it, and this thread only draws charts with it. */
export const compiled = compile();
