import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

// Only the copy of axe that this package brings is used. Its AxeBuilder would load axe twice and
// open a further page for each run, which takes several times as long as the run itself.
const require = createRequire(import.meta.url);
const axePath = createRequire(require.resolve("@axe-core/playwright")).resolve(
  "axe-core/axe.min.js",
);
const axeSource = readFileSync(axePath, "utf8");

/** These are the rules of axe whose result depends on colours. */
const colourRules = ["color-contrast", "link-in-text-block"];

/** Runs in the page, and returns one line for each element that breaks a rule. */
async function runAxe(options) {
  // Axe is much faster if it does not have to describe the elements that pass.
  const { violations, incomplete } = await window.axe.run(
    { exclude: ["iframe"] },
    { resultTypes: ["violations", "incomplete"], selectors: false, ...options },
  );
  // Axe leaves it to a person to judge text that has the very colour of its background.
  const invisible = incomplete
    .flatMap(({ nodes }) => nodes)
    .filter(({ any }) => any.some(({ data }) => data?.messageKey === "equalRatio"));
  return [...violations, { id: "invisible-text", nodes: invisible }].flatMap(({ id, nodes }) =>
    nodes.map(({ html }) => `${id} ${html}`),
  );
}

/**
 * Returns what axe finds wrong with a page in either colour scheme.
 * The dark scheme changes nothing but colours, so only the rules about colours are run on it.
 */
export async function accessibilityFaults(page) {
  const hasAxe = await page.evaluate(() => "axe" in window);
  if (!hasAxe) await page.evaluate(`${axeSource}; undefined`);

  const isDark = await page.evaluate(() => matchMedia("(prefers-color-scheme: dark)").matches);
  await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
  const inDark = await page.evaluate(runAxe, { runOnly: colourRules });
  await page.emulateMedia({ colorScheme: "light" });
  const inLight = await page.evaluate(runAxe, {});
  if (isDark) await page.emulateMedia({ colorScheme: "dark" });
  return [...inDark.map((fault) => `dark: ${fault}`), ...inLight];
}
