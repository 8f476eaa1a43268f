import type { Instant } from "../schedule/zones.ts";
import { type Lease, leaseDue } from "./lease.ts";
import type { Destination, Problem } from "./model.ts";
import type { Notification } from "./notification.ts";
import type { Channel, Channels, Library, Outcome } from "./ports.ts";
import { type Attempt, settle } from "./settle.ts";
import type { Tables } from "./store.ts";

export interface SenderOptions {
  readonly holder: string;
  readonly channels: Channels;
  /** Called when an attempt has ended, and so needs another round to record it. */
  readonly onAttempt: () => void;
  readonly onProblem: (destination: Destination, problem: Problem) => void;
}

/** How long an attempt that has ended may wait for others, to be recorded with them. */
const gatherMs = 100;

interface Round {
  readonly leases: { lease: Lease; channel: Channel }[];
  readonly problems: [Destination, Problem][];
  nextAt: Instant;
}

/** A channel that throws has failed, and is tried again like one that says so. */
export async function outcomeOf(
  channel: Channel,
  notification: Notification,
  destination: Destination,
): Promise<Outcome> {
  try {
    return await channel.send(notification, destination);
  } catch (error) {
    const detail = error instanceof Error ? error.message : String(error);
    return { kind: "failed", problem: { code: "send-failed", values: { detail } } };
  }
}

/** Keeps each channel as busy as it may be, without ever waiting for one. */
export class Sender {
  readonly #library: Library;
  readonly #options: SenderOptions;
  readonly #inFlight = new Map<Channel, number>();
  /** Ended but not yet recorded. They stay here until a commit succeeds, so a full disk repeats nothing. */
  readonly #ended: Attempt[] = [];
  #cancelGathering: (() => void) | undefined;

  constructor(library: Library, options: SenderOptions) {
    this.#library = library;
    this.#options = options;
  }

  get isIdle(): boolean {
    return this.#ended.length === 0 && [...this.#inFlight.values()].every((count) => count === 0);
  }

  /**
   * In one commit, records the attempts that have ended and, if `takeMore`, leases what there is
   * room for. Returns when the next queue is due. Rounds must not overlap.
   */
  async round(takeMore: boolean): Promise<Instant | null> {
    this.#cancelGathering?.();
    this.#cancelGathering = undefined;
    const ended = [...this.#ended];
    const round: Round = { leases: [], problems: [], nextAt: Number.POSITIVE_INFINITY };
    await this.#library.store.write(async (tables) => {
      for (const attempt of ended) {
        const problem = await settle(this.#library, tables, attempt);
        if (problem) round.problems.push([attempt.lease.destination, problem]);
      }
      if (takeMore) await this.#lease(tables, round);
    });
    this.#ended.splice(0, ended.length);
    for (const [destination, problem] of round.problems) this.#options.onProblem(destination, problem);
    for (const { lease, channel } of round.leases) void this.#attempt(lease, channel);
    return Number.isFinite(round.nextAt) ? round.nextAt : null;
  }

  async #lease(tables: Tables, round: Round): Promise<void> {
    const { holder, channels } = this.#options;
    for (const [name, channel] of channels) {
      const limit = channel.concurrency - (this.#inFlight.get(channel) ?? 0);
      const leases = limit > 0 ? await leaseDue(this.#library, tables, { holder, name, channel, limit }) : [];
      round.leases.push(...leases.map((lease) => ({ lease, channel })));
      // A full channel needs no alarm, which would only spin: the end of an attempt starts a round.
      if (leases.length < limit)
        round.nextAt = Math.min(round.nextAt, (await tables.queues.nextDueAt(name)) ?? round.nextAt);
    }
  }

  async #attempt(lease: Lease, channel: Channel): Promise<void> {
    this.#count(channel, 1);
    const outcome = await outcomeOf(channel, lease.notification, lease.destination);
    this.#count(channel, -1);
    this.#ended.push({ lease, outcome });
    // In a rush, a round is worth its commit only once half of the attempts have ended.
    if (this.#ended.length >= (this.#inFlight.get(channel) ?? 0)) this.#options.onAttempt();
    else this.#cancelGathering ??= this.#library.clock.after(gatherMs, this.#options.onAttempt);
  }

  #count(channel: Channel, change: number): void {
    this.#inFlight.set(channel, (this.#inFlight.get(channel) ?? 0) + change);
  }
}
