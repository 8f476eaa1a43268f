import { type FSWatcher, unwatchFile, watch, watchFile, writeFileSync } from "node:fs";

/** Carries a signal to this process and to every other that has the store open, by touching a file. */
export class SignalFile {
  readonly #path: string;
  readonly #listeners = new Set<() => void>();
  #watcher: FSWatcher | undefined;

  constructor(path: string) {
    this.#path = path;
  }

  send(): void {
    this.#touch();
    this.#tell();
  }

  listen(listener: () => void): () => void {
    if (this.#listeners.size === 0) this.#watch();
    this.#listeners.add(listener);
    return () => {
      this.#listeners.delete(listener);
      if (this.#listeners.size === 0) this.close();
    };
  }

  close(): void {
    this.#watcher?.close();
    unwatchFile(this.#path, this.#tell);
  }

  readonly #tell = (): void => {
    for (const listener of [...this.#listeners]) listener();
  };

  #touch(): void {
    try {
      writeFileSync(this.#path, "\n", { flag: "w" });
    } catch {
      // The change is committed, and the scheduler's sweep finds it a little later.
    }
  }

  #watch(): void {
    const poll = (): unknown => watchFile(this.#path, { interval: 500 }, this.#tell);
    this.#touch();
    try {
      this.#watcher = watch(this.#path, this.#tell).on("error", poll);
    } catch {
      poll();
    }
  }
}
