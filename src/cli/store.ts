import { systemClock } from "../alarms/system-clock.ts";
import { timerAlarms } from "../alarms/timers.ts";
import type { Library, OpenAlarms } from "../library/ports.ts";
import { RevisionCache } from "../library/revisions.ts";
import type { Store } from "../library/store.ts";
import type { ServerSettings } from "../server/settings.ts";
import { fileReader } from "../sources/file.ts";
import { preparePhoto } from "../sources/photos.ts";
import type { SqlStore } from "../store/sql/sql-store.ts";
import { openSqliteStore } from "../store/sqlite/sqlite-store.ts";
import { homeFolder } from "./home.ts";

type StoreSettings = Pick<ServerSettings, "databaseUrl">;

/** Nothing of PostgreSQL is loaded unless it is used. */
export async function openStore({ databaseUrl }: StoreSettings, home = homeFolder()): Promise<SqlStore> {
  if (databaseUrl === null) return openSqliteStore(home);
  return (await import("../store/postgres/postgres-store.ts")).openPostgresStore(databaseUrl, systemClock);
}

export async function alarmsFor({ databaseUrl }: StoreSettings): Promise<OpenAlarms> {
  if (databaseUrl === null) return timerAlarms(systemClock);
  return (await import("../alarms/graphile.ts")).graphileAlarms(databaseUrl, systemClock);
}

export function libraryOn(store: Store): Library {
  return {
    store,
    clock: systemClock,
    readers: { file: fileReader(systemClock) },
    revisions: new RevisionCache(),
    preparePhoto,
  };
}
