import { expect, test } from "vitest";

const source = {
  id: "s",
  kind: "file",
  location: "'; drop table sources; --",
  revisionId: "r1",
  fingerprint: null,
  checkedAt: 2e12,
  refreshAt: null,
  failures: 0,
  shareToken: "t",
  ownerId: null,
  editHash: null,
  sizeBytes: 5e9,
  problem: null,
};
const revision = { calendar: { title: "雪 🎄", entries: [] }, removed: [], nextEntryId: 1 };
const subscription = {
  id: "sub",
  recipientId: "me",
  sourceId: "s",
  addedOn: "2026-12-01",
  isShared: true,
  title: null,
  zone: null,
  destinationIds: ["d"],
  settings: { quiet: true },
  announced: new Map([
    [1, 10],
    [2, 11],
    [4, 11],
    [3, -5],
  ]),
  opened: new Map(),
  alarmAt: 2e12,
};
const key = { subscriptionId: "sub", destinationId: "d" };
const queue = { ...key, channel: "stdout", dueAt: 5, holder: null, failures: 0 };
const delivery = (id) => ({ ...key, id, entryId: 1, day: 1, revisionId: "r1", state: "queued" });

async function filled(open) {
  const store = await open();
  await store.write(async (tables) => {
    await tables.sources.insert(source);
    await tables.revisions.insert({ id: "r1", sourceId: "s", createdAt: 1, text: null }, revision);
    await tables.recipients.insert({
      id: "me",
      secretHash: null,
      isZoneChosen: false,
      zone: "UTC",
      language: "en",
      defaults: {},
    });
    await tables.subscriptions.insert(subscription);
    await tables.deliveries.insert(["z", "a", "m"].map(delivery));
    await tables.queues.insert([queue]);
  });
  return store;
}

/** `newPlace()` returns a function that opens one and the same store, as separate processes would. */
export function storeContract(newPlace) {
  test("what is written is there after reopening", async () => {
    const open = await newPlace();
    await (await filled(open)).close();
    const found = await (await open()).read(async (tables) => [
      await tables.sources.at(source),
      await tables.revisions.get("r1"),
      await tables.subscriptions.get("sub"),
      await tables.queues.get(key),
    ]);
    expect(found).toEqual([source, revision, subscription, queue]);
  });

  test("a write that fails leaves nothing", async () => {
    const store = await filled(await newPlace());
    const failing = store.write(async (tables) => {
      await tables.subscriptions.delete("sub");
      throw new Error("no");
    });
    await expect(failing).rejects.toThrow("no");
    expect(await store.read((tables) => tables.deliveries.queuedIn(key))).toHaveLength(3);
  });

  test("deliveries keep their order, and a sent one cannot be queued again", async () => {
    const store = await filled(await newPlace());
    const queued = await store.write(async (tables) => {
      await tables.deliveries.finish(["z"], "sent", 9);
      await tables.deliveries.insert(["z", "b"].map(delivery));
      return tables.deliveries.queuedIn(key);
    });
    expect(queued.map(({ id }) => id)).toEqual(["a", "m", "b"]);
  });

  test("alarms and queues are due from their instant on", async () => {
    const store = await filled(await newPlace());
    await store.write(async ({ subscriptions, queues }) => {
      expect([
        await subscriptions.due(2e12 - 1, 9),
        await queues.due("stdout", 4, 9),
        await queues.due("desktop", 5, 9),
      ]).toEqual([[], [], []]);
      expect([await subscriptions.due(2e12, 9), await queues.due("stdout", 5, 9)]).toEqual([[subscription], [queue]]);
      expect([await subscriptions.nextAlarmAt(), await queues.nextDueAt("stdout")]).toEqual([2e12, 5]);
    });
  });

  test("only one of two racing leases wins, until it is released", async () => {
    const store = await filled(await newPlace());
    const lease = (holder) =>
      store.write(async ({ queues }) => {
        const [due] = await queues.due("stdout", 5, 1);
        if (due) await queues.update(due, { holder });
        return due ? [holder] : [];
      });
    const winners = (await Promise.all([lease("x"), lease("y")])).flat();
    expect(await store.read(({ queues }) => queues.holders())).toEqual(winners);
    await store.write(({ queues }) => queues.release(winners[0]));
    expect(await lease("z")).toEqual(["z"]);
  });

  test("an old revision stays as long as a delivery needs it", async () => {
    const store = await filled(await newPlace());
    await store.write(async ({ sources, revisions, deliveries }) => {
      await revisions.insert({ id: "r2", sourceId: "s", createdAt: 1, text: null }, revision);
      await sources.update("s", { revisionId: "r2" });
      await revisions.prune("s", 1);
      expect(await revisions.get("r1")).toEqual(revision);
      await deliveries.delete(["z", "a", "m"]);
      await revisions.prune("s", 1);
      expect([await revisions.get("r1"), await revisions.get("r2")]).toEqual([undefined, revision]);
    });
  });

  test("another process sees a sender while it lives, and hears its signal", async () => {
    const open = await newPlace();
    const [first, second] = [await open(), await open()];
    const id = await first.joinSenders();
    expect(await second.livingSenders()).toEqual([id]);
    await new Promise((resolve) => {
      second.onSignal(resolve);
      first.signal();
    });
    await first.close();
    expect(await second.livingSenders()).toEqual([]);
  });
}
