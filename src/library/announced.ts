import type { TrackedCalendar, TrackedEntry } from "../schedule/revision.ts";
import { Timetable } from "../schedule/timetable.ts";
import { bodyOf } from "../schedule/view.ts";
import type { Instant } from "../schedule/zones.ts";
import type { Delivery } from "./model.ts";
import type { NotifiedEntry } from "./notification.ts";
import type { Library } from "./ports.ts";
import { Refusal } from "./refusal.ts";
import { isSigned, remoteAddressOf } from "./remote-address.ts";
import { ownSituation, type Situation } from "./situation.ts";
import type { Tables } from "./store.ts";
import { writeOwn } from "./writing.ts";

/**
 * A delivery that is sent or tapped late carries the author's corrections. But if its entry has been deleted
 * or put off since, it says what was announced: the new text may be a surprise for later.
 */
export async function announcedEntry(
  library: Library,
  tables: Tables,
  situation: Situation,
  delivery: Delivery,
  now: Instant = library.clock.now(),
): Promise<NotifiedEntry> {
  let { calendar, timetable } = situation;
  let entry = entryById(calendar, delivery.entryId);
  if (!entry || timetable.dayOf(entry) !== delivery.day || timetable.scheduledAt(entry) > now) {
    ({ calendar } = await library.revisions.get(tables, delivery.revisionId));
    timetable = new Timetable(calendar, situation.timing);
    entry = entryById(calendar, delivery.entryId);
  }
  if (!entry) throw new Error(`The store has lost the entry of delivery ${delivery.id}.`);
  return {
    description: entry.description,
    ...bodyOf(calendar, entry),
    scheduledAt: timetable.scheduledAt(entry),
    notifyAt: timetable.notifyAt(entry),
  };
}

const indexes = new WeakMap<TrackedCalendar, ReadonlyMap<number, TrackedEntry>>();

function entryById(calendar: TrackedCalendar, id: number): TrackedEntry | undefined {
  const index = indexes.get(calendar) ?? new Map(calendar.entries.map((entry) => [entry.id, entry]));
  indexes.set(calendar, index);
  return index.get(id);
}

/** Names a notification: its delivery, and how many entries it stands for. */
export interface OwnNotification {
  readonly recipientId: string;
  readonly deliveryId: string;
  readonly count: number;
}

export interface NotificationView {
  readonly subscriptionId: string;
  readonly sourceId: string;
  readonly title: string;
  readonly zone: string;
  readonly entries: readonly NotifiedEntry[];
}

/** Whose notification it is, if the key is the one that `signedPage` put into its link. */
export function recipientOfKey(library: Library, deliveryId: string, count: number, key: string): Promise<string> {
  return library.store.read(async (tables) => {
    const [delivery] = await tables.deliveries.startingAt(deliveryId, 1);
    const destination = delivery && (await tables.destinations.get(delivery.destinationId));
    const address = destination && remoteAddressOf(destination);
    if (!address || !(await isSigned(address.key, `open ${deliveryId} ${count}`, key)))
      throw new Refusal("link-expired");
    return destination.recipientId;
  });
}

async function deliveriesOf(library: Library, tables: Tables, own: OwnNotification): Promise<[Situation, Delivery[]]> {
  const deliveries = await tables.deliveries.startingAt(own.deliveryId, own.count);
  const subscriptionId = deliveries[0]?.subscriptionId;
  // Whether a delivery exists is no more a stranger's business than what it says.
  if (subscriptionId === undefined) throw new Refusal("no-such-subscription");
  return [await ownSituation(library, tables, { ...own, subscriptionId }), deliveries];
}

/** A notification opens its own entries, whatever the list hides. Only what has been announced has a delivery. */
export function viewNotification(library: Library, own: OwnNotification): Promise<NotificationView> {
  return library.store.read(async (tables) => {
    const [situation, deliveries] = await deliveriesOf(library, tables, own);
    const entries: NotifiedEntry[] = [];
    for (const delivery of deliveries) entries.push(await announcedEntry(library, tables, situation, delivery));
    return {
      subscriptionId: situation.subscription.id,
      sourceId: situation.source.id,
      title: situation.title,
      zone: situation.timing.zone,
      entries,
    };
  });
}

export function markNotificationOpened(library: Library, own: OwnNotification): Promise<void> {
  return writeOwn(library, own.recipientId, async (tables) => {
    const [{ subscription }, deliveries] = await deliveriesOf(library, tables, own);
    const opened = new Map([...subscription.opened, ...deliveries.map(({ entryId, day }) => [entryId, day] as const)]);
    await tables.subscriptions.update(subscription.id, { opened });
  });
}
