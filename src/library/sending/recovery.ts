import { clockToleranceMs } from "../model.ts";
import type { Library } from "../ports.ts";
import type { NextTimes } from "../store.ts";

const rulesKey = "rules";

/**
 * Prepares the store for a process that starts to send. `rules` identifies the release and its
 * time-zone data. If it has changed since the alarms were computed, they are all computed again.
 */
export function recoverAtStart({ store }: Library, rules: string): Promise<void> {
  return store.write(async ({ keys, subscriptions, queues }) => {
    if ((await keys.get(rulesKey)) !== rules) {
      await keys.set(rulesKey, rules);
      await subscriptions.wakeNow("all");
    }
    // Whatever blocked a queue may have been fixed since the last run.
    await queues.resume({});
  });
}

/**
 * Releases the leases of processes that the store no longer counts as living. Leases themselves
 * have no timeout, because a computer that sleeps or a clock that jumps would make one wrong.
 */
export async function releaseDeadLeases({ store }: Library): Promise<void> {
  // The holders are read first. In the other order, a process that joins between the two reads
  // would be taken for dead.
  const holders = await store.read((tables) => tables.queues.leaseHolders());
  const living = await store.livingSenders();
  for (const holder of holders.filter((id) => !living.includes(id))) {
    await store.write(async ({ queues }) => {
      const leased = await queues.leasedBy(holder);
      await queues.update(leased.map((queue) => ({ ...queue, holder: null })));
    });
  }
}

/**
 * Ends the waits that began while the clock was ahead. They would otherwise last until the
 * corrected clock has caught up. Returns whether there were any.
 */
export async function endWaitsFromTheFuture(
  { store, clock }: Library,
  { lastDeferredAt }: NextTimes,
): Promise<boolean> {
  const latest = clock.now() + clockToleranceMs;
  if ((lastDeferredAt ?? latest) <= latest) return false;
  await store.write(({ queues }) => queues.resumeDeferredAfter(latest));
  return true;
}
