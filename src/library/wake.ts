import { planAt } from "../schedule/due.ts";
import { withMarks } from "../schedule/marks.ts";
import type { Instant } from "../schedule/zones.ts";
import { atOnce, type Delivery, type Queue } from "./model.ts";
import type { Library } from "./ports.ts";
import { refreshBefore } from "./refresh-times.ts";
import { type Situation, situationsOf } from "./situation.ts";
import type { Tables } from "./store.ts";

/** Enough to share the cost of a commit, and few enough not to keep other writers waiting. */
const batchSize = 200;

/**
 * Wakes a batch of the subscriptions whose alarm is due, and returns when the next alarm is. One
 * transaction marks their due entries as announced, queues the deliveries and sets the next alarms,
 * so a crash leaves all three done or none.
 */
export function wakeDue(library: Library): Promise<Instant | null> {
  return library.store.write(async (tables) => {
    const now = library.clock.now();
    const subscriptions = await tables.subscriptions.due(now, batchSize);
    for (const situation of await situationsOf(library, tables, subscriptions)) await wake(tables, situation, now);
    return tables.subscriptions.nextAlarmAt();
  });
}

async function wake(tables: Tables, situation: Situation, now: Instant): Promise<void> {
  const { subscription, source, calendar, destinations, timetable } = situation;
  const subscriptionId = subscription.id;
  if (!subscription.settings.notifications || !destinations.some(({ isOn }) => isOn)) {
    // Held. Whatever ends the hold rings the alarm again.
    await tables.subscriptions.update(subscriptionId, { alarmAt: null });
    return;
  }
  const { due, nextAt } = planAt(calendar.entries, timetable, subscription.announced, now);
  const announced = withMarks(subscription.announced, due, timetable);
  await tables.subscriptions.update(subscriptionId, { announced, alarmAt: nextAt });
  await refreshBefore(tables, source, nextAt, now);
  if (due.length === 0) return;

  await tables.deliveries.insert(
    destinations.flatMap(({ id: destinationId }) =>
      due.map((entry): Delivery => {
        const day = timetable.dayOf(entry);
        // Made of its parts, so that it is the same however often it is queued.
        const id = `${subscriptionId}-${entry.id}-${day}-${destinationId}`;
        return {
          id,
          subscriptionId,
          destinationId,
          entryId: entry.id,
          day,
          revisionId: source.revisionId,
          state: "queued",
        };
      }),
    ),
  );
  await tables.queues.insert(
    destinations.map(
      ({ id, channel }): Queue => ({
        subscriptionId,
        destinationId: id,
        channel,
        dueAt: atOnce,
        holder: null,
        failures: 0,
      }),
    ),
  );
}
