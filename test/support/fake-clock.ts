/** A wall clock and timers that a test moves, together or apart. */
export class FakeClock {
  #wall;
  #running = 0;
  #timers = new Set();
  fired = 0;

  constructor(iso) {
    this.#wall = Date.parse(iso);
  }

  now = () => this.#wall;

  after = (delayMs, callback) => {
    if (delayMs <= 0) {
      const immediate = setImmediate(callback);
      return () => clearImmediate(immediate);
    }
    const timer = { at: this.#running + delayMs, callback };
    this.#timers.add(timer);
    return () => this.#timers.delete(timer);
  };

  /** Steps the wall clock while timers stand still, as sleep does. */
  set(time) {
    this.#wall = typeof time === "string" ? Date.parse(time) : time;
  }

  async advance(ms) {
    const end = this.#running + ms;
    for (;;) {
      for (let turn = 0; turn < 10; turn++) await new Promise(setImmediate);
      const next = [...this.#timers].filter(({ at }) => at <= end).sort((a, b) => a.at - b.at)[0];
      this.#wall += (next?.at ?? end) - this.#running;
      this.#running = next?.at ?? end;
      if (!next) return;
      this.#timers.delete(next);
      this.fired++;
      next.callback();
    }
  }
}
