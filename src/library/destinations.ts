import { newId } from "./ids.ts";
import { atOnce, type Delivery, type Destination, type DestinationAddress, type Problem } from "./model.ts";
import type { Library } from "./ports.ts";
import { type Situation, situationsOf } from "./situation.ts";
import type { Tables } from "./store.ts";

/** The ids of the recipient's destinations at these addresses. Naming one makes it, or switches it on again. */
export async function destinationsAt(
  tables: Tables,
  recipientId: string,
  addresses: readonly DestinationAddress[],
): Promise<string[]> {
  const owned = await tables.destinations.ofRecipients([recipientId]);
  const ids = new Set<string>();
  for (const { channel, address } of addresses) {
    let destination = owned.find((known) => known.channel === channel && known.address === address);
    if (!destination) {
      destination = { id: newId(), recipientId, channel, address, isOn: true, problem: null };
      owned.push(destination);
      await tables.destinations.insert(destination);
    } else if (!destination.isOn) {
      await switchOn(tables, destination);
    }
    ids.add(destination.id);
  }
  return [...ids];
}

async function switchOn(tables: Tables, { id, recipientId }: Destination): Promise<void> {
  await tables.destinations.update(id, { isOn: true, problem: null });
  await tables.queues.resume({ destinationId: id });
  await tables.subscriptions.ring({ recipientId });
}

export async function switchOff(
  library: Library,
  tables: Tables,
  destination: Destination,
  problem: Problem,
): Promise<void> {
  await tables.destinations.update(destination.id, { isOn: false, problem });
  const subscriptions = await tables.subscriptions.ofRecipient(destination.recipientId);
  for (const situation of await situationsOf(library, tables, subscriptions)) await reclaim(tables, situation);
}

/**
 * Follows a change of a subscription's destinations. An entry that waits only for destinations that
 * are dead or no longer named has reached nobody, so it counts as not announced, and goes to
 * whichever destination works next. One that another destination has stays queued for a dead one,
 * which gets it if it comes back.
 */
export async function reclaim(tables: Tables, { subscription, destinations }: Situation): Promise<void> {
  const named = new Set(destinations.map(({ id }) => id));
  const working = new Set(destinations.filter(({ isOn }) => isOn).map(({ id }) => id));
  const announcement = ({ entryId, day }: Delivery): string => `${entryId}/${day}`;

  const deliveries = await tables.deliveries.ofSubscription(subscription.id);
  const queued = deliveries.filter(({ state }) => state === "queued");
  const reached = new Set(
    [
      ...deliveries.filter(({ state }) => state === "sent"),
      ...queued.filter(({ destinationId }) => working.has(destinationId)),
    ].map(announcement),
  );

  const announced = new Map(subscription.announced);
  const dropped: string[] = [];
  for (const delivery of queued) {
    const isStranded = !reached.has(announcement(delivery));
    if (isStranded && announced.get(delivery.entryId) === delivery.day) announced.delete(delivery.entryId);
    if (isStranded || !named.has(delivery.destinationId)) dropped.push(delivery.id);
  }
  await tables.deliveries.delete(dropped);
  await tables.subscriptions.update(subscription.id, { announced, alarmAt: atOnce });
  for (const queue of await tables.queues.ofSubscription(subscription.id)) {
    if ((await tables.deliveries.queuedIn(queue, 1)).length === 0) await tables.queues.delete(queue);
  }
}
