import type { Instant } from "../schedule/zones.ts";
import type { Alarms, Channels, Library, OpenAlarms } from "./ports.ts";
import { Sender, type SenderOptions } from "./sender.ts";
import { wakeDue } from "./wake.ts";

/** How often to look for leases of dead processes, and for work whose signal was lost. */
const sweepMs = 30_000;
const afterFailureMs = 2000;
const alarmKey = "next";

export interface SchedulerOptions {
  readonly channels: Channels;
  readonly openAlarms: OpenAlarms;
  readonly onProblem: SenderOptions["onProblem"];
  /** The store failed. The scheduler goes on trying. */
  readonly onError: (error: unknown) => void;
}

/**
 * Turns time into notifications. Every subscription's alarm is in the store and only the first of
 * them is armed, so that waiting costs the same for one subscription as for a million.
 */
export class Scheduler {
  readonly #library: Library;
  readonly #options: SchedulerOptions;
  readonly #alarms: Alarms;
  readonly #sender: Sender;
  readonly #stopListening: () => void;
  #cancelPause: () => void = () => {};
  #cancelSweep: () => void = () => {};
  #waiting: { resolve: () => void; reject: (error: unknown) => void }[] = [];
  #isWorking = false;
  #hasNews = false;
  #needsSweep = true;
  #isStopping = false;
  #hasFailed = false;

  /** Starts by rebuilding every alarm, since the release, the zone rules or the clock may have changed. */
  static async start(library: Library, options: SchedulerOptions): Promise<Scheduler> {
    const holder = await library.store.joinSenders();
    await library.store.write(async (tables) => {
      await tables.subscriptions.ring("all");
      await tables.queues.resume({});
    });
    return new Scheduler(library, options, holder);
  }

  private constructor(library: Library, options: SchedulerOptions, holder: string) {
    const poke = (): void => this.#poke();
    this.#library = library;
    this.#options = options;
    this.#alarms = options.openAlarms(() => void this.#work());
    this.#sender = new Sender(library, { ...options, holder, onAttempt: poke });
    this.#stopListening = library.store.onSignal(poke);
    this.#sweepRegularly();
  }

  /** False from a failure of the store until it works again. */
  get isHealthy(): boolean {
    return !this.#hasFailed;
  }

  /** Resolves once all that is due has been tried and recorded. Rejects if the store fails. */
  drain(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ resolve, reject });
      this.#poke();
    });
  }

  /** Takes nothing new, but records what is on its way, so that a clean stop repeats nothing. */
  async stop(): Promise<void> {
    this.#isStopping = true;
    this.#stopListening();
    this.#cancelSweep();
    try {
      await this.drain();
    } finally {
      this.#cancelPause();
      this.#alarms.cancel(alarmKey);
    }
  }

  #sweepRegularly(): void {
    this.#needsSweep = true;
    this.#cancelSweep = this.#library.clock.after(sweepMs, () => this.#sweepRegularly());
    this.#poke();
  }

  #poke(): void {
    this.#hasNews = true;
    // Not at once, so that everything that happens in this turn of the event loop shares one commit.
    if (!this.#isWorking) this.#alarms.set(alarmKey, Number.NEGATIVE_INFINITY);
  }

  async #work(): Promise<void> {
    this.#isWorking = true;
    this.#hasNews = false;
    this.#cancelPause();
    let nextAt: Instant | null = null;
    try {
      nextAt = await this.#step();
      this.#hasFailed = false;
    } catch (error) {
      this.#fail(error);
    }
    this.#isWorking = false;
    if (this.#hasFailed) return;

    const { clock } = this.#library;
    if (this.#hasNews || (nextAt !== null && nextAt <= clock.now())) {
      // Through the alarms and not by looping, so that other work gets a turn during a rush.
      this.#alarms.set(alarmKey, Number.NEGATIVE_INFINITY);
      return;
    }
    if (nextAt === null) this.#alarms.cancel(alarmKey);
    else this.#alarms.set(alarmKey, nextAt);
    if (this.#sender.isIdle) for (const { resolve } of this.#waiting.splice(0)) resolve();
  }

  /** Does a bounded share of the work, and returns when there is more. */
  async #step(): Promise<Instant | null> {
    if (this.#isStopping) return this.#sender.round(false);
    if (this.#needsSweep) await this.#releaseDeadLeases();
    this.#needsSweep = false;
    const times = [await wakeDue(this.#library), await this.#sender.round(true)].filter((time) => time !== null);
    return times.length > 0 ? Math.min(...times) : null;
  }

  /** A lease ends with its process and not after a time, which a sleeping computer or a stepped clock would falsify. */
  async #releaseDeadLeases(): Promise<void> {
    const { store } = this.#library;
    // Holders first: a process that joins between the two looks would else be taken for dead.
    const holders = await store.read((tables) => tables.queues.holders());
    if (holders.length === 0) return;
    const living = await store.livingSenders();
    for (const holder of holders) {
      if (!living.includes(holder)) await store.write((tables) => tables.queues.release(holder));
    }
  }

  #fail(error: unknown): void {
    const waiting = this.#waiting.splice(0);
    if (waiting.length === 0 && !this.#hasFailed) this.#options.onError(error);
    this.#hasFailed = true;
    if (!this.#isStopping) this.#cancelPause = this.#library.clock.after(afterFailureMs, () => this.#poke());
    for (const { reject } of waiting) reject(error);
  }
}
