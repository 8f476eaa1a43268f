import { timerAlarms } from "../../src/alarms/timers.ts";
import { FakeClock } from "../support/fake-clock.ts";
import { alarmContract } from "./contract.ts";

alarmContract(() => {
  const clock = new FakeClock("2026-12-01T00:00Z");
  return { clock, open: timerAlarms(clock), pass: (ms) => clock.advance(ms) };
});
