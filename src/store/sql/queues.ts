import { atOnce, type Queue, type QueueKey } from "../../library/model.ts";
import type { QueueTable } from "../../library/store.ts";
import { Columns, inChunks, plain, type StoredRow } from "./columns.ts";
import type { Database } from "./schema.ts";
import { untyped } from "./table.ts";

const columns = new Columns<Queue>({
  subscriptionId: plain(),
  destinationId: plain(),
  channel: plain(),
  dueAt: plain(),
  holder: plain(),
  failures: plain(),
});

/** The key's columns alone, even if it is given a whole queue. */
function keyOf({ subscriptionId, destinationId }: QueueKey): StoredRow {
  return columns.store({ subscriptionId, destinationId });
}

export function queueTable(db: Database): QueueTable {
  const rows = untyped(db);
  const all = db.selectFrom("queues");
  const free = all.where("holder", "is", null).orderBy("due_at");
  return {
    async insert(queues) {
      for (const chunk of inChunks(queues)) {
        await rows
          .insertInto("queues")
          .values(chunk.map((queue) => columns.store(queue)))
          .onConflict((conflict) => conflict.doNothing())
          .execute();
      }
    },
    async get(key) {
      const row = await rows
        .selectFrom("queues")
        .selectAll()
        .where(({ and }) => and(keyOf(key)))
        .executeTakeFirst();
      return row && columns.load(row);
    },
    async ofSubscription(subscriptionId) {
      return (await all.selectAll().where("subscription_id", "=", subscriptionId).execute()).map(columns.load);
    },
    async update(key, changes) {
      await rows
        .updateTable("queues")
        .set(columns.store(changes))
        .where(({ and }) => and(keyOf(key)))
        .execute();
    },
    async delete(key) {
      await rows
        .deleteFrom("queues")
        .where(({ and }) => and(keyOf(key)))
        .execute();
    },
    async due(channel, now, limit) {
      const query = free.selectAll().where("channel", "=", channel).where("due_at", "<=", now).limit(limit);
      return (await query.execute()).map(columns.load);
    },
    async nextDueAt(channel) {
      const query = free.select("due_at").where("channel", "=", channel).where("due_at", "is not", null).limit(1);
      return (await query.executeTakeFirst())?.due_at ?? null;
    },
    async resume(filter) {
      await rows
        .updateTable("queues")
        .set({ due_at: atOnce })
        .where(({ and }) => and(columns.store({ ...filter, failures: 0 })))
        .execute();
    },
    async holders() {
      const found = await all.select("holder").distinct().where("holder", "is not", null).execute();
      return found.flatMap(({ holder }) => holder ?? []);
    },
    async release(holder) {
      await db.updateTable("queues").set({ holder: null }).where("holder", "=", holder).execute();
    },
  };
}
