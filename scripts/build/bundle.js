// Bundles the npm package, the command line and the page around the built wasm.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";
import { classicScripts } from "./chunks.js";
import { run } from "./shell.js";

const version = () => JSON.stringify(JSON.parse(readFileSync("package.json", "utf8")).version);

/** @type {import("esbuild").Plugin} */
const builtPackage = {
  name: "built-package",
  setup(bundler) {
    bundler.onResolve({ filter: /\/package\/index\.js$/ }, () => ({
      path: "./index.js",
      external: true,
    }));
  },
};

export async function buildPackage() {
  await build({
    entryPoints: ["www/package/index.ts"],
    outfile: "pkg/index.js",
    bundle: true,
    format: "esm",
    target: "es2022",
    external: ["#core"],
  });
  const emit = [
    "--declaration",
    "--emitDeclarationOnly",
    "--noEmit",
    "false",
    "--noCheck",
    "--rootDir",
    ".",
    "--outDir",
    "target/web/types",
  ];
  run(process.execPath, ["node_modules/typescript/bin/tsc", ...emit]);
  for (const [from, to] of [
    ["pkg/index.js", "pkg/index.js"],
    ["target/web/types/www/package/index.d.ts", "pkg/index.d.ts"],
    ["target/web/types/www/package/signatures.d.ts", "pkg/signatures.d.ts"],
  ]) {
    writeFileSync(
      to,
      readFileSync(from, "utf8")
        .replaceAll('"#core"', '"./core.js"')
        .replaceAll('"#types"', '"./types.js"'),
    );
  }
}

/** The command line imports the built package, and holds no copy of it. */
export async function buildCommand() {
  await build({
    entryPoints: ["www/cli/main.ts"],
    outfile: "pkg/cli.js",
    bundle: true,
    format: "esm",
    platform: "node",
    target: "node20",
    define: { VERSION: version() },
    plugins: [builtPackage],
  });
}

/**
 * Every browser that runs the wasm reads WOFF2, so KaTeX's other font formats are left out.
 * @type {import("esbuild").Plugin}
 */
const woff2Only = {
  name: "woff2-only",
  setup(bundler) {
    bundler.onLoad({ filter: /katex\.css$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(
        /,\s*url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g,
        "",
      ),
      loader: "css",
    }));
  },
};

/** From disk a browser loads no modules, so the page is classic scripts. `app.js` holds the worker's source as text. */
export async function buildSite() {
  /** @satisfies {import("esbuild").BuildOptions} */
  const common = {
    bundle: true,
    minify: true,
    target: ["es2022", "chrome111", "firefox115", "safari16.4"],
    legalComments: /** @type {const} */ ("none"),
    write: /** @type {const} */ (false),
  };
  const script = async (/** @type {string} */ entry, more = {}) => {
    const { outputFiles } = await build({
      ...common,
      entryPoints: [entry],
      format: "iife",
      ...more,
    });
    return outputFiles[0].text;
  };
  const { metafile, outputFiles } = await build({
    ...common,
    entryPoints: { app: "www/main.tsx" },
    outdir: "pkg/site",
    format: "esm",
    splitting: true,
    metafile: true,
    define: {
      WORKER_SOURCE: JSON.stringify(await script("www/engine/worker.ts")),
      VERSION: version(),
    },
    loader: { ".woff2": "file" },
    assetNames: "fonts/[name]",
    plugins: [woff2Only],
  });
  for (const folder of ["pkg/site/fonts", "pkg/site/views"]) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
  }
  for (const { path, contents } of outputFiles)
    if (/(app\.css|\.woff2)$/.test(path)) writeFileSync(path, contents);

  const texts = Object.fromEntries(outputFiles.map(({ path, text }) => [path, text]));
  const scripts = classicScripts(
    "pkg/site/app.js",
    metafile.outputs,
    (path) => texts[resolve(path)],
  );
  scripts["app.js"] =
    (await script("www/engine/chunks.ts", { globalName: "CHUNKS" })) + scripts["app.js"];
  scripts["needs.js"] = await script("www/needs.ts", { target: "es2015" });
  for (const [file, text] of Object.entries(scripts)) writeFileSync(`pkg/site/${file}`, text);
}
