import type { Compilable, CompiledQuery, Kysely } from "kysely";
import type { StoredRow } from "./columns.ts";
import type { Database, Schema } from "./schema.ts";

/** The database for rows that `Columns` has made, whose shape the compiler cannot follow. */
type Untyped = Kysely<Record<keyof Schema, StoredRow>>;

/**
 * The statements that run once or more for every delivery. Building a query takes several times as
 * long as running it, so each shape is built once. All match their columns by equality.
 */
export class Statements {
  readonly #db: Untyped;
  readonly #name: keyof Schema;
  readonly #compiled = new Map<string, CompiledQuery>();

  constructor(db: Database, name: keyof Schema) {
    this.#db = db as unknown as Untyped;
    this.#name = name;
  }

  select(where: StoredRow): Promise<StoredRow[]> {
    return this.#run("select", [where], (key) =>
      this.#db
        .selectFrom(this.#name)
        .selectAll()
        .where(({ and }) => and(key)),
    );
  }

  /** In the order of insertion. The limit is part of the text, since SQLite plans a query anew when one is bound. */
  selectFirst(where: StoredRow, limit: number): Promise<StoredRow[]> {
    return this.#run(`first ${limit}`, [where], (key) =>
      this.#db
        .selectFrom(this.#name)
        .selectAll()
        .where(({ and }) => and(key))
        .orderBy("position")
        .limit(({ lit }) => lit(limit)),
    );
  }

  async insert(row: StoredRow): Promise<void> {
    await this.#run("insert", [row], (values) => this.#db.insertInto(this.#name).values(values));
  }

  async insertIfNew(row: StoredRow): Promise<void> {
    await this.#run("insert if new", [row], (values) =>
      this.#db
        .insertInto(this.#name)
        .values(values)
        .onConflict((conflict) => conflict.doNothing()),
    );
  }

  async update(changes: StoredRow, where: StoredRow): Promise<void> {
    await this.#run("update", [changes, where], (values, key) =>
      this.#db
        .updateTable(this.#name)
        .set(values)
        .where(({ and }) => and(key)),
    );
  }

  async delete(where: StoredRow): Promise<void> {
    await this.#run("delete", [where], (key) => this.#db.deleteFrom(this.#name).where(({ and }) => and(key)));
  }

  /** `parts` are in the order in which the SQL names their values. */
  async #run(
    kind: string,
    parts: readonly [StoredRow, StoredRow?],
    build: (first: StoredRow, second: StoredRow) => Compilable,
  ): Promise<StoredRow[]> {
    const [first, second = {}] = parts;
    const shape = `${kind} ${Object.keys(first)} ${Object.keys(second)}`;
    let compiled = this.#compiled.get(shape);
    if (!compiled) {
      // A null would be compiled into the text, and not as a parameter.
      const blank = (row: StoredRow): StoredRow => Object.fromEntries(Object.keys(row).map((column) => [column, 0]));
      compiled = build(blank(first), blank(second)).compile();
      this.#compiled.set(shape, compiled);
    }
    const { sql, query, queryId } = compiled;
    const parameters = [...Object.values(first), ...Object.values(second)];
    return (await this.#db.executeQuery<StoredRow>({ sql, query, queryId, parameters })).rows;
  }
}
