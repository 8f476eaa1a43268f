import { maxBundleBytes, mebibyte } from "../format/limits.ts";
import type { Content } from "./content.ts";
import type { Source } from "./model.ts";
import type { Library } from "./ports.ts";
import { Refusal } from "./refusal.ts";
import type { Tables } from "./store.ts";

/** What strangers may store on a server. An owner is a recipient, or a calendar that was published without the key. */
export interface Quotas {
  readonly bytesPerOwner: number;
  readonly bytesOfAllOwners: number;
  readonly entriesPerCalendar: number;
}

/** The most that a stranger's file may have. */
export function ownerBytes({ quotas }: Library): number {
  return quotas?.bytesPerOwner ?? maxBundleBytes;
}

/** Stores content and then measures, since media may be there already. A refusal undoes the transaction. */
export async function withinQuota(
  { quotas }: Library,
  tables: Tables,
  content: Content,
  store: () => Promise<Source>,
): Promise<Source> {
  if (!quotas) return store();
  const { entriesPerCalendar, bytesPerOwner, bytesOfAllOwners } = quotas;
  if (content.calendar.entries.length > entriesPerCalendar)
    throw new Refusal("too-many-entries", { limit: entriesPerCalendar });
  const source = await store();
  const { id, ownerId } = source;
  if (ownerId === null) return source;
  const isOver = async (): Promise<boolean> => (await tables.sources.ownedBytes(ownerId)) > bytesPerOwner;
  // Earlier revisions give way, since their owner has no other means to make room.
  if (await isOver()) await tables.sources.update(id, { sizeBytes: await tables.revisions.prune(id, 1) });
  if (await isOver()) throw new Refusal("over-quota", { limit: bytesPerOwner / mebibyte });
  if ((await tables.sources.ownedBytes()) > bytesOfAllOwners) throw new Refusal("server-full");
  return source;
}
