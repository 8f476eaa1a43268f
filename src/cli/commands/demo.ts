import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { systemClock } from "../../alarms/system-clock.ts";
import { systemDesktop } from "../../channels/desktop/system.ts";
import { minuteMs } from "../../format/days.ts";
import type { ChannelName } from "../../library/model.ts";
import { clockAt } from "../../schedule/zones.ts";
import { note, t } from "../output.ts";
import { demoCalendar } from "../samples.ts";
import { systemZone } from "../system-zone.ts";
import { run } from "./run.ts";

/** Runs in a folder of its own, so that it starts from the first entry each time and touches nothing real. */
export async function demo(): Promise<void> {
  const home = mkdtempSync(join(tmpdir(), "lincal-demo-"));
  process.env.LINCAL_HOME = home;
  try {
    const path = join(home, "demo.lincal");
    const [zone, now] = [systemZone(), systemClock.now()];
    writeFileSync(path, demoCalendar(clockAt(zone, now).date, clockAt(zone, now + 2 * minuteMs)));
    note(t("demo.started", { path }));
    const channels: ChannelName[] = (await systemDesktop().isPresent()) ? ["desktop", "terminal"] : ["terminal"];
    await run([path], { via: channels.map((channel) => ({ channel, address: "" })) });
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}
