import type Sqlite from "better-sqlite3";
import type { SqliteDatabase, SqliteStatement } from "kysely";
import { LRUCache } from "lru-cache";

/** Wraps a database for Kysely, with a cache so that each statement is prepared only once. */
export function withPreparedStatements(file: Sqlite.Database): SqliteDatabase {
  const statements = new LRUCache<string, SqliteStatement>({
    max: 300,
    memoMethod: (sql) => prepared(file, sql),
  });
  return { prepare: (sql) => statements.memo(sql), close: () => file.close() };
}

/**
 * Reads rows as arrays and turns them into objects here, because a query takes 50% longer when the
 * driver builds the objects.
 */
function prepared(file: Sqlite.Database, sql: string): SqliteStatement {
  // SQLite plans for the value of a bare parameter as a limit, and so prepares again at each call.
  const withOpaqueLimits = sql.replaceAll("limit ?", "limit ? + 0");
  const statement = file.prepare<[readonly unknown[]], unknown[]>(withOpaqueLimits);
  if (!statement.reader) return statement;
  statement.raw();
  function all(parameters: readonly unknown[]): unknown[] {
    const lists = statement.all(parameters);
    // The names are not cached, because a migration changes which columns `*` stands for.
    const names = statement.columns().map(({ name }) => name);
    return lists.map((values) => {
      const row: Record<string, unknown> = {};
      names.forEach((name, index) => {
        row[name] = values[index];
      });
      return row;
    });
  }
  return {
    reader: true,
    all,
    iterate: (parameters) => all(parameters).values(),
    run: (parameters) => statement.run(parameters),
  };
}
