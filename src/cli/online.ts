import { type Network, openNetwork } from "../server/network.ts";
import type { ServerSettings } from "../server/settings.ts";
import { withLibrary } from "./local.ts";
import { currentSettings } from "./settings.ts";
import { systemZone } from "./system-zone.ts";

/** Like `withLibrary`, for the commands that fetch or send. The others do not load what that takes. */
export function withNetwork<Result>(
  work: (network: Network, settings: ServerSettings) => Promise<Result>,
): Promise<Result> {
  const settings = currentSettings();
  return withLibrary(async (library) => {
    const network = openNetwork(library, settings, systemZone);
    try {
      return await work(network, settings);
    } finally {
      await network.close();
    }
  });
}
