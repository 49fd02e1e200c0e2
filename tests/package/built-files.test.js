import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { test } from "node:test";

const at = (path) => new URL(`../../${path}`, import.meta.url);

test("built files and lock files hold no builder's path or download address", () => {
  const built = readdirSync(at("pkg"), { recursive: true }).map((name) => `pkg/${name}`);
  for (const path of [...built.filter((name) => statSync(at(name)).isFile()), "package-lock.json"]) {
    const text = readFileSync(at(path), "latin1");
    for (const leak of [`${homedir()}/`, at("").pathname, "/usr/", ".cargo/", "registry/src", '"resolved"']) {
      assert.ok(!text.includes(leak), `${path} holds ${leak}`);
    }
  }
});
