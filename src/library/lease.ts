import { isBeforeEarliest } from "../schedule/timetable.ts";
import { announcedEntry } from "./announced.ts";
import type { ChannelName, Delivery, Destination, Queue } from "./model.ts";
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
  readonly name: ChannelName;
  readonly channel: Channel;
  readonly limit: number;
}

/** Leases due queues of one channel, and holds those that may not send now. */
export async function leaseDue(library: Library, tables: Tables, request: LeaseRequest): Promise<Lease[]> {
  const queues = await tables.queues.due(request.name, library.clock.now(), request.limit);
  if (queues.length === 0) return [];
  const subscriptions = await tables.subscriptions.getMany([...new Set(queues.map((queue) => queue.subscriptionId))]);
  const situations = new Map((await situationsOf(library, tables, subscriptions)).map((s) => [s.subscription.id, s]));

  const leases: Lease[] = [];
  for (const queue of queues) {
    const situation = situations.get(queue.subscriptionId);
    const destination = situation?.destinations.find(({ id }) => id === queue.destinationId);
    if (!situation?.subscription.settings.notifications || !destination?.isOn) {
      await tables.queues.update(queue, { dueAt: null, failures: 0 });
      continue;
    }
    const [first, ...folded] = await nextDeliveries(tables, queue, request.channel);
    if (!first) {
      await tables.queues.delete(queue);
      continue;
    }
    await tables.queues.update(queue, { holder: request.holder });
    leases.push({
      queue: { ...queue, holder: request.holder },
      destination,
      deliveryIds: [first, ...folded].map(({ id }) => id),
      notification: await notificationOf(library, tables, situation, first, folded),
    });
  }
  return leases;
}

/** Folding is decided here and not when queueing, since a flood also builds up while a destination is away. */
async function nextDeliveries(tables: Tables, queue: Queue, channel: Channel): Promise<Delivery[]> {
  const front = await tables.deliveries.queuedIn(queue, channel.folds ? maxAtOnce + 1 : 1);
  if (front.length <= maxAtOnce) return front.slice(0, 1);
  return (await tables.deliveries.queuedIn(queue)).slice(0, -(maxAtOnce - 1));
}

async function notificationOf(
  library: Library,
  tables: Tables,
  situation: Situation,
  first: Delivery,
  folded: readonly Delivery[],
): Promise<Notification> {
  const { subscription, recipient, timing, title } = situation;
  const entries: [NotifiedEntry, ...NotifiedEntry[]] = [await announcedEntry(library, tables, situation, first)];
  for (const delivery of folded) entries.push(await announcedEntry(library, tables, situation, delivery));
  const { quiet, askBeforeOpening } = subscription.settings;
  return {
    id: first.id,
    subscriptionId: subscription.id,
    title,
    entries,
    language: recipient.language,
    zone: timing.zone,
    askBeforeOpening,
    quiet: quiet || isBeforeEarliest(timing, library.clock.now()),
    holdWhileLocked: quiet,
  };
}
