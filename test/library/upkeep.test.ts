import { expect, test } from "vitest";
import { clearSome } from "../../src/library/housekeeping.ts";
import { createRecipient, recipientWithSecret } from "../../src/library/recipients.ts";
import { addUpload } from "../../src/library/uploads.ts";
import { file } from "../support/calendars.ts";
import { via, World } from "../support/world.ts";

const dayMs = 86_400_000;

async function clearAt(world, time) {
  await world.news(time);
  while (await clearSome(world.library, { keepDeliveriesMs: 90 * dayMs, keepRecipientsMs: 400 * dayMs }));
}

test("finished deliveries are cleared after their time, and nothing is announced again", async () => {
  const world = await World.at("2026-12-01T12:00Z");
  await world.add(file("@d 1/12/2026|a|b"));
  await world.news();
  await world.news("2026-12-02T12:00Z");
  await clearAt(world, "2027-03-02T00:00Z");
  const left = await world.library.store.read(({ deliveries }) => deliveries.ofSubscription(world.own.subscriptionId));
  expect(left.map(({ entryId }) => entryId)).toEqual([2]);
  await world.set({ via: via("stdout", "terminal") });
  expect(await world.news()).toEqual([]);
});

test("a recipient is abandoned only with no visit, no notification and none to come", async () => {
  const world = await World.at("2026-12-01T12:00Z");
  const people = {};
  for (const [name, date] of Object.entries({
    gone: "1/12/2026",
    visits: "1/12/2026",
    reads: "1/6/2027",
    waits: "1/1/2030",
  })) {
    const secret = await createRecipient(world.library, { zone: "UTC", language: "en" });
    const { id } = await recipientWithSecret(world.library, secret);
    await addUpload(world.library, id, new Blob([file(`@d ${date}|x`)]), { via: via("stdout") });
    people[name] = { id, secret };
  }
  await world.news("2027-06-01T12:00Z");
  await recipientWithSecret(world.library, people.visits.secret);
  await clearAt(world, "2028-02-01T00:00Z");
  await world.library.store.read(async ({ recipients, sources }) => {
    const ids = ["me", people.visits.id, people.reads.id, people.waits.id];
    expect((await recipients.getMany([people.gone.id, ...ids])).map(({ id }) => id)).toEqual(ids);
    expect(await sources.ofKind("upload")).toHaveLength(3);
  });
});

test("a lease whose commit went through unanswered is given up, and sent once", async () => {
  const world = await World.at("2026-11-30T12:00Z");
  await world.add(file("@d 1/12/2026|a"));
  await world.news();
  const { store } = world.library;
  store.write = async (...what) => {
    delete store.write;
    await store.write(...what);
    throw new Error("The connection broke.");
  };
  await expect(world.news("2026-12-01T12:00Z")).rejects.toThrow("broke");
  expect([await store.read(({ queues }) => queues.holders()), world.sent]).toEqual([[expect.any(String)], []]);
  expect([await world.news(), await world.news()]).toEqual([["a"], []]);
});
