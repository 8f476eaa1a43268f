import type { Key, Tables } from "../../library/store.ts";
import { Columns, plain } from "./columns.ts";
import { deliveryTable } from "./deliveries.ts";
import { queueTable } from "./queues.ts";
import { destinationTable, recipientTable } from "./recipients.ts";
import { mediaTable, revisionTable } from "./revisions.ts";
import type { Database } from "./schema.ts";
import { sourceTable } from "./sources.ts";
import { subscriptionTable } from "./subscriptions.ts";
import { table } from "./table.ts";

export function sqlTables(db: Database): Tables {
  return {
    sources: sourceTable(db),
    revisions: revisionTable(db),
    media: mediaTable(db),
    recipients: recipientTable(db),
    subscriptions: subscriptionTable(db),
    destinations: destinationTable(db),
    deliveries: deliveryTable(db),
    queues: queueTable(db),
    keys: table(db, "keys", new Columns<Key>({ id: plain(), value: plain() })),
  };
}
