import { type ChildProcess, execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { inScratchFolder, plainEnv } from "./measure.ts";
import { bareRate, baselineRate } from "./push-baselines.ts";
import { ask, type RushOptions, type RushResult, rush } from "./push-rush.ts";
import { limitMs } from "./push-server.ts";
import { type Device, newDevices } from "./push-store.ts";

export interface PushResult extends Omit<RushOptions, "databaseUrl">, RushResult {
  readonly baselinePerSecond: number;
  readonly ratio: number;
  readonly barePerSecond: number;
  readonly bareRatio: number;
}

/** Runs `work` in a scratch folder, with a sink and with devices whose endpoints are on it. */
function withSink<Result>(
  deviceCount: number,
  work: (folder: string, sink: ChildProcess, devices: readonly Device[]) => Promise<Result>,
): Promise<Result> {
  return inScratchFolder(async (folder) => {
    const certificate =
      "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes " +
      "-keyout key.pem -out cert.pem -subj /CN=sink -addext subjectAltName=IP:127.0.0.1";
    execFileSync("openssl", certificate.split(" "), { cwd: folder, stdio: "ignore" });
    const sink = fork(new URL("sink.js", import.meta.url), {
      cwd: folder,
      env: plainEnv,
      timeout: 2 * limitMs,
    });
    try {
      const origin = `https://127.0.0.1:${(await once(sink, "message"))[0]}`;
      return await work(folder, sink, newDevices(origin, deviceCount));
    } finally {
      sink.kill();
    }
  });
}

/** Measures a rush beside web-push and beside bare sending, all to the same sink. */
export function push(options: RushOptions): Promise<PushResult> {
  return withSink(options.recipients, async (folder, sink, devices) => {
    const { databaseUrl: _secret, ...shown } = options;
    await ask(sink, { count: 0, delayMs: options.delayMs, samples: {} });
    const baselinePerSecond = await baselineRate(folder, devices);
    const bareCount = options.delayMs > 0 ? 2560 : 20_000;
    const barePerSecond = await bareRate(folder, devices[0] as Device, bareCount);
    const result = await rush(folder, sink, devices, options);
    return {
      ...shown,
      ...result,
      baselinePerSecond,
      ratio: result.perSecond / baselinePerSecond,
      barePerSecond,
      bareRatio: barePerSecond / baselinePerSecond,
    };
  });
}

/**
 * Measures the same rush with one process and with several. The sink is so slow that each process
 * is limited by its requests in flight, as on a machine of its own, and not by the shared cores.
 */
export async function scaling(
  databaseUrl: string,
  processCount: number,
): Promise<[one: RushResult, many: RushResult]> {
  const options = { recipients: 6144, delayMs: 6000, isCold: true, hasEcho: false, databaseUrl };
  const measure = (workers: number): Promise<RushResult> =>
    withSink(options.recipients, (...rig) => rush(...rig, { ...options, workers }));
  return [await measure(0), await measure(processCount - 1)];
}
