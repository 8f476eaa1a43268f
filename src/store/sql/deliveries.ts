import type { Delivery } from "../../library/model.ts";
import type { DeliveryTable } from "../../library/store.ts";
import { Columns, plain } from "./columns.ts";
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

export function deliveryTable(db: Database): DeliveryTable {
  const statements = new Statements(db, "deliveries");
  const all = db.selectFrom("deliveries").selectAll().orderBy("position");
  return {
    async insert(deliveries) {
      for (const delivery of deliveries) await statements.insertIfNew(columns.store(delivery));
    },
    async queuedIn({ subscriptionId, destinationId }, limit = Number.MAX_SAFE_INTEGER) {
      const where = columns.store({ subscriptionId, destinationId, state: "queued" });
      return (await statements.selectFirst(where, limit)).map(columns.load);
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
    async finish(ids, state, now) {
      for (const id of ids) await statements.update({ state, finished_at: now }, { id });
    },
    async delete(ids) {
      for (const id of ids) await statements.delete({ id });
    },
  };
}
