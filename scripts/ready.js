// Installs and builds whatever is missing or out of date, so that `npm start`, `npm test` and an
// install from git work in a fresh clone. It is JavaScript because it runs before anything is
// installed.

import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { runStep } from "./run-step.js";

const installAdvice =
  "Check your connection. Where SQLite has to be compiled, it needs Python 3, make and a C++ compiler (on Debian: sudo apt-get install python3 make g++).";
const buildAdvice =
  "Mend what the lines above name. If you have changed nothing, delete node_modules and try again.";

/**
 * The newest modification time of a file or of anything in a folder, or 0 if it does not exist.
 *
 * @param {string} path
 * @returns {number}
 */
function changedAt(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  const inside = stats.isDirectory()
    ? readdirSync(path).map((name) => changedAt(join(path, name)))
    : [];
  return Math.max(stats.mtimeMs, ...inside);
}

/**
 * Runs the command if the result is missing or older than one of the inputs.
 *
 * @param {string} result
 * @param {string[]} inputs
 * @param {string} command
 * @param {string} advice
 * @returns {Promise<void>}
 */
async function make(result, inputs, command, advice = buildAdvice) {
  if (changedAt(result) < Math.max(...inputs.map(changedAt))) await runStep(command, advice);
}

/**
 * The compiled SQLite fits one major version of Node. It is tried in another process, because a
 * wrong one can crash the process that loads it.
 *
 * @returns {boolean}
 */
function sqliteLoads() {
  const script = 'new (require("better-sqlite3"))(":memory:").close()';
  return spawnSync(process.execPath, ["-e", script], { stdio: "ignore" }).status === 0;
}

/** @returns {void} */
function refuseOldNode() {
  const needed = JSON.parse(readFileSync("package.json", "utf8")).engines.node.replace(">=", "");
  const found = process.versions.node;
  if (found.localeCompare(needed, "en", { numeric: true }) >= 0) return;
  console.error(
    `LinCal needs Node.js ${needed} or later, and this is ${found}. Install a newer Node.js.`,
  );
  process.exit(1);
}

/**
 * Compiling SQLite needs Node's headers. Most installations have them, and npm would download them
 * anyway, which fails in a network that reaches only a package registry. They also replace any
 * that npm's settings name, which may be those of another version.
 *
 * @returns {void}
 */
function useInstalledHeaders() {
  const prefix = join(process.execPath, "../..");
  if (existsSync(join(prefix, "include/node/node.h"))) process.env.npm_config_nodedir = prefix;
}

refuseOldNode();
useInstalledHeaders();
if (!process.argv.includes("--prepare")) {
  const install = "npm ci --include=dev";
  await make("node_modules/.package-lock.json", ["package-lock.json"], install, installAdvice);
  if (!sqliteLoads()) {
    console.error(`SQLite is not built for this Node.js (${process.version}) yet.`);
    await runStep("npm rebuild better-sqlite3 --ignore-scripts=false", installAdvice);
  }
} else if (!existsSync("node_modules/vite")) {
  // A global install from a git URL prepares the package without its build tools, and so does
  // `--omit=dev`. The tools are added to the existing node_modules, because `npm ci` would throw
  // away a compiled SQLite.
  for (const name of ["global", "prefix", "location"]) delete process.env[`npm_config_${name}`];
  await runStep("npm install --include=dev --no-save --ignore-scripts", installAdvice);
}
const inputs = ["src", "package.json", "package-lock.json", "vite.config.ts"];
await make("dist/types/index.d.ts", inputs, "npm run --silent build");
if (process.argv.includes("--android"))
  await make("build/android/index.html", inputs, "npx vite build --mode android");
