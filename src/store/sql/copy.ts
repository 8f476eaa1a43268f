import { sql } from "kysely";
import { atOnce, inJob } from "../../library/model.ts";
import type { StoredRow } from "./columns.ts";
import type { Dialect } from "./dialect.ts";
import type { Database, Schema } from "./schema.ts";
import { Statements } from "./statements.ts";

interface Paging {
  readonly key: readonly string[];
  readonly pageSize: number;
}

const byId: Paging = { key: ["id"], pageSize: 1000 };
/** These rows are copied in order, and the target database numbers them again. */
const byPosition: Paging = { key: ["position"], pageSize: 1000 };

/** Each table comes after those that it refers to, so foreign keys hold while copying. */
const tables: Readonly<Record<Exclude<keyof Schema, "migrations">, Paging>> = {
  keys: byId,
  sources: byId,
  revisions: { ...byPosition, pageSize: 1 },
  files: byId,
  media: { key: ["file_id", "chunk"], pageSize: 8 },
  recipients: byId,
  further_secrets: { key: ["secret_hash"], pageSize: 1000 },
  subscriptions: byId,
  destinations: byPosition,
  deliveries: byPosition,
  queues: { key: ["subscription_id", "destination_id"], pageSize: 1000 },
  bookings: byId,
  invitations: byId,
  writers: byId,
  guest_doors: byId,
  further_edit_tokens: byId,
  replies: byId,
};

const names = Object.keys(tables) as (keyof typeof tables)[];

async function* pagesOf(db: Database, name: keyof typeof tables): AsyncGenerator<StoredRow[]> {
  const { key, pageSize } = tables[name];
  const order = sql.raw(key.join());
  let afterLast = sql``;
  while (true) {
    const page = sql<StoredRow>`
      select * from ${sql.table(name)} ${afterLast} order by ${order} limit ${pageSize}`;
    const { rows } = await page.execute(db);
    const last = rows.at(-1);
    if (!last) return;
    afterLast = sql`where (${order}) > (${sql.join(key.map((column) => last[column]))})`;
    yield key === byPosition.key ? rows.map(({ position: _position, ...row }) => row) : rows;
  }
}

/**
 * Replaces all rows of one store with those of another. Each may be SQLite or PostgreSQL, and both
 * must be in a transaction.
 */
export async function copyRows(from: Database, to: Database, dialect: Dialect): Promise<void> {
  for (const name of names.toReversed()) await to.deleteFrom(name).execute();
  for (const name of names) {
    const statements = new Statements(to, dialect, name);
    for await (const rows of pagesOf(from, name)) {
      // Statements passes rows as JSON, which cannot carry bytes.
      if (name === "media")
        await to
          .insertInto("media")
          .values(rows as unknown as Schema["media"][])
          .execute();
      else await statements.insert(rows);
    }
  }
  // Neither the processes nor the jobs of the original come along.
  await to.updateTable("queues").set({ holder: null }).execute();
  await to.updateTable("queues").set({ due_at: atOnce }).where("due_at", "=", inJob).execute();
  if (dialect.keepsStatistics) await sql.raw(`analyze ${names.join()}`).execute(to);
}
