import { existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { newId } from "../../library/ids.ts";

/**
 * Knows which processes are sending. Each holds a lock on a file of its own, which the system frees
 * the moment the process dies. Unlike a process id, that stays true across reboots and containers,
 * and unlike a heartbeat it costs nothing while idle. SQLite does the locking, as Node cannot.
 */
export class SenderLocks {
  readonly #folder: string;
  readonly #held = new Map<string, Sqlite.Database>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** To be called with the store's write lock held, like `living`, which would else delete a file not yet locked. */
  join(): string {
    mkdirSync(this.#folder, { recursive: true });
    const id = newId();
    this.#held.set(id, lock(join(this.#folder, id)));
    return id;
  }

  living(): string[] {
    const ids = existsSync(this.#folder) ? readdirSync(this.#folder) : [];
    return ids.filter((id) => this.#held.has(id) || this.#isLocked(id));
  }

  close(): void {
    for (const [id, file] of this.#held) {
      file.close();
      rmSync(join(this.#folder, id), { force: true });
    }
    this.#held.clear();
  }

  #isLocked(id: string): boolean {
    const path = join(this.#folder, id);
    try {
      lock(path).close();
    } catch (error) {
      if (error instanceof Sqlite.SqliteError && error.code === "SQLITE_BUSY") return true;
    }
    rmSync(path, { force: true, recursive: true });
    return false;
  }
}

function lock(path: string): Sqlite.Database {
  const file = new Sqlite(path, { timeout: 0 });
  try {
    return file.exec("pragma journal_mode = memory; begin exclusive");
  } catch (error) {
    file.close();
    throw error;
  }
}
