// Installing the committed tree as a user would: outside the checkout, and for npm with no Rust toolchain.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "thue-install-"));
after(() => rmSync(scratch, { recursive: true, force: true }));

const run = (cwd, command, args, env = {}) =>
  execFileSync(command, args, {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
    env: { ...process.env, ...env },
  });

/** A git repository with the files of the work tree. */
const repository = join(scratch, "repository");
for (const path of run(root, "git", ["ls-files", "--cached", "--others", "--exclude-standard"])
  .trim()
  .split("\n")) {
  if (existsSync(join(root, path))) cpSync(join(root, path), join(repository, path));
}
run(repository, "git", ["init", "-q"]);
run(repository, "git", ["add", "."]);
run(repository, "git", [
  "-c",
  "user.name=test",
  "-c",
  "user.email=test@example.invalid",
  "commit",
  "-qm",
  "Copy",
]);

const failing = join(scratch, "no-rust");
mkdirSync(failing);
for (const tool of ["cargo", "rustc"])
  writeFileSync(join(failing, tool), "#!/bin/sh\nexit 127\n", { mode: 0o755 });
const withoutRust = { PATH: failing + delimiter + process.env.PATH };

const PROGRAM = `import * as thue from "thue-explorer";
await thue.init();
const member: thue.Member = thue.familyMember({ n: 4, k: 1, b: 35n });
// @ts-expect-error: a measure may be null
member.measure.status;
export const kappa: string | undefined = member.measure?.kappa?.lo;
`;

async function assertUsable(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  run(folder, "npm", ["install", "--no-audit", "--no-fund", source], withoutRust);
  writeFileSync(join(folder, "main.ts"), PROGRAM);
  const strict = [
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "--lib",
    "es2022",
    "main.ts",
  ];
  run(folder, process.execPath, [join(root, "node_modules/typescript/bin/tsc"), ...strict]);
  assert.match((await import(pathToFileURL(join(folder, "main.js")))).kappa, /^1\.490775/);

  const solved = run(
    folder,
    "npx",
    ["--no", "thue-explorer", "solve", "x^3 - 2y^3 = 6"],
    withoutRust,
  );
  assert.match(solved, /Complete: 1 solution.*\n {2}\(2, 1\)/);

  const server = spawn("npx", ["--no", "thue-explorer", "0"], {
    cwd: folder,
    detached: true,
    env: { ...process.env, ...withoutRust },
  });
  try {
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(
      (await once(server.stdout, "data")).toString(),
    );
    const page = await (await fetch(address)).text();
    const loaded = [...page.matchAll(/(?:src|href)="(pkg[^"]+)"/g)].map((match) => match[1]);
    assert.equal(loaded.length, 4);
    for (const path of loaded) assert.equal((await fetch(address + path)).status, 200);
    for (const path of ["package.json", "pkg/%2e%2e/package.json", "scripts/serve.js", "%"])
      assert.equal((await fetch(address + path)).status, 404);
  } finally {
    process.kill(-server.pid);
  }
}

test("the npm tarball computes with types and serves the page", async () => {
  const tarball = run(
    repository,
    "npm",
    ["pack", "--silent", "--pack-destination", scratch],
    withoutRust,
  ).trim();
  await assertUsable("from-tarball", join(scratch, tarball));
});

test("so does an install from a git URL", () =>
  assertUsable("from-git", `git+${pathToFileURL(repository)}`));

/** These builds run next to nothing, so they are not optimised. */
const sharedTarget = {
  CARGO_TARGET_DIR: join(root, "target/install"),
  CARGO_PROFILE_DEV_OPT_LEVEL: "0",
  CARGO_PROFILE_DEV_DEBUG: "false",
  CARGO_INCREMENTAL: "0",
};

test("the crate passes cargo package", () => {
  run(repository, "cargo", ["package", "--locked"], sharedTarget);
  assert.match(
    run(repository, "cargo", ["package", "--list"], sharedTarget),
    /src\/interface\/export\/gp\/thue\/cover\.gp/,
  );
});

test("the crate works as a git dependency, with no browser crate behind it", () => {
  const folder = join(scratch, "dependent");
  mkdirSync(join(folder, "src"), { recursive: true });
  const manifest = `[package]\nname = "dependent"\nedition = "2021"\n[dependencies]\nthue-explorer = { git = "${pathToFileURL(repository)}" }\n`;
  writeFileSync(join(folder, "Cargo.toml"), manifest);
  const call = "thue_explorer::convergent(4, 1, 10, &thue_explorer::Unwatched).unwrap().b";
  writeFileSync(join(folder, "src/main.rs"), `fn main() { print!("{}", ${call}); }`);
  assert.equal(run(folder, "cargo", ["run", "--quiet"], sharedTarget), "6930");
  assert.doesNotMatch(run(folder, "cargo", ["tree"]), /wasm-bindgen|web-sys|plotters/);
});
