import { atOnce, type Queue, type QueueKey } from "../../library/model.ts";
import type { QueueTable } from "../../library/store.ts";
import { Columns, plain, type StoredRow } from "./columns.ts";
import type { Database } from "./schema.ts";
import { Statements } from "./statements.ts";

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
  const statements = new Statements(db, "queues");
  const all = db.selectFrom("queues");
  const free = all.where("holder", "is", null).orderBy("due_at");
  return {
    async insert(queues) {
      for (const queue of queues) await statements.insertIfNew(columns.store(queue));
    },
    get: async (key) => (await statements.select(keyOf(key))).map(columns.load)[0],
    ofSubscription: async (subscriptionId) =>
      (await statements.select(columns.store({ subscriptionId }))).map(columns.load),
    update: (key, changes) => statements.update(columns.store(changes), keyOf(key)),
    delete: (key) => statements.delete(keyOf(key)),
    async due(channel, now, limit) {
      const query = free.selectAll().where("channel", "=", channel).where("due_at", "<=", now).limit(limit);
      return (await query.execute()).map(columns.load);
    },
    async nextDueAt(channel) {
      const query = free.select("due_at").where("channel", "=", channel).where("due_at", "is not", null).limit(1);
      return (await query.executeTakeFirst())?.due_at ?? null;
    },
    resume: (filter) => statements.update({ due_at: atOnce }, columns.store({ ...filter, failures: 0 })),
    async holders() {
      const found = await all.select("holder").distinct().where("holder", "is not", null).execute();
      return found.flatMap(({ holder }) => holder ?? []);
    },
    async release(holder) {
      await db.updateTable("queues").set({ holder: null }).where("holder", "=", holder).execute();
    },
  };
}
