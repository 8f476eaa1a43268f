import { sha256 } from "../format/hash.ts";
import { reclaimAll } from "./destinations.ts";
import { newId, newSecret } from "./ids.ts";
import type { Defaults, Recipient } from "./model.ts";
import type { Library } from "./ports.ts";
import { Refusal } from "./refusal.ts";
import { change } from "./situation.ts";
import type { Tables } from "./store.ts";

const firstDefaults: Defaults = {
  notifications: true,
  earliest: null,
  showDates: null,
  showDescriptions: null,
  askBeforeOpening: false,
  quiet: false,
};

export async function recipientIn(tables: Tables, id: string): Promise<Recipient> {
  const recipient = await tables.recipients.get(id);
  if (!recipient) throw new Refusal("no-such-recipient");
  return recipient;
}

/** What a recipient's device says about them. */
export type Locale = Pick<Recipient, "zone" | "language">;

function newRecipient(id: string, secretHash: string | null, { zone, language }: Locale): Recipient {
  return { id, secretHash, zone, isZoneChosen: false, language, defaults: firstDefaults };
}

/** Makes the recipient with a fixed id and no secret, unless there is one. */
export async function ensureRecipient(library: Library, id: string, locale: Locale): Promise<void> {
  if (await library.store.read((tables) => tables.recipients.get(id))) return;
  await library.store.write(async (tables) => {
    if (!(await tables.recipients.get(id))) await tables.recipients.insert(newRecipient(id, null, locale));
  });
}

/** Makes a recipient, and returns their secret. Only its hash is kept. */
export async function createRecipient(library: Library, locale: Locale): Promise<string> {
  const secret = newSecret();
  const recipient = newRecipient(newId(), await sha256(secret), locale);
  await library.store.write((tables) => tables.recipients.insert(recipient));
  return secret;
}

export async function recipientWithSecret(library: Library, secret: string): Promise<Recipient | undefined> {
  const secretHash = await sha256(secret);
  return library.store.read((tables) => tables.recipients.withSecretHash(secretHash));
}

/** Whoever had the old secret loses the calendars, and so every destination but the one kept is deleted too. */
export async function replaceSecret(
  library: Library,
  recipientId: string,
  keptDestinationId?: string,
): Promise<string> {
  const secret = newSecret();
  const secretHash = await sha256(secret);
  await change(library, async (tables) => {
    await tables.recipients.update(recipientId, { secretHash });
    for (const { id } of await tables.destinations.ofRecipients([recipientId])) {
      if (id !== keptDestinationId) await tables.destinations.delete(id);
    }
    await reclaimAll(library, tables, recipientId);
  });
  return secret;
}

export function deleteRecipient(library: Library, recipientId: string): Promise<void> {
  return change(library, async (tables) => {
    const subscriptions = await tables.subscriptions.ofRecipient(recipientId);
    await tables.recipients.delete(recipientId);
    for (const { sourceId } of subscriptions) await tables.sources.deleteIfUnused(sourceId);
  });
}

export interface LocaleChanges {
  /** Taken unless the recipient has chosen a zone. */
  readonly deviceZone?: string;
  /** `null` goes back to following the device. */
  readonly chosenZone?: string | null;
  readonly language?: string;
}

export async function changeLocale(library: Library, recipientId: string, changes: LocaleChanges): Promise<void> {
  const changed = (recipient: Recipient): Recipient => {
    const { deviceZone, chosenZone, language = recipient.language } = changes;
    const isZoneChosen = chosenZone === undefined ? recipient.isZoneChosen : chosenZone !== null;
    return { ...recipient, zone: (isZoneChosen ? chosenZone : deviceZone) ?? recipient.zone, isZoneChosen, language };
  };
  const before = await library.store.read((tables) => recipientIn(tables, recipientId));
  if (JSON.stringify(changed(before)) === JSON.stringify(before)) return;
  await change(library, async (tables) => {
    await tables.recipients.update(recipientId, changed(await recipientIn(tables, recipientId)));
    await tables.subscriptions.ring({ recipientId });
  });
}

export function changeDefaults(library: Library, recipientId: string, changes: Partial<Defaults>): Promise<Defaults> {
  return library.store.write(async (tables) => {
    const defaults = { ...(await recipientIn(tables, recipientId)).defaults, ...changes };
    await tables.recipients.update(recipientId, { defaults });
    return defaults;
  });
}
