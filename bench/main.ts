import { parse, start, update } from "./format.ts";
import type { Result } from "./measure.ts";
import { idle, lateness, reaction } from "./running.ts";

const benchmarks: Readonly<Record<string, () => Promise<Result[]>>> = {
  parse,
  update,
  start,
  lateness,
  reaction,
  idle,
};

const named = process.argv.slice(2);
for (const key of named.length > 0 ? named : Object.keys(benchmarks)) {
  const benchmark = benchmarks[key];
  if (!benchmark) {
    console.error(`There is no benchmark "${key}". Choose from: ${Object.keys(benchmarks).join(", ")}.`);
    process.exit(2);
  }
  for (const { name, value, unit, baselineName, baseline } of await benchmark()) {
    const round = (figure: number): number => Number(figure.toPrecision(3));
    console.log(
      `${name}: ${round(value)} ${unit}, ${round(value / baseline)} times ${baselineName} (${round(baseline)})`,
    );
  }
}
