import { sql } from "kysely";
import type { Table } from "../../library/store.ts";
import { type Columns, inChunks, type StoredRow } from "./columns.ts";
import type { Database, Schema } from "./schema.ts";
import { Statements } from "./statements.ts";

/** What all tables with an id can do. */
export function table<Row extends { readonly id: string }>(
  db: Database,
  name: keyof Schema,
  columns: Columns<Row>,
): Table<Row> {
  const statements = new Statements(db, name);
  return {
    get: async (id) => (await statements.select({ id })).map(columns.load)[0],
    async getMany(ids) {
      const found: Row[] = [];
      for (const chunk of inChunks(ids)) {
        const query = db.selectFrom(name).selectAll().where(sql.ref("id"), "in", chunk).$castTo<StoredRow>();
        found.push(...(await query.execute()).map(columns.load));
      }
      return found;
    },
    insert: (row) => statements.insert(columns.store(row)),
    update: (id, changes) => statements.update(columns.store(changes), { id }),
    delete: (id) => statements.delete({ id }),
  };
}
