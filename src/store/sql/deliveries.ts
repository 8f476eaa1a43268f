import type { Delivery } from "../../library/model.ts";
import type { DeliveryTable } from "../../library/store.ts";
import { Columns, inChunks, plain } from "./columns.ts";
import type { Database } from "./schema.ts";
import { untyped } from "./table.ts";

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
  const all = db.selectFrom("deliveries").selectAll().orderBy("position");
  return {
    async insert(deliveries) {
      for (const chunk of inChunks(deliveries)) {
        await untyped(db)
          .insertInto("deliveries")
          .values(chunk.map((delivery) => columns.store(delivery)))
          .onConflict((conflict) => conflict.doNothing())
          .execute();
      }
    },
    async queuedIn({ subscriptionId, destinationId }, limit) {
      const queued = all
        .where("subscription_id", "=", subscriptionId)
        .where("destination_id", "=", destinationId)
        .where("state", "=", "queued");
      return (await (limit === undefined ? queued : queued.limit(limit)).execute()).map(columns.load);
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
      for (const chunk of inChunks(ids)) {
        await db.updateTable("deliveries").set({ state, finished_at: now }).where("id", "in", chunk).execute();
      }
    },
    async delete(ids) {
      for (const chunk of inChunks(ids)) await db.deleteFrom("deliveries").where("id", "in", chunk).execute();
    },
  };
}
