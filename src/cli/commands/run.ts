import type { Library } from "../../library/ports.ts";
import { Refusal } from "../../library/refusal.ts";
import type { AddOptions } from "../../library/subscriptions.ts";
import { addLocally, sourceAddress } from "../adding.ts";
import { localRecipient, withLibrary } from "../local.ts";
import { localChannels, notifying, stopRequest, terminalReporter } from "../notifier.ts";
import { type ChoiceFlags, choicesOf } from "../options.ts";
import { Failure, note, t } from "../output.ts";

interface RunFlags extends ChoiceFlags {
  readonly once?: boolean;
  readonly background?: boolean;
}

export function run(sources: readonly string[], { once, background = false, ...flags }: RunFlags): Promise<void> {
  const options = choicesOf(flags);
  if (sources.length === 0 && Object.keys(options).length > 0) throw new Failure(t("usage.options-without-source"), 2);
  return withLibrary(async (library) => {
    for (const source of sources) {
      const id = await addIfNew(library, source, options);
      if (id && !once && Object.keys(options).length > 0) note(t("run.kept-settings", { location: source, id }));
    }
    const stopped = stopRequest();
    await notifying(
      library,
      localChannels(library, { isBackground: background }),
      terminalReporter,
      async (scheduler) => {
        if (once) return Promise.race([scheduler.drain(), stopped]);
        const { length: count } = await library.store.read((tables) =>
          tables.subscriptions.ofRecipient(localRecipient),
        );
        note(count > 0 ? t("run.started", { count }) : `${t("run.started", { count })}\n${t("list.empty")}`);
        await stopped;
      },
    );
  });
}

/** Returns the id of the subscription that was there already, if one was. Its file need not be readable now. */
async function addIfNew(library: Library, name: string, options: AddOptions): Promise<string | undefined> {
  const address = await sourceAddress(library, name);
  const known = await library.store.read(async (tables) => {
    const source = await tables.sources.at(address);
    return (await tables.subscriptions.ofRecipient(localRecipient)).find(({ sourceId }) => sourceId === source?.id);
  });
  if (known) return known.id;
  await addLocally(library, name, options).catch((error: unknown) => {
    // Another process that was started at the same time got in first.
    if (!(error instanceof Refusal && error.code === "already-added")) throw error;
  });
  return undefined;
}
