import { lookup } from "node:dns/promises";
import { isIP, type LookupFunction } from "node:net";
import { Agent } from "undici";
import type { Problem } from "../library/model.ts";
import { isInNetworks, isPublicAddress } from "./addresses.ts";

export interface HttpRequest {
  readonly method: "GET" | "POST";
  readonly url: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string | Uint8Array;
  /** The rest of a longer answer is not read. */
  readonly maxBytes: number;
}

export interface HttpResponse {
  readonly status: number;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly body: Buffer;
}

/** A request that got no answer. Its problem names neither the URL nor anything secret in it. */
export class HttpFailure extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.code);
    this.problem = problem;
  }
}

export interface HttpClientOptions {
  /** Networks that may be reached although they are not public. */
  readonly allowedNetworks: readonly string[];
  /** For one whole request, from the look-up to the last byte. */
  readonly timeoutMs?: number;
  readonly resolve?: (hostname: string) => Promise<{ address: string; family: number }[]>;
}

/** The one way out for requests that a web user causes. It follows no redirect by itself. */
export class HttpClient {
  readonly #options: HttpClientOptions;
  readonly #agent: Agent;

  constructor(options: HttpClientOptions) {
    this.#options = options;
    this.#agent = new Agent({ connect: { lookup: this.#lookup }, keepAliveTimeout: 30_000 });
  }

  async request({ method, url, headers = {}, body, maxBytes }: HttpRequest): Promise<HttpResponse> {
    const { origin, hostname, pathname, search } = new URL(url);
    const timeoutMs = this.#options.timeoutMs ?? 20_000;
    const timeout = new AbortController();
    const timer = setTimeout(() => timeout.abort(), timeoutMs);
    try {
      // An address in the URL is connected to without a look-up.
      const literal = hostname.replace(/^\[|\]$/g, "");
      if (isIP(literal)) this.#check(literal);
      const response = await this.#agent.request({
        origin,
        path: pathname + search,
        method,
        headers: { "user-agent": "LinCal", ...headers },
        body: body ?? null,
        signal: timeout.signal,
      });
      return { status: response.statusCode, headers: response.headers, body: await readUpTo(response.body, maxBytes) };
    } catch (error) {
      if (error instanceof HttpFailure) throw error;
      if (timeout.signal.aborted) throw new HttpFailure({ code: "timed-out", values: { seconds: timeoutMs / 1000 } });
      throw new HttpFailure({
        code: "unreachable",
        values: { detail: (error as NodeJS.ErrnoException).code ?? "error" },
      });
    } finally {
      clearTimeout(timer);
    }
  }

  close(): Promise<void> {
    return this.#agent.destroy();
  }

  #check(address: string): void {
    if (isPublicAddress(address) || isInNetworks(address, this.#options.allowedNetworks)) return;
    throw new HttpFailure({ code: "not-public" });
  }

  /** The addresses are checked in the look-up that the connection uses, so a name cannot answer differently in between. */
  readonly #lookup: LookupFunction = (hostname, { all }, callback) => {
    const resolve = this.#options.resolve ?? ((name: string) => lookup(name, { all: true }));
    resolve(hostname)
      .then((found) => {
        for (const { address } of found) this.#check(address);
        return found;
      })
      .then(
        (found) => (all ? callback(null, found) : callback(null, found[0]?.address ?? "", found[0]?.family)),
        (error: Error) => callback(error, []),
      );
  };
}

async function readUpTo(stream: AsyncIterable<Buffer>, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    length += chunk.length;
    if (length >= maxBytes) break;
  }
  return Buffer.concat(chunks, Math.min(length, maxBytes));
}
