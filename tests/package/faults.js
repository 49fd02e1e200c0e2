// Faults in the host that make the core crash, for Node and for the page's workers.

/**
 * Source that changes the imports of each new wasm instance, until `fault` has struck once. The core
 * asks whether a key is text as it writes a verdict. Told that it is not, it panics.
 */
export const withFault = (fault) => `{
  let isArmed = true;
  const recurse = () => 1 + recurse();
  const strike = { panic: () => false, overflow: recurse }["${fault}"];
  const damaged = (imports) => {
    for (const functions of Object.values(imports))
      for (const [name, sound] of Object.entries(functions))
        if (name.includes("is_string"))
          functions[name] = (value) =>
            isArmed && value === "logD" ? ((isArmed = false), strike()) : sound(value);
    return imports;
  };
  const { Instance, instantiate } = WebAssembly;
  WebAssembly.instantiate = (source, imports) => instantiate(source, damaged(imports));
  WebAssembly.Instance = new Proxy(Instance, {
    construct: (_, [module, imports]) => new Instance(module, damaged(imports)),
  });
}`;

/**
 * Source that makes each wasm that is compiled take the greater of two SIMD lanes for the lesser, as a faulty engine
 * might.
 */
export const WITH_WRONG_SIMD = `{
  const damaged = (source) => {
    if (source instanceof WebAssembly.Module) return source;
    const bytes = new Uint8Array(source).slice();
    for (let at = 0; at < bytes.length; at++)
      if (bytes[at] === 0xfd && bytes[at + 1] === 0xb7 && bytes[at + 2] === 1) bytes[at + 1] = 0xb9;
    return bytes;
  };
  const { compile, instantiate } = WebAssembly;
  WebAssembly.compile = (source) => compile(damaged(source));
  WebAssembly.instantiate = (source, imports) => instantiate(damaged(source), imports);
}`;

/** Source that makes the core's own check of a product fail from the moment that `globalThis.isFaulty` is set. */
export const WITH_LATE_FAULT = `{
  const damaged = ({ exports }) => ({
    exports: { ...exports, multipliesRightly: () => (globalThis.isFaulty ? 0 : exports.multipliesRightly()) },
  });
  const { Instance, instantiate } = WebAssembly;
  WebAssembly.Instance = new Proxy(Instance, { construct: (_, given) => damaged(new Instance(...given)) });
  WebAssembly.instantiate = async (...given) => {
    const made = await instantiate(...given);
    return made.module ? { ...made, instance: damaged(made.instance) } : made;
  };
}`;
