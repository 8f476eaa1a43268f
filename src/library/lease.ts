import { isBeforeEarliest } from "../schedule/timetable.ts";
import type { Instant } from "../schedule/zones.ts";
import { announcedEntry } from "./announced.ts";
import type { Lane } from "./lanes.ts";
import { type ChannelName, type Delivery, type Destination, type Queue, queueName } from "./model.ts";
import type { Notification, NotifiedEntry } from "./notification.ts";
import type { Channel, Library } from "./ports.ts";
import { type Situation, situationsOf } from "./situation.ts";
import type { Tables } from "./store.ts";

/** A person gets no more notifications than this at once from one calendar, the summary included. */
const maxAtOnce = 31;

/** The right to send one notification, which lasts until it is settled or its holder dies. */
export interface Lease {
  readonly queue: Queue;
  readonly destination: Destination;
  readonly deliveryIds: readonly string[];
  readonly notification: Notification;
}

export interface LeaseRequest {
  readonly holder: string;
  readonly lane: Lane;
  readonly name: ChannelName;
  readonly channel: Channel;
  readonly limit: number;
}

/** Leases due queues of one channel, and holds those that may not send now. */
export async function leaseDue(library: Library, tables: Tables, request: LeaseRequest): Promise<Lease[]> {
  const now = library.clock.now();
  const queues = await tables.queues.due(request.lane, request.name, now, request.limit);
  if (queues.length === 0) return [];
  const subscriptions = await tables.subscriptions.getMany([...new Set(queues.map((queue) => queue.subscriptionId))]);
  const situations = new Map((await situationsOf(library, tables, subscriptions)).map((s) => [s.subscription.id, s]));
  const fronts = await frontsOf(tables, queues, request.channel);

  const leases: Lease[] = [];
  const held: Queue[] = [];
  const empty: Queue[] = [];
  for (const queue of queues) {
    const situation = situations.get(queue.subscriptionId);
    const destination = situation?.destinations.find(({ id }) => id === queue.destinationId);
    const [first, ...folded] = fronts.get(queueName(queue)) ?? [];
    if (!situation?.subscription.settings.notifications || !destination?.isOn) {
      held.push({ ...queue, dueAt: null, failures: 0 });
    } else if (first) {
      leases.push({
        queue: { ...queue, holder: request.holder },
        destination,
        deliveryIds: [first, ...folded].map(({ id }) => id),
        notification: await notificationOf(library, tables, situation, [first, ...folded], now),
      });
    } else {
      empty.push(queue);
    }
  }
  await tables.queues.update([...held, ...leases.map(({ queue }) => queue)]);
  await tables.queues.delete(empty);
  return leases;
}

/**
 * What each queue sends next, by the queue's name. Folding is decided here and not when queueing,
 * since a flood also builds up while a destination is away.
 */
async function frontsOf(tables: Tables, queues: readonly Queue[], channel: Channel): Promise<Map<string, Delivery[]>> {
  const fronts = new Map((await tables.deliveries.queuedAt(queues, 0)).map((first) => [queueName(first), [first]]));
  for (const flooded of channel.folds ? await tables.deliveries.queuedAt(queues, maxAtOnce) : [])
    fronts.set(queueName(flooded), (await tables.deliveries.queuedIn(flooded)).slice(0, -(maxAtOnce - 1)));
  return fronts;
}

/** The notification for one delivery, or the summary of several, as it is when sent at `now`. */
export async function notificationOf(
  library: Library,
  tables: Tables,
  situation: Situation,
  [first, ...folded]: readonly [Delivery, ...Delivery[]],
  now: Instant,
): Promise<Notification> {
  const { subscription, recipient, timing, title } = situation;
  const entries: [NotifiedEntry, ...NotifiedEntry[]] = [await announcedEntry(library, tables, situation, first, now)];
  for (const delivery of folded) entries.push(await announcedEntry(library, tables, situation, delivery, now));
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
