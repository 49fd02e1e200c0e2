// A program written against an earlier release's types still compiles.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

const cwd = new URL("releases/", import.meta.url);
const tsc = fileURLToPath(new URL("../../node_modules/typescript/bin/tsc", import.meta.url));
const FLAGS = "--ignoreConfig --noEmit --strict --module nodenext --target es2022 --lib es2022";

for (const file of readdirSync(cwd)) {
  test(`the program ${file} compiles`, () => {
    const args = [tsc, ...FLAGS.split(" "), file];
    const { status, stdout } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
    assert.equal(status, 0, stdout);
  });
}

test("the citation names this version", () => {
  const read = (name) => readFileSync(new URL(`../../${name}`, import.meta.url), "utf8");
  const [, cited] = read("CITATION.cff").match(/^version: (.*)$/m);
  assert.equal(cited, JSON.parse(read("package.json")).version);
});
