import fc from "fast-check";
import { expect, test } from "vitest";
import { changeLocale } from "../../src/library/recipients.ts";
import { file } from "../support/calendars.ts";
import { World } from "../support/world.ts";

// The model works in hours from midnight UTC on 1 December, in zones with no clock change.
const start = Date.parse("2026-12-01T00:00Z");
const hourMs = 3_600_000;
const offsets = { UTC: 0, "Asia/Tokyo": 9, "Pacific/Honolulu": -10 };

const day = fc.oneof({ weight: 9, arbitrary: fc.integer({ min: -3, max: 10 }) }, fc.integer({ min: -200, max: -175 }));
const hour = fc.constantFrom(0, 6, 12, 23);
const pick = fc.nat(50);
const step = fc.oneof(
  fc.tuple(fc.constant("add"), day, hour),
  fc.tuple(fc.constantFrom("delete", "restore", "reword", "restart", "reverse", "break", "flip", "fail"), pick),
  fc.tuple(fc.constantFrom("delete", "restore", "reword"), pick),
  fc.tuple(fc.constant("move"), pick, day),
  fc.tuple(fc.constant("retime"), pick, hour),
  fc.tuple(fc.constant("clock"), fc.integer({ min: -30, max: 60 })),
  fc.tuple(fc.constant("earliest"), fc.constantFrom(null, 8, 20)),
  fc.tuple(fc.constant("zone"), fc.constantFrom(...Object.keys(offsets))),
);

/** The table of edits in docs/receiving.md, written down again for entries whose identity the test knows. */
class Model {
  entries = [];
  now = 0;
  zone = "UTC";
  earliest = null;
  isOn = true;

  get present() {
    return this.entries.filter((entry) => !entry.isDeleted);
  }

  hasBegun(dayIndex, time) {
    return dayIndex * 24 - offsets[this.zone] <= time;
  }

  takeDue() {
    const isOwed = ({ day, announcedOn, movedAt }) =>
      announcedOn === undefined || (day !== announcedOn && (day - announcedOn > 180 || !this.hasBegun(day, movedAt)));
    const hasCome = (entry) =>
      entry.day * 24 + Math.max(entry.hour, this.earliest ?? 0) - offsets[this.zone] <= this.now;
    const due = this.isOn ? this.present.filter((entry) => isOwed(entry) && hasCome(entry)) : [];
    for (const entry of due) entry.announcedOn = entry.day;
    return due.map(({ text }) => text);
  }

  text(isReversed) {
    const lines = this.present.map(
      ({ day, hour, text }) =>
        `@d ${new Date(start + day * 24 * hourMs).toISOString().slice(0, 10)}|@t ${hour}|${text}`,
    );
    return file((isReversed ? lines.reverse() : lines).join("|"));
  }
}

async function apply(world, model, [kind, first, second]) {
  const from = kind === "restore" ? model.entries.filter((entry) => entry.isDeleted) : model.present;
  const entry = from[first % from.length] ?? {};
  const actions = {
    add: () => model.entries.push({ text: `entry ${model.entries.length}`, day: first, hour: second }),
    delete: () => Object.assign(entry, { isDeleted: true }),
    restore: () => Object.assign(entry, { isDeleted: false }),
    reword: () => Object.assign(entry, { text: `${entry.text}!` }),
    retime: () => Object.assign(entry, { hour: second }),
    move: () => entry.day === second || Object.assign(entry, { day: second, movedAt: model.now }),
    reverse: () => {},
    break: () => world.edit(first % 2 ? null : "@title"),
    restart: () => world.stop().then(() => world.start()),
    clock: () => world.clock.set(start + Object.assign(model, { now: model.now + first }).now * hourMs),
    zone: () => changeLocale(world.library, "me", { deviceZone: Object.assign(model, { zone: first }).zone }),
    flip: () => world.set({ notifications: Object.assign(model, { isOn: !model.isOn }).isOn }),
    earliest: () =>
      world.set({ earliest: Object.assign(model, { earliest: first }).earliest && `${first}:00`.padStart(5, "0") }),
    fail: () => {
      const answers = [{ kind: "away" }];
      world.answers.stdout = () => answers.shift();
    },
  };
  await actions[kind]();
  if (kind !== "break") await world.edit(model.text(kind === "reverse"));
}

test("under edits, settings, restarts and clock steps, nothing is lost, early or repeated", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(day, hour), { maxLength: 6 }),
      fc.array(step, { minLength: 10, maxLength: 30 }),
      async (first, steps) => {
        const model = new Model();
        model.entries = first.map(([day, hour], index) => ({ text: `entry ${index}`, day, hour }));
        const world = await World.at("2026-12-01T00:00Z", "UTC");
        await world.add(model.text());
        for (const each of [["reverse"], ...steps, ["clock", 600], ["flip"], ["flip"]]) {
          await apply(world, model, each);
          const sent = await world.news();
          // A destination that was away is tried again at any change of the settings.
          await world.set({ quiet: false });
          expect([...sent, ...(await world.news())].sort()).toEqual(model.takeDue().sort());
        }
        expect(new Set(world.sent.map(({ id }) => id)).size).toBe(world.sent.length);
        await world.stop();
      },
    ),
    { numRuns: fc.readConfigureGlobal().numRuns / 2 },
  );
});
