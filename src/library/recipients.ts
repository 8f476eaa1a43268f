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

/** The recipient with this id, made now if there is none. */
export async function ensureRecipient(library: Library, first: Omit<Recipient, "defaults">): Promise<Recipient> {
  const known = await library.store.read((tables) => tables.recipients.get(first.id));
  return (
    known ??
    library.store.write(async (tables) => {
      if (!(await tables.recipients.get(first.id)))
        await tables.recipients.insert({ ...first, defaults: firstDefaults });
      return recipientIn(tables, first.id);
    })
  );
}

export async function changeZone(library: Library, recipientId: string, zone: string): Promise<void> {
  if ((await library.store.read((tables) => recipientIn(tables, recipientId))).zone === zone) return;
  await change(library, async (tables) => {
    await tables.recipients.update(recipientId, { zone });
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
