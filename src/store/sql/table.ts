import type { Kysely } from "kysely";
import type { Table } from "../../library/store.ts";
import { type Columns, inChunks, type StoredRow } from "./columns.ts";
import type { Database, Schema } from "./schema.ts";

/** The database for writing rows that `Columns` has made, whose shape the compiler cannot follow. */
export function untyped(db: Database): Kysely<Record<keyof Schema, StoredRow>> {
  return db as unknown as Kysely<Record<keyof Schema, StoredRow>>;
}

/** What all tables with an id can do. */
export function table<Row extends { readonly id: string }>(
  db: Database,
  name: keyof Schema,
  columns: Columns<Row>,
): Table<Row> {
  const rows = untyped(db);
  return {
    async get(id) {
      const row = await rows.selectFrom(name).selectAll().where("id", "=", id).executeTakeFirst();
      return row && columns.load(row);
    },
    async getMany(ids) {
      const found: Row[] = [];
      for (const chunk of inChunks(ids)) {
        found.push(...(await rows.selectFrom(name).selectAll().where("id", "in", chunk).execute()).map(columns.load));
      }
      return found;
    },
    async insert(row) {
      await rows.insertInto(name).values(columns.store(row)).execute();
    },
    async update(id, changes) {
      await rows.updateTable(name).set(columns.store(changes)).where("id", "=", id).execute();
    },
    async delete(id) {
      await rows.deleteFrom(name).where("id", "=", id).execute();
    },
  };
}
