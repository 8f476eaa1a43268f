import type { Source } from "../../library/model.ts";
import type { RevisionTable, SourceTable } from "../../library/store.ts";
import { Columns, json, plain } from "./columns.ts";
import type { Database } from "./schema.ts";
import { table } from "./table.ts";

const columns = new Columns<Source>({
  id: plain(),
  kind: plain(),
  location: plain(),
  revisionId: plain(),
  fingerprint: plain(),
  checkedAt: plain(),
  problem: json(),
  shareToken: plain(),
  ownerId: plain(),
  sizeBytes: plain(),
});

export function sourceTable(db: Database): SourceTable {
  const all = db.selectFrom("sources").selectAll();
  return {
    ...table(db, "sources", columns),
    async at({ kind, location }) {
      const row = await all.where("kind", "=", kind).where("location", "=", location).executeTakeFirst();
      return row && columns.load(row);
    },
    async ofKind(kind) {
      return (await all.where("kind", "=", kind).execute()).map(columns.load);
    },
    async sharedAs(shareToken) {
      const row = await all.where("share_token", "=", shareToken).executeTakeFirst();
      return row && columns.load(row);
    },
    async ownedBytes(ownerId) {
      const sum = db.selectFrom("sources").select(({ fn }) => fn.sum("size_bytes").as("bytes"));
      const owned = ownerId === undefined ? sum.where("owner_id", "is not", null) : sum.where("owner_id", "=", ownerId);
      return Number((await owned.executeTakeFirst())?.bytes ?? 0);
    },
    async deleteIfUnused(id) {
      const users = db.selectFrom("subscriptions").select("id").where("source_id", "=", id);
      await db
        .deleteFrom("sources")
        .where("id", "=", id)
        .where("share_token", "is", null)
        .where(({ not, exists }) => not(exists(users)))
        .execute();
    },
  };
}

export function revisionTable(db: Database): RevisionTable {
  return {
    async get(id) {
      const row = await db.selectFrom("revisions").select("body").where("id", "=", id).executeTakeFirst();
      return row && JSON.parse(row.body);
    },
    async insert(id, sourceId, revision) {
      await db
        .insertInto("revisions")
        .values({ id, source_id: sourceId, body: JSON.stringify(revision) })
        .execute();
    },
    async prune(sourceId) {
      await db
        .deleteFrom("revisions")
        .where("source_id", "=", sourceId)
        .where("id", "!=", db.selectFrom("sources").select("revision_id").where("id", "=", sourceId))
        .where(({ not, exists, selectFrom }) =>
          not(
            exists(
              selectFrom("deliveries").select("deliveries.id").whereRef("deliveries.revision_id", "=", "revisions.id"),
            ),
          ),
        )
        .execute();
    },
  };
}
