import { execFileSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { describe, expect, test } from "vitest";
import { file } from "../support/calendars.ts";
import { lacks } from "../support/needs.ts";
import { Site } from "../support/site.ts";

const text = file("@d 1/12/2026|@st 12:00|a|b|c");
const withMetrics = { LINCAL_METRICS_PORT: "0" };

function earliestAlarm(site) {
  const store = new Sqlite(join(site.home, "lincal.sqlite"), { readonly: true });
  const alarmAt = store.prepare("select min(alarm_at) from subscriptions").pluck().get();
  store.close();
  return alarmAt;
}

test("metrics tell lateness, depth and failures, on their own port only", async () => {
  const site = await Site.serving(text, "2026-12-01T11:00:42Z", withMetrics);
  await site.recipient();
  await expect.poll(site.push.bodies).toEqual(["a"]);
  site.push.answers.push([503]);
  await site.recipient();
  await expect
    .poll(() => site.metrics())
    .toMatchObject({
      'lincal_attempts_total{channel="push",outcome="sent"}': 1,
      'lincal_attempts_total{channel="push",outcome="failed"}': 1,
      'lincal_lateness_seconds_sum{channel="push"}': 42,
      'lincal_queue_depth{channel="push",state="retrying"}': 1,
    });
  expect((await site.client()("GET", "/metrics")).text).not.toContain("lincal_");
});

test("an edit and an unsubscribe count, although the pushes were encrypted before them", async () => {
  const site = await Site.serving(text, "2026-12-01T10:00Z", withMetrics);
  const stays = await site.recipient();
  const leaves = await site.recipient();
  const preparedCount = async () => (await site.metrics()).lincal_prepared_pushes;
  function preparedCountAt(time) {
    site.stepTo(time);
    return preparedCount();
  }
  // An alarm that is set within its last five minutes may be passed over, so both are set first.
  await expect.poll(() => earliestAlarm(site)).toBe(Date.parse("2026-12-01T11:00Z"));
  await expect.poll(() => preparedCountAt("2026-12-01T10:57Z")).toBe(2);

  await leaves.call("DELETE", `/api/subscriptions/${leaves.id}`);
  site.replace("calendar.txt", text.replace("\na\n", "\nmended\n").replace("Small", "Big"));
  await expect
    .poll(async () => (await stays.call("GET", `/api/subscriptions/${stays.id}`)).json.description)
    .toBe("Big things");
  site.stepTo("2026-12-01T11:00Z");
  await expect.poll(site.push.bodies).toEqual(["mended"]);

  const unused = await preparedCount();
  await expect.poll(() => preparedCountAt("2026-12-02T10:57Z")).toBe(unused + 1);
  site.stepTo("2026-12-02T11:00Z");
  await expect.poll(site.push.bodies).toEqual(["mended", "b"]);
  expect(await preparedCount()).toBe(unused);
  expect(site.push.pushes.map(({ path }) => path)).toEqual([stays.path, stays.path]);
});

// A limit on the size of files fails a write as a full disk does, and can be lifted while the
// process runs.
describe.skipIf(lacks(["prlimit"], "util-linux"))("on a full disk", () => {
  test("the server says so, repeats nothing, and goes on when there is room", async () => {
    const site = await Site.serving(text);
    const { call, id } = await site.recipient();
    await expect.poll(site.push.bodies).toEqual(["a"]);
    const limit = (bytes) =>
      execFileSync("prlimit", [`--pid=${site.server.child.pid}`, `--fsize=${bytes}:`]);
    const logBytes = () => statSync(join(site.home, "lincal.sqlite-wal")).size;
    // The disk fills up between sending and recording.
    site.push.onPush = () => limit(logBytes());
    site.stepTo("2026-12-02T11:00Z");
    await expect.poll(() => site.server.stderr).toMatch(/disk .* full/);
    site.push.onPush = () => {};
    expect(await call("PATCH", `/api/subscriptions/${id}`, { quiet: true })).toMatchObject({
      status: 507,
    });
    expect((await call("GET", `/api/subscriptions/${id}`)).status).toBe(200);
    expect((await call("GET", "/healthz")).status).toBe(503);

    site.setClock("2026-12-03T11:00Z");
    limit("unlimited");
    await expect.poll(site.push.bodies).toEqual(["a", "b", "c"]);
    expect((await site.server.stop()).code).toBe(0);
    const store = new Sqlite(join(site.home, "lincal.sqlite"));
    expect(store.pragma("integrity_check", { simple: true })).toBe("ok");
    store.close();
  });

  test("a backup says so, and leaves no half file", async () => {
    const site = await Site.serving(text);
    site.wrapper = ["prlimit", "--fsize=40000"];
    expect(await site.run("backup", "x")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("no room"),
    });
    expect(readdirSync(site.folder).sort()).toEqual(["calendar.txt", "clock", "home"]);
  });
});
