import { fileURLToPath } from "node:url";
import { systemDesktop } from "../../channels/desktop/system.ts";
import { isLocalHost } from "../../format/link.ts";
import type { Library } from "../../library/ports.ts";
import { problemText } from "../../library/problem-text.ts";
import type { Scheduler } from "../../library/scheduler.ts";
import { sharedHeader, shareSource } from "../../library/sharing.ts";
import type { Network } from "../../server/network.ts";
import { type RunningServer, type ServerOptions, startServer } from "../../server/server.ts";
import type { ServerSettings } from "../../server/settings.ts";
import { sourceAddress, sourceFailure } from "../adding.ts";
import { allChannels, notifying, type Reporter, stopRequest } from "../notifier.ts";
import { withNetwork } from "../online.ts";
import { Failure, note, print, t } from "../output.ts";

export interface ServeFlags {
  readonly port?: number;
  readonly host?: string;
  readonly background?: boolean;
}

export function serve(sources: readonly string[], flags: ServeFlags): Promise<void> {
  return withNetwork((network, settings) => serveOn(network, settings, sources, flags));
}

export async function serveOn(
  network: Network,
  configured: ServerSettings,
  sources: readonly string[],
  { background = false, ...flags }: ServeFlags,
): Promise<void> {
  const { library } = network;
  const settings = { ...configured, ...flags };
  const tokens: string[] = [];
  for (const name of sources) {
    const address = await sourceAddress(library, name);
    tokens.push(
      await shareSource(library, address).catch((error: unknown) => Promise.reject(sourceFailure(name, error))),
    );
  }

  let scheduler: Scheduler | undefined;
  const stopped = stopRequest();
  const server = await listening({
    network,
    settings,
    webFolder: fileURLToPath(new URL("../web", import.meta.url)),
    otherChannels: allChannels(network, { isBackground: background }),
    isSchedulerHealthy: () => scheduler?.isHealthy ?? false,
  });
  try {
    await notifying(
      network,
      { channels: server.channels, reporter: logReporter(server), fetchesAll: false },
      async (notifier) => {
        ({ scheduler } = notifier);
        await printLinks(library, server, tokens, background);
        await stopped;
      },
    );
  } finally {
    await server.stop();
  }
}

function listening(options: ServerOptions): Promise<RunningServer> {
  const { host, port } = options.settings;
  return startServer(options).catch((error: NodeJS.ErrnoException) => {
    if (error.syscall !== "listen" && error.syscall !== "getaddrinfo") throw error;
    throw new Failure(
      t(error.code === "EADDRINUSE" ? "error.port-in-use" : "error.cannot-listen", {
        host,
        port: String(port),
        detail: error.code ?? "",
      }),
    );
  });
}

async function printLinks(
  library: Library,
  { origin, authorKey }: RunningServer,
  tokens: readonly string[],
  isBackground: boolean,
): Promise<void> {
  note(t("serve.started", { origin }));
  for (const token of tokens) {
    note(t("serve.share", { title: (await sharedHeader(library, token))?.title ?? "" }));
    print(`${origin}/c/${token}`);
  }
  const authorLink = `${origin}/write#${authorKey}`;
  note(t("serve.author", { link: authorLink }));
  if (isLocalHost(new URL(origin).hostname)) note(t("serve.local-only"));
  const desktop = systemDesktop();
  if (!isBackground && (await desktop.isPresent())) await desktop.open(authorLink);
}

function logReporter({ log }: RunningServer): Reporter {
  return {
    onError: (err) => log.error({ err }, "the store failed; trying again"),
    onHealth({ id, kind, location, problem }) {
      const source = { id, ...(kind === "file" && { location }) };
      if (problem) log.warn({ source, code: problem.code }, problemText(t, problem));
      else log.info({ source }, "the source reads well again");
    },
    onProblem: ({ id, channel }, problem) =>
      log.warn({ destination: { id, channel }, code: problem.code }, problemText(t, problem)),
  };
}
