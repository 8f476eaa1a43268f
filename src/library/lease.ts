import { notificationOf } from "./announced.ts";
import type { Lane } from "./lanes.ts";
import { type ChannelName, type Delivery, type Destination, type Queue, queueName } from "./model.ts";
import { folded, maxAtOnce, type Notification, type Some } from "./notification.ts";
import type { Channel, Library } from "./ports.ts";
import { situationsOf } from "./situation.ts";
import type { Tables } from "./store.ts";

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
    const front = fronts.get(queueName(queue));
    if (!situation?.subscription.settings.notifications || !destination?.isOn) {
      held.push({ ...queue, dueAt: null, failures: 0 });
    } else if (front) {
      leases.push({
        queue: { ...queue, holder: request.holder },
        destination,
        deliveryIds: front.map(({ id }) => id),
        notification: await notificationOf(library, tables, situation, front, now),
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
async function frontsOf(
  tables: Tables,
  queues: readonly Queue[],
  channel: Channel,
): Promise<Map<string, Some<Delivery>>> {
  const firsts = await tables.deliveries.queuedAt(queues, 0);
  const fronts = new Map<string, Some<Delivery>>(firsts.map((first) => [queueName(first), [first]]));
  for (const flooded of channel.folds ? await tables.deliveries.queuedAt(queues, maxAtOnce) : []) {
    const [summary] = folded(await tables.deliveries.queuedIn(flooded));
    if (summary) fronts.set(queueName(flooded), summary);
  }
  return fronts;
}
