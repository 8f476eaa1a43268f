import { sql } from "kysely";
import { expect, onTestFinished, test } from "vitest";
import { openSqliteStore } from "../../src/store/sqlite/sqlite-store.ts";
import { scratchFolder } from "../support/folders.ts";
import { storeContract } from "./contract.ts";

storeContract(() => {
  const folder = scratchFolder();
  return async () => {
    const store = await openSqliteStore(folder);
    onTestFinished(() => store.close());
    return store;
  };
});

async function openedTwice() {
  const folder = scratchFolder();
  const stores = [await openSqliteStore(folder), await openSqliteStore(folder)];
  for (const store of stores) onTestFinished(() => store.close());
  return stores;
}

test("writes for recipients share a commit, and none returns before it", async () => {
  const [store, other] = await openedTwice();
  const seenByOther = () => other.read(({ keys }) => keys.startingWith("key"));
  const first = store.write(({ keys }) => keys.set("key 1", ""), ["a"]).then(seenByOther);
  const second = store.write(
    async ({ keys }) => {
      await keys.set("key 2", "");
      return seenByOther();
    },
    ["b"],
  );
  expect(await second).toEqual([]);
  expect(await first).toHaveLength(2);
});

test("if an error undoes a shared commit, none of its writes reports success", async () => {
  const [store] = await openedTwice();
  const outcomes = await Promise.allSettled([
    store.write(({ keys }) => keys.set("key", ""), ["a"]),
    store.transaction(["b"], ({ db }) =>
      sql`insert or rollback into keys values ('key', '')`.execute(db),
    ),
  ]);
  expect(outcomes.map(({ status }) => status)).toEqual(["rejected", "rejected"]);
  expect(await store.read(({ keys }) => keys.get("key"))).toBeUndefined();
});
