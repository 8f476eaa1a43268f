import { describe, expect, test } from "vitest";
import { timerAlarms } from "../../src/alarms/timers.ts";
import { FakeClock } from "../support/fake-clock.ts";

describe.each([["timers", timerAlarms]])("alarms on %s", (_name, alarmsOn) => {
  function open() {
    const clock = new FakeClock("2026-12-01T00:00Z");
    const start = clock.now();
    const fired = [];
    return { clock, start, fired, alarms: alarmsOn(clock)((key) => fired.push([key, clock.now() - start])) };
  }

  test("set replaces, cancel removes, and a past instant fires at once", async () => {
    const { clock, start, fired, alarms } = open();
    alarms.set("moved", start + 1000);
    alarms.set("moved", start + 61_001);
    alarms.set("cancelled", start + 1000);
    alarms.cancel("cancelled");
    alarms.set("past", start - 1);
    await clock.advance(120_000);
    expect(fired).toEqual([
      ["past", 0],
      ["moved", 61_001],
    ]);
  });

  test("a step back of the clock does not make one fire early", async () => {
    const { clock, start, fired, alarms } = open();
    alarms.set("a", start + 1000);
    clock.set(start - 60_000);
    await clock.advance(120_000);
    expect(fired).toEqual([["a", 1000]]);
  });

  test("a wait of years ends within 30 s of waking from sleep", async () => {
    const { clock, start, fired, alarms } = open();
    alarms.set("far", start + 1e12);
    await clock.advance(60_000);
    expect(fired).toEqual([]);
    clock.set(start + 1e12);
    await clock.advance(30_000);
    expect(fired).toHaveLength(1);
  });
});
