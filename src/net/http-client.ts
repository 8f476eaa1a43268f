import { lookup } from "node:dns/promises";
import { isIP, type LookupFunction } from "node:net";
import { unescape as unescapeUrl } from "node:querystring";
import type { Agent, Dispatcher } from "undici";
import type { Problem } from "../library/model.ts";
import { ProblemError } from "../library/refusal.ts";
import { isInNetworks, isPublicAddress } from "./addresses.ts";

export interface HttpRequest {
  readonly method: "GET" | "POST" | "PATCH";
  readonly url: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string | Uint8Array;
  /** The rest of a longer answer is not read. */
  readonly maxBytes: number;
  readonly maxRedirects?: number;
  /** Limits to go by instead, once the answer's first bytes have said what it is. */
  otherLimits?(start: Buffer): { readonly maxBytes: number; readonly timeoutMs: number } | undefined;
}

export interface HttpResponse {
  readonly status: number;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly body: Buffer;
}

export function statusProblem({ status }: HttpResponse): Problem {
  return { code: "http-status", values: { status } };
}

export interface HttpClientOptions {
  /** Networks that may be reached although they are not public. */
  readonly allowedNetworks: readonly string[];
  /** For one whole request, with its redirects, from the look-up to the last byte. */
  readonly timeoutMs?: number;
  readonly resolve?: (hostname: string) => Promise<{ address: string; family: number }[]>;
}

/** The one way out for requests that a web user causes. Each hop of a redirect is checked like the first. */
export class HttpClient {
  readonly #options: HttpClientOptions;
  /** Made for the first request. Most processes make none, and undici is large. */
  #agent: Promise<Agent> | undefined;
  #isClosed = false;

  constructor(options: HttpClientOptions) {
    this.#options = options;
  }

  /** Throws a ProblemError if there is no answer. Its problem names neither the URL nor anything secret in it. */
  async request(request: HttpRequest): Promise<HttpResponse> {
    const timeout = new AbortController();
    let timeoutMs = this.#options.timeoutMs ?? 20_000;
    let timer = setTimeout(() => timeout.abort(), timeoutMs);
    try {
      const { statusCode: status, headers, body } = await this.#follow(request, timeout.signal);
      let { maxBytes } = request;
      const chunks: Buffer[] = [];
      let length = 0;
      for await (const chunk of body) {
        const other = length === 0 ? request.otherLimits?.(chunk) : undefined;
        if (other) {
          ({ maxBytes, timeoutMs } = other);
          clearTimeout(timer);
          timer = setTimeout(() => timeout.abort(), timeoutMs);
        }
        chunks.push(chunk);
        length += chunk.length;
        if (length >= maxBytes) break;
      }
      return { status, headers, body: Buffer.concat(chunks, Math.min(length, maxBytes)) };
    } catch (error) {
      if (error instanceof ProblemError) throw error;
      if (timeout.signal.aborted) throw new ProblemError({ code: "timed-out", values: { seconds: timeoutMs / 1000 } });
      throw new ProblemError({
        code: "unreachable",
        values: { detail: (error as NodeJS.ErrnoException).code ?? "error" },
      });
    } finally {
      clearTimeout(timer);
    }
  }

  async #follow(
    { method, url: first, headers, body, maxRedirects = 0 }: HttpRequest,
    signal: AbortSignal,
  ): Promise<Dispatcher.ResponseData> {
    if (this.#isClosed) throw new Error("The client is closed.");
    this.#agent ??= import("undici").then(
      ({ Agent }) => new Agent({ connect: { lookup: this.#lookup }, keepAliveTimeout: 30_000 }),
    );
    const start = new URL(first);
    const password = (start.username || start.password) && {
      authorization: `Basic ${Buffer.from(unescapeUrl(`${start.username}:${start.password}`)).toString("base64")}`,
    };
    for (let url = start, hops = 0; ; hops++) {
      // An address in the URL is connected to without a look-up.
      const literal = url.hostname.replace(/^\[|\]$/g, "");
      if (isIP(literal)) this.#check(literal);
      const response = await (await this.#agent).request({
        origin: url.origin,
        path: url.pathname + url.search,
        method,
        headers: { "user-agent": "LinCal", ...(url.origin === start.origin && password), ...headers },
        body: body ?? null,
        signal,
      });
      const { location } = response.headers;
      if (maxRedirects === 0 || !location || ![301, 302, 303, 307, 308].includes(response.statusCode)) return response;
      await response.body.dump();
      if (hops === maxRedirects)
        throw new ProblemError({ code: "too-many-redirects", values: { limit: maxRedirects } });
      url = new URL(String(location), url);
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await (await this.#agent)?.destroy();
  }

  #check(address: string): void {
    if (isPublicAddress(address) || isInNetworks(address, this.#options.allowedNetworks)) return;
    throw new ProblemError({ code: "not-public" });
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
