import type { Destination, Recipient } from "../../library/model.ts";
import type { DestinationTable, RecipientTable } from "../../library/store.ts";
import { Columns, flag, inChunks, json, plain } from "./columns.ts";
import type { Database } from "./schema.ts";
import { table } from "./table.ts";

const recipientColumns = new Columns<Recipient>({
  id: plain(),
  secretHash: plain(),
  zone: plain(),
  isZoneChosen: flag,
  language: plain(),
  defaults: json(),
});

export function recipientTable(db: Database): RecipientTable {
  return {
    ...table(db, "recipients", recipientColumns),
    async withSecretHash(secretHash) {
      const row = await db
        .selectFrom("recipients")
        .selectAll()
        .where("secret_hash", "=", secretHash)
        .executeTakeFirst();
      return row && recipientColumns.load(row);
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

export function destinationTable(db: Database): DestinationTable {
  return {
    ...table(db, "destinations", destinationColumns),
    async ofRecipients(recipientIds) {
      const found: Destination[] = [];
      for (const chunk of inChunks(recipientIds)) {
        const query = db.selectFrom("destinations").selectAll().where("recipient_id", "in", chunk).orderBy("position");
        found.push(...(await query.execute()).map(destinationColumns.load));
      }
      return found;
    },
  };
}
