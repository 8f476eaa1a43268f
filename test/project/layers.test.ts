import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/folders.ts";

/** The rules that the project's own configuration reports for one file. */
function lint(path, source) {
  const folder = scratchFolder();
  const { vcs: _vcs, ...config } = JSON.parse(readFileSync("biome.json", "utf8"));
  writeFileSync(join(folder, "biome.json"), JSON.stringify(config));
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), source);
  const { stdout, stderr } = spawnSync(resolve("node_modules/.bin/biome"), ["lint", path], {
    cwd: folder,
    encoding: "utf8",
  });
  return (stdout + stderr).match(/(?<=lint\/\w+\/)\w+/g) ?? [];
}

test.each([
  ["src/format/a.ts", 'import "../schedule/b.ts";', ["noRestrictedImports"]],
  ["src/library/a.ts", 'import "../store/sql/b.ts";', ["noRestrictedImports"]],
  ["src/channels/desktop/a.ts", 'import "../../cli/b.ts";', ["noRestrictedImports"]],
  ["src/web/a.ts", 'import "../mobile/b.ts";', ["noRestrictedImports"]],
  ["src/library/a.ts", 'import "node:fs";', ["noNodejsModules"]],
  ["src/schedule/a.ts", "process.exit();", ["noRestrictedGlobals"]],
  ["src/library/a.ts", 'import "../schedule/b.ts";', []],
])("in %s, %s", (path, source, rules) => {
  expect(lint(path, source)).toEqual(rules);
});
