import { atOnce, type Subscription } from "../../library/model.ts";
import type { SubscriptionTable } from "../../library/store.ts";
import { Columns, flag, json, marks, plain } from "./columns.ts";
import type { Database } from "./schema.ts";
import { table } from "./table.ts";

const columns = new Columns<Subscription>({
  id: plain(),
  recipientId: plain(),
  sourceId: plain(),
  addedOn: plain(),
  isShared: flag,
  title: plain(),
  zone: plain(),
  destinationIds: json(),
  settings: json(),
  announced: marks,
  opened: marks,
  alarmAt: plain(),
});

export function subscriptionTable(db: Database): SubscriptionTable {
  const all = db.selectFrom("subscriptions");
  return {
    ...table(db, "subscriptions", columns),
    async ofRecipient(recipientId) {
      return (await all.selectAll().where("recipient_id", "=", recipientId).orderBy("position").execute()).map(
        columns.load,
      );
    },
    async countOf(sourceId) {
      const query = all.select(({ fn }) => fn.countAll().as("count")).where("source_id", "=", sourceId);
      return Number((await query.executeTakeFirstOrThrow()).count);
    },
    async ring(filter) {
      const update = db.updateTable("subscriptions").set({ alarm_at: atOnce });
      if (filter === "all") await update.execute();
      else if ("sourceId" in filter) await update.where("source_id", "=", filter.sourceId).execute();
      else await update.where("recipient_id", "=", filter.recipientId).execute();
    },
    async due(now, limit) {
      const query = all.selectAll().where("alarm_at", "<=", now).orderBy("alarm_at").limit(limit);
      return (await query.execute()).map(columns.load);
    },
    async firstAlarmAfter(sourceId, instant) {
      const query = all
        .select("alarm_at")
        .where("source_id", "=", sourceId)
        .where("alarm_at", ">", instant)
        .orderBy("alarm_at")
        .limit(1);
      return (await query.executeTakeFirst())?.alarm_at ?? null;
    },
    async nextAlarmAt() {
      const query = all.select("alarm_at").where("alarm_at", "is not", null).orderBy("alarm_at").limit(1);
      return (await query.executeTakeFirst())?.alarm_at ?? null;
    },
  };
}
