import { openService } from "../../server/service.ts";
import { stopRequest } from "../notifier.ts";
import { withNetwork } from "../online.ts";
import { note, t } from "../output.ts";
import { runService } from "../service.ts";

export function worker(): Promise<void> {
  return withNetwork(async (network, settings) => {
    const stopped = stopRequest();
    await runService(await openService(network, settings, network.channels), false, () => {
      note(t("worker.started"));
      return stopped;
    });
  });
}
