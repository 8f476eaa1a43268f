import { sql } from "kysely";
import type { Delivery } from "../../library/model.ts";
import type { DeliveryTable } from "../../library/store.ts";
import { Columns, plain } from "./columns.ts";
import type { Dialect } from "./dialect.ts";
import { keyOf } from "./queues.ts";
import type { Database } from "./schema.ts";
import { Statements } from "./statements.ts";

const columns = new Columns<Delivery>({
  id: plain(),
  subscriptionId: plain(),
  destinationId: plain(),
  entryId: plain(),
  day: plain(),
  revisionId: plain(),
  state: plain(),
});

export function deliveryTable(db: Database, dialect: Dialect): DeliveryTable {
  const statements = new Statements(db, dialect, "deliveries");
  const all = db.selectFrom("deliveries").selectAll().orderBy("position");
  return {
    insert: (deliveries) =>
      statements.insert(
        deliveries.map((each) => columns.store(each)),
        { skipsKnown: true },
      ),
    async queuedIn(queue) {
      const query = all.where(({ and }) => and({ ...keyOf(queue), state: "queued" }));
      return (await query.execute()).map(columns.load);
    },
    async queuedAt(queues, place) {
      const rows = await statements.run(
        `queued at ${place}`,
        queues.map(keyOf),
        ({ given }) => sql`select deliveries.* from ${given} cross join deliveries where deliveries.position = (
          select position from deliveries as queued
          where subscription_id = given.subscription_id and destination_id = given.destination_id and state = 'queued'
          order by position limit 1 offset ${sql.lit(place)}
        )`,
      );
      return rows.map(columns.load);
    },
    async startingAt(id, limit) {
      const first = await all.where("id", "=", id).executeTakeFirst();
      if (!first) return [];
      const query = all
        .where("subscription_id", "=", first.subscription_id)
        .where("destination_id", "=", first.destination_id)
        .where("position", ">=", first.position);
      return (await query.limit(limit).execute()).map(columns.load);
    },
    async ofSubscription(subscriptionId) {
      return (await all.where("subscription_id", "=", subscriptionId).execute()).map(columns.load);
    },
    finish: (ids, state, now) =>
      statements.update(
        ids.map((id) => ({ id, state, finished_at: now })),
        ["id"],
      ),
    delete: (ids) => statements.delete(ids.map((id) => ({ id }))),
    async clearable(before, limit) {
      const { rows } = await sql<{ id: string }>`
        select id from deliveries where finished_at < ${before} and not exists (
          select 1 from queues cross join deliveries as waiting
          where queues.subscription_id = deliveries.subscription_id
            and waiting.subscription_id = queues.subscription_id and waiting.destination_id = queues.destination_id
            and waiting.state = 'queued' and waiting.entry_id = deliveries.entry_id
        ) order by finished_at limit ${limit}`.execute(db);
      return rows.map(({ id }) => id);
    },
  };
}
