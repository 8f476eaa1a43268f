import type { Destination, Recipient } from "../../library/model.ts";
import type { DestinationTable, RecipientTable } from "../../library/store.ts";
import { Columns, flag, json, plain } from "./columns.ts";
import type { Dialect } from "./dialect.ts";
import type { Database } from "./schema.ts";
import { Statements } from "./statements.ts";
import { table } from "./table.ts";

const recipientColumns = new Columns<Recipient>({
  id: plain(),
  secretHash: plain(),
  zone: plain(),
  isZoneChosen: flag,
  language: plain(),
  defaults: json(),
  activeAt: plain(),
});

export function recipientTable(db: Database, dialect: Dialect): RecipientTable {
  return {
    ...table(new Statements(db, dialect, "recipients"), recipientColumns),
    async withSecretHash(secretHash) {
      const row = await db
        .selectFrom("recipients")
        .selectAll()
        .where("secret_hash", "=", secretHash)
        .executeTakeFirst();
      return row && recipientColumns.load(row);
    },
    async activeBefore(instant, limit) {
      const query = db.selectFrom("recipients").selectAll().where("active_at", "<", instant).orderBy("active_at");
      return (await query.limit(limit).execute()).map(recipientColumns.load);
    },
  };
}

const destinationColumns = new Columns<Destination>({
  id: plain(),
  recipientId: plain(),
  channel: plain(),
  address: plain(),
  isOn: flag,
  problem: json(),
});

export function destinationTable(db: Database, dialect: Dialect): DestinationTable {
  const statements = new Statements(db, dialect, "destinations");
  return {
    ...table(statements, destinationColumns),
    async ofRecipients(recipientIds) {
      const rows = await statements.select(recipientIds.map((id) => ({ recipient_id: id })));
      return rows.sort((a, b) => Number(a.position) - Number(b.position)).map(destinationColumns.load);
    },
  };
}
