import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function programPath(name) {
  return process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
}

/** Whether to skip tests that need these programs. Under CI they are never skipped. */
export function lacks(programs, debianPackages) {
  const missing = programs.filter((name) => !programPath(name));
  if (missing.length === 0) return false;
  const advice = `${missing.join(", ")} not found. To run these tests: sudo apt-get install ${debianPackages}`;
  if (process.env.CI === "true") throw new Error(advice);
  process.stderr.write(`Skipped: ${advice}\n`);
  return true;
}
