import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { openWasmStore } from "../../src/store/wasm/wasm-store.ts";
import { storeContract } from "../store/contract.ts";
import { lacksChromium, launchChromium } from "../support/browser.ts";
import { serveBundle } from "../support/phone.ts";

/** Each store talks to the bundle's own worker, in a page of its own, on Chromium's real private files. */
async function newPlace() {
  const [origin, context] = [await serveBundle(), await launchChromium()];
  const script = `/assets/${readdirSync("build/android/assets").find((name) => name.startsWith("worker-"))}`;
  return async () => {
    const page = await context.newPage();
    await page.goto(`${origin}/licenses.txt`);
    const worker = await page.evaluateHandle((url) => new Worker(url, { type: "module" }), script);
    const ask = (to, statement) =>
      new Promise((resolve) => {
        to.onmessage = ({ data }) => resolve(data);
        to.postMessage(statement);
      });
    const store = await openWasmStore({
      ask: (statement) => worker.evaluate(ask, statement),
      stop: () => page.close(),
    });
    return Object.assign(store, { page });
  };
}

describe.skipIf(lacksChromium())("the store on WebAssembly", () => {
  storeContract(newPlace, { isShared: false });

  test("a page that is killed in a large write leaves none of it", async () => {
    const open = await newPlace();
    const store = await open();
    const ids = Array.from({ length: 20 }, (_, index) => String(index));
    const filling = (letter) => letter.repeat(1_000_000);
    await store.write(async ({ keys }) => {
      for (const id of ids) await keys.set(id, filling("a"));
    });
    // More than SQLite's cache holds, so that changed pages are in the file.
    const killed = store.write(async ({ keys }) => {
      for (const id of ids) await keys.set(id, filling("b"));
      await store.page.close();
    });
    await expect(killed).rejects.toThrow("closed");
    const areWhole = await (await open()).read(({ keys }) =>
      Promise.all(ids.map(async (id) => (await keys.get(id)) === filling("a"))),
    );
    expect(areWhole).toEqual(ids.map(() => true));
  });

  test("a second page that cannot have the files leaves them whole", async () => {
    const open = await newPlace();
    const first = await open();
    await first.write(({ keys }) => keys.set("a", "b"));
    await expect(open()).rejects.toThrow("Access Handle");
    await first.close();
    expect(await (await open()).read(({ keys }) => keys.get("a"))).toBe("b");
  });
});
