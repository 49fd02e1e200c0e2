// Rebuilds pkg/. With --page, keeps the wasm and rebuilds only the JavaScript around it.
import { writeFileSync } from "node:fs";
import { buildCommand, buildPackage, buildSite } from "./build/bundle.js";
import { fingerprint } from "./build/fingerprint.js";
import { buildLicences } from "./build/licences.js";
import { buildLimits } from "./build/limits.js";
import { root } from "./build/shell.js";
import { buildWasm } from "./build/wasm.js";

process.chdir(root);
const pageOnly = process.argv.includes("--page");
if (!pageOnly) buildWasm();
buildLimits();
await buildPackage();
await buildCommand();
await buildSite();
buildLicences();
// A partial build may hold a stale wasm, so it must not pass for a fresh one.
writeFileSync("pkg/fingerprint.txt", `${pageOnly ? "partial build" : fingerprint()}\n`);
