import { mebibyte } from "../format/limits.ts";
import { newId, sha256 } from "./ids.ts";
import type { Library } from "./ports.ts";
import { Refusal } from "./refusal.ts";
import { change, type OwnSubscription, ownSituation, situationsOf } from "./situation.ts";
import { type Content, contentOf, recipientWarnings, revise, sourceFor } from "./sources.ts";
import type { Tables } from "./store.ts";
import { type Added, type AddOptions, subscribe } from "./subscriptions.ts";

/** What strangers may store on a server. */
export interface Quotas {
  readonly bytesPerRecipient: number;
  readonly bytesOfAllRecipients: number;
  readonly entriesPerCalendar: number;
}

async function refuseOverQuota(
  tables: Tables,
  quotas: Quotas,
  ownerId: string,
  content: Content,
  freedBytes: number,
): Promise<void> {
  const { entriesPerCalendar, bytesPerRecipient, bytesOfAllRecipients } = quotas;
  const moreBytes = content.sizeBytes - freedBytes;
  if (content.calendar.entries.length > entriesPerCalendar)
    throw new Refusal("too-many-entries", { limit: entriesPerCalendar });
  if ((await tables.sources.ownedBytes(ownerId)) + moreBytes > bytesPerRecipient) {
    throw new Refusal("over-quota", { limit: bytesPerRecipient / mebibyte });
  }
  if ((await tables.sources.ownedBytes()) + moreBytes > bytesOfAllRecipients) throw new Refusal("server-full");
}

/** Subscribes a recipient to a file of their own. It gets no share link, and goes when the subscription does. */
export async function addUpload(
  library: Library,
  quotas: Quotas,
  recipientId: string,
  file: Uint8Array,
  options: AddOptions,
): Promise<Added> {
  const content = contentOf(file, await sha256(file));
  const id = await change(library, async (tables) => {
    // An upload has no address, so its title and author say whether it is one that they have.
    const { title, author } = content.calendar;
    const situations = await situationsOf(library, tables, await tables.subscriptions.ofRecipient(recipientId));
    const twin = situations.find(({ calendar }) => calendar.title === title && calendar.author === author);
    if (twin && !options.again)
      throw new Refusal("already-added", { id: twin.subscription.id, kind: twin.source.kind });

    await refuseOverQuota(tables, quotas, recipientId, content, 0);
    const source = await sourceFor(
      library,
      tables,
      { kind: "upload", location: newId(), ownerId: recipientId },
      content,
    );
    return subscribe(library, tables, recipientId, source, options);
  });
  return { id, warnings: recipientWarnings(content) };
}

/** A newer file is an edit like any other, so the subscription keeps its progress. */
export async function replaceUpload(
  library: Library,
  quotas: Quotas,
  own: OwnSubscription,
  file: Uint8Array,
): Promise<Added> {
  const content = contentOf(file, await sha256(file));
  await change(library, async (tables) => {
    const { source } = await ownSituation(library, tables, own);
    if (source.kind !== "upload") throw new Refusal("not-an-upload");
    await refuseOverQuota(tables, quotas, own.recipientId, content, source.sizeBytes);
    await revise(library, tables, source, content, library.clock.now());
  });
  return { id: own.subscriptionId, warnings: recipientWarnings(content) };
}
