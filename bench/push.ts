import { type ChildProcess, execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { Agent } from "node:https";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { generateVAPIDKeys, sendNotification } from "web-push";
import { calendarText, inScratchFolder, lincal, percentile, plainEnv } from "./measure.ts";
import type { Expectation, Tally } from "./push-sink.ts";
import { type Device, newDevices, seedStore } from "./push-store.ts";

export interface PushOptions {
  readonly recipients: number;
  /** How long the sink takes to answer. */
  readonly delayMs: number;
}

export interface PushResult extends PushOptions {
  readonly seconds: number;
  readonly perSecond: number;
  readonly baselinePerSecond: number;
  readonly ratio: number;
  readonly lost: number;
  readonly repeated: number;
  readonly peakRssMb: number;
  /** Of a share link's page and JSON, read throughout. */
  readonly pageP99Ms: number;
}

const dueAt = Date.parse("2090-01-01T08:30Z");
const limitMs = 600_000;
/** The baseline's rate is steady, so it is taken from this many messages at most. */
const maxBaseline = 3000;

async function ask(sink: ChildProcess, message: Expectation | "tally"): Promise<Tally> {
  sink.send(message);
  return (await once(sink, "message"))[0];
}

/** Every recipient's first entry falls due at one instant, in a real `lincal serve`. */
export function push(options: PushOptions): Promise<PushResult> {
  return inScratchFolder(async (folder) => {
    const certificate =
      "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout key.pem -out cert.pem -subj /CN=sink -addext subjectAltName=IP:127.0.0.1";
    execFileSync("openssl", certificate.split(" "), { cwd: folder, stdio: "ignore" });
    const sink = fork(new URL("sink.js", import.meta.url), { cwd: folder, env: plainEnv, timeout: 2 * limitMs });
    try {
      const origin = `https://127.0.0.1:${(await once(sink, "message"))[0]}`;
      const devices = newDevices(origin, options.recipients);
      const baselinePerSecond = await baselineRate(folder, sink, devices.slice(0, maxBaseline), options);
      const result = await rush(folder, sink, devices, options);
      return { ...options, ...result, baselinePerSecond, ratio: result.perSecond / baselinePerSecond };
    } finally {
      sink.kill();
    }
  });
}

async function baselineRate(
  folder: string,
  sink: ChildProcess,
  devices: readonly Device[],
  { delayMs }: PushOptions,
): Promise<number> {
  await ask(sink, { count: 0, delayMs, samples: {} });
  const agent = new Agent({ keepAlive: true, ca: readFileSync(join(folder, "cert.pem")) });
  const vapidDetails = { subject: "mailto:bench@example.org", ...generateVAPIDKeys() };
  const waiting = devices.values();
  async function sendOn(): Promise<void> {
    for (const { endpoint, ...keys } of waiting)
      await sendNotification({ endpoint, keys }, "x".repeat(250), { agent, vapidDetails });
  }
  const start = performance.now();
  await Promise.all(Array.from({ length: 32 }, sendOn));
  agent.destroy();
  return devices.length / ((performance.now() - start) / 1000);
}

async function rush(
  folder: string,
  sink: ChildProcess,
  devices: readonly Device[],
  { delayMs }: PushOptions,
): Promise<Omit<PushResult, keyof PushOptions | "ratio" | "baselinePerSecond">> {
  const path = join(folder, "calendar");
  writeFileSync(
    path,
    calendarText(24, "door", "01/01/2090").replace("@begin", "@zone UTC\n@setDateDisplayMode showAll\n@begin"),
  );
  const { library, token } = await seedStore(folder, path, devices);
  const sampled = devices.filter((_device, index) => index % 500 === 0);
  await ask(sink, {
    count: devices.length,
    delayMs,
    samples: Object.fromEntries(sampled.map((device) => [new URL(device.endpoint).pathname, device])),
  });

  writeFileSync(
    join(folder, "shift.cjs"),
    'const now = Date.now; let shift = 0; Date.now = () => now() + shift; process.on("message", (ms) => { shift = ms; }).channel?.unref();',
  );
  const env = {
    ...plainEnv,
    LINCAL_HOME: folder,
    LINCAL_ALLOWED_NETWORKS: "127.0.0.1/32",
    LINCAL_REQUESTS_PER_MINUTE: "100000",
    NODE_EXTRA_CA_CERTS: "cert.pem",
  };
  const execArgv = ["--require", "./shift.cjs", ...(process.env.SERVER_FLAGS?.split(" ") ?? [])];
  const server = fork(lincal, ["serve", path, "--port", "0", "--background"], {
    cwd: folder,
    env,
    execArgv,
    stdio: ["ignore", "pipe", "ignore", "ipc"],
    timeout: limitMs,
  });
  const exited = once(server, "exit");
  try {
    const { origin } = new URL(
      String((await once(server.stdout ?? server, "data", { signal: AbortSignal.timeout(60_000) }))[0]),
    );
    while (
      server.exitCode === null &&
      (await library.store.read((tables) => tables.subscriptions.nextAlarmAt())) !== dueAt
    )
      await sleep(200);
    await library.store.close();
    // Further off than the server's longest timer, so that it wakes by itself.
    const start = Date.now() + 6000;
    server.send(dueAt - start);
    await sleep(start - Date.now());

    let isOver = false;
    const over = Promise.race([once(sink, "message"), exited]).then(() => {
      isOver = true;
    });
    const pageMs: number[] = [];
    for (let turn = 0; !isOver; turn++) {
      const asked = performance.now();
      await (await fetch(`${origin}${turn % 2 ? "/c" : "/api/calendars"}/${token}`)).text();
      pageMs.push(performance.now() - asked);
      await Promise.race([over, sleep(100)]);
    }
    const peakRssMb = Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${server.pid}/status`, "utf8"))?.[1]) / 1024;
    server.kill();
    await exited;

    const { distinct, repeated, bodies, lastAt } = await ask(sink, "tally");
    if (bodies.filter((body) => JSON.parse(body).notification.body === "The door 0").length < sampled.length)
      throw new Error("A sampled push did not decrypt to its entry.");
    const seconds = (lastAt - start) / 1000;
    return {
      seconds,
      perSecond: distinct / seconds,
      lost: devices.length - distinct,
      repeated,
      peakRssMb,
      pageP99Ms: percentile(pageMs, 0.99),
    };
  } finally {
    server.kill("SIGKILL");
  }
}
