import type { Marks } from "../schedule/marks.ts";
import type { TrackedCalendar, TrackedEntry } from "../schedule/revision.ts";
import { isBeforeEarliest, Timetable } from "../schedule/timetable.ts";
import { bodyOf } from "../schedule/view.ts";
import type { Instant } from "../schedule/zones.ts";
import type { Delivery } from "./model.ts";
import type { Notification, NotifiedEntry, Some } from "./notification.ts";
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
async function announcedEntry(
  library: Library,
  tables: Tables,
  situation: Situation,
  delivery: Delivery,
  now: Instant,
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

/** The notification for one delivery, or the summary of several, as it is when sent at `now`. */
export async function notificationOf(
  library: Library,
  tables: Tables,
  situation: Situation,
  [first, ...others]: Some<Delivery>,
  now: Instant,
): Promise<Notification> {
  const { subscription, recipient, timing, title } = situation;
  const entries: [NotifiedEntry, ...NotifiedEntry[]] = [await announcedEntry(library, tables, situation, first, now)];
  for (const delivery of others) entries.push(await announcedEntry(library, tables, situation, delivery, now));
  const { quiet, askBeforeOpening } = subscription.settings;
  return {
    id: first.id,
    subscriptionId: subscription.id,
    title,
    entries,
    language: recipient.language,
    zone: timing.zone,
    askBeforeOpening,
    quiet: quiet || isBeforeEarliest(timing, now),
    holdWhileLocked: quiet,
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

export interface NotificationView extends Notification {
  readonly subscriptionId: string;
  readonly sourceId: string;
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

async function deliveriesOf(
  library: Library,
  tables: Tables,
  own: OwnNotification,
): Promise<[Situation, Some<Delivery>]> {
  const [first, ...others] = await tables.deliveries.startingAt(own.deliveryId, own.count);
  // Whether a delivery exists is no more a stranger's business than what it says.
  if (!first) throw new Refusal("no-such-subscription");
  return [await ownSituation(library, tables, { ...own, subscriptionId: first.subscriptionId }), [first, ...others]];
}

/** A notification opens its own entries, whatever the list hides. Only what has been announced has a delivery. */
export function viewNotification(library: Library, own: OwnNotification): Promise<NotificationView> {
  return library.store.read(async (tables) => {
    const [situation, deliveries] = await deliveriesOf(library, tables, own);
    const notification = await notificationOf(library, tables, situation, deliveries, library.clock.now());
    return { ...notification, subscriptionId: situation.subscription.id, sourceId: situation.source.id };
  });
}

export function markNotificationOpened(library: Library, own: OwnNotification): Promise<void> {
  return writeOwn(library, own.recipientId, async (tables) => {
    const [{ subscription }, deliveries] = await deliveriesOf(library, tables, own);
    await tables.subscriptions.update(subscription.id, { opened: withDeliveries(subscription.opened, deliveries) });
  });
}

export function withDeliveries(marks: Marks, deliveries: readonly Delivery[]): Marks {
  return new Map([...marks, ...deliveries.map(({ entryId, day }) => [entryId, day] as const)]);
}
