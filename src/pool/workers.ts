import pLimit from "p-limit";
import workerpool, { type Pool } from "workerpool";
import { mebibyte } from "../format/limits.ts";
import { Refusal } from "../library/refusal.ts";
import type { Order, Reply } from "./messages.ts";

export interface WorkerOptions {
  /** The built startup/pool-worker.ts. */
  readonly script: string;
  /** Enough for an edit of the largest calendar. */
  readonly maxHeapMib?: number;
}

/** One client has one task at a time, so the other worker is there for everybody else. */
const workerCount = 2;
const idleMs = 30_000;
/** A worker that has grown beyond this is replaced, which gives its memory back. */
const maxRestingBytes = 170 * mebibyte;

export function busyRefusal(): Refusal {
  return new Refusal("too-many-requests", { seconds: 60, count: 1 });
}

/**
 * The worker processes. They start at the first task and end when there are no more. They are not
 * threads, because a thread that runs out of memory or crashes in native code can take its whole
 * process with it.
 */
export class Workers {
  readonly #options: WorkerOptions;
  readonly #inTurn = pLimit(workerCount);
  /** The pool that takes new tasks. Earlier ones end when their last task does. */
  #current: Pool | undefined;
  readonly #busy: Pool[] = [];
  #idleTimer: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(options: WorkerOptions) {
    this.#options = options;
  }

  /** The order is made when a worker is free, and the time limit counts from then. */
  run(makeOrder: () => Order, limitMs: number): Promise<Reply> {
    return this.#inTurn(() => this.#run(makeOrder(), limitMs));
  }

  /** Ends all workers at once. Their tasks are refused. */
  close(): void {
    this.#isClosed = true;
    for (const pool of this.#busy) void pool.terminate(true);
    this.#retire();
  }

  async #run(order: Order, limitMs: number): Promise<Reply> {
    if (this.#isClosed) throw busyRefusal();
    clearTimeout(this.#idleTimer);
    this.#current ??= this.#open();
    const pool = this.#current;
    this.#busy.push(pool);
    let output = "";
    const on = ({ stderr = "" }): void => {
      output = (output + stderr).slice(-2000);
    };
    try {
      const reply: Reply = await pool.exec("run", [order], { on }).timeout(limitMs);
      if (reply.residentBytes > maxRestingBytes && pool === this.#current) this.#retire();
      return reply;
    } catch (error) {
      const { name, message } = error as Error;
      if (this.#isClosed) throw busyRefusal();
      // Somebody has killed the worker while it was idle, so the task has not begun.
      if (message === "Worker is terminated") return await this.#run(order, limitMs);
      // Node aborts when its heap is full, which Windows reports as exit code 134.
      if (name === "TimeoutError" || /`(?:SIGABRT|134)`/.test(message))
        throw new Refusal("too-costly");
      throw new Error(`A worker has ended during ${order.name}. ${message}${output}`);
    } finally {
      this.#busy.splice(this.#busy.indexOf(pool), 1);
      clearTimeout(this.#idleTimer);
      if (this.#busy.length === 0)
        this.#idleTimer = setTimeout(() => this.#retire(), idleMs).unref();
    }
  }

  #retire(): void {
    void this.#current?.terminate();
    this.#current = undefined;
  }

  #open(): Pool {
    const { script, maxHeapMib = 768 } = this.#options;
    const execArgv = [
      `--max-old-space-size=${maxHeapMib}`,
      // These two keep the heap close to what is in use.
      "--max-semi-space-size=4",
      "--heap-growing-percent=30",
    ];
    // Otherwise glibc keeps the memory of every large buffer that has been freed.
    const env = { MALLOC_MMAP_THRESHOLD_: "131072", ...process.env };
    return workerpool.pool(script, {
      workerType: "process",
      maxWorkers: workerCount,
      workerTerminateTimeout: 200,
      emitStdStreams: true,
      forkOpts: { execArgv, env, serialization: "advanced" },
    });
  }
}
