import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { type Logger, pino } from "pino";
import type { Host } from "../api/context.ts";
import { pushChannel } from "../channels/push/channel.ts";
import { isUsableAddress, knownPushServices } from "../channels/push/services.ts";
import { isLocalContact, vapidKeys } from "../channels/push/vapid.ts";
import { newSecret } from "../library/ids.ts";
import { serverKey } from "../library/keys.ts";
import type { Channels } from "../library/ports.ts";
import { createApp } from "./app.ts";
import { bindingsOf } from "./client.ts";
import type { Network } from "./network.ts";
import { rateLimits } from "./rate-limits.ts";
import type { ServerSettings } from "./settings.ts";
import { readWebFiles } from "./web-files.ts";

/** How long requests under way may take to finish at a stop. */
const stopGraceMs = 5000;
const uploadTimeoutMs = 3_600_000;

export interface ServerOptions {
  readonly network: Network;
  readonly settings: ServerSettings;
  readonly webFolder: string;
  /** All but push, which only a server has. */
  readonly otherChannels: Channels;
  isSchedulerHealthy(): boolean;
}

export interface RunningServer {
  /** Where people reach it. */
  readonly origin: string;
  readonly authorKey: string;
  readonly channels: Channels;
  readonly log: Logger;
  stop(): Promise<void>;
}

export async function startServer({
  network,
  settings,
  webFolder,
  otherChannels,
  isSchedulerHealthy,
}: ServerOptions): Promise<RunningServer> {
  const log = pino(
    { level: settings.logLevel, base: null, formatters: { level: (level) => ({ level }) } },
    process.stderr,
  );
  const { library, guarded: http } = network;
  const keys = await vapidKeys(library);
  const contact = settings.contact ?? (settings.publicUrl?.startsWith("https:") ? settings.publicUrl : null);
  if (contact && isLocalContact(contact))
    log.warn("Apple devices get no pushes while the contact is at localhost. Set LINCAL_CONTACT to your mail address.");

  const authorKey = settings.authorKey ?? (await serverKey(library, "author", newSecret));
  const pushServices = [...knownPushServices, ...settings.pushServices];
  const channels: Channels = new Map([
    ...otherChannels,
    ["push", pushChannel({ http, clock: library.clock, keys, contact })],
  ]);
  const host: Host = {
    library,
    channels,
    quotas: settings,
    addresses: { channels: settings.webChannels, askToConfirm: network.mail.askToConfirm },
    authors: { key: authorKey, isOpen: settings.publishing === "open" },
    push: { publicKey: keys.publicKey, isUsable: (address) => isUsableAddress(pushServices, address) },
    limit: rateLimits(settings),
    onError: (err) => log.error({ err }, "request failed"),
  };
  const isHealthy = (): Promise<boolean> =>
    library.store.read(({ keys }) => keys.get("vapid")).then(isSchedulerHealthy, () => false);
  const app = createApp({ host, files: readWebFiles(webFolder), log, isHealthy });

  const server = createServer(
    getRequestListener((request, { incoming }) =>
      app.fetch(request, bindingsOf(incoming as IncomingMessage, settings.publicUrl)),
    ),
  );
  // Node gives a request five minutes, which a large bundle on a slow line needs more than.
  server.requestTimeout = uploadTimeoutMs;
  await once(server.listen(settings.port, settings.host), "listening");
  const { port } = server.address() as AddressInfo;
  const hostname = /^(?:127\.0\.0\.1|0\.0\.0\.0|::1?)$/.test(settings.host)
    ? "localhost"
    : settings.host.replace(/^.*:.*$/, "[$&]");

  return {
    origin: settings.publicUrl ?? `http://${hostname}:${port}`,
    authorKey,
    channels,
    log,
    async stop() {
      const timer = setTimeout(() => server.closeAllConnections(), stopGraceMs);
      await new Promise((resolve) => server.close(resolve));
      clearTimeout(timer);
    },
  };
}
