import { ProblemError } from "../library/refusal.ts";
import { type HttpRequest, type Limits, startBytes } from "./http.ts";

export interface BodyOptions extends Limits, Pick<HttpRequest, "otherLimits" | "onPiece"> {
  /** How much of the timeout earlier redirects have used up. */
  readonly spentMs: number;
}

/** Collects a response's body within a request's limits. Its timer runs until `end` is called. */
export class ResponseBody {
  readonly #options: BodyOptions;
  readonly #onTimeout: (error: ProblemError) => void;
  readonly #pieces: Uint8Array[] = [];
  #length = 0;
  #backpressure: Promise<void> | undefined;
  #maxBytes: number;
  #timer: ReturnType<typeof setTimeout>;

  constructor(options: BodyOptions, onTimeout: (error: ProblemError) => void) {
    this.#options = options;
    this.#onTimeout = onTimeout;
    this.#maxBytes = options.maxBytes;
    this.#timer = this.#startTimer(options.timeoutMs, options.spentMs);
  }

  get length(): number {
    return this.#length;
  }

  /** What `onPiece` has returned for the last piece. */
  get backpressure(): Promise<void> | undefined {
    return this.#backpressure;
  }

  /** Takes the next piece, and returns whether there is room for more. */
  add(status: number, piece: Uint8Array): boolean {
    const { otherLimits, onPiece } = this.#options;
    const other = this.#length === 0 && otherLimits?.(piece);
    if (other) {
      this.#maxBytes = other.maxBytes;
      clearTimeout(this.#timer);
      this.#timer = this.#startTimer(other.timeoutMs, 0);
    }
    const keptBytes = onPiece ? startBytes : this.#maxBytes;
    if (this.#length < keptBytes) this.#pieces.push(piece.subarray(0, keptBytes - this.#length));
    if (status === 200)
      this.#backpressure = onPiece?.(piece.subarray(0, this.#maxBytes - this.#length));
    this.#length += piece.length;
    return this.#length < this.#maxBytes;
  }

  /** Stops the timer, and returns the bytes that have been kept. */
  end(): Uint8Array<ArrayBuffer> {
    clearTimeout(this.#timer);
    const bytes = new Uint8Array(this.#pieces.reduce((sum, { length }) => sum + length, 0));
    let offset = 0;
    for (const piece of this.#pieces.splice(0)) {
      bytes.set(piece, offset);
      offset += piece.length;
    }
    return bytes;
  }

  #startTimer(timeoutMs: number, spentMs: number): ReturnType<typeof setTimeout> {
    const problem = { code: "timed-out", values: { seconds: timeoutMs / 1000 } } as const;
    const timeOut = (): void => this.#onTimeout(new ProblemError(problem));
    return setTimeout(timeOut, Math.max(0, timeoutMs - spentMs));
  }
}
