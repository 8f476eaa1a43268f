import type { Problem } from "../library/model.ts";

// What the HTTP clients on Node and in the Android app have in common.

export interface Limits {
  /** The rest of a longer answer is not read. */
  readonly maxBytes: number;
  readonly timeoutMs: number;
}

export const usualTimeoutMs = 20_000;

export interface HttpRequest {
  readonly method: "GET" | "POST" | "PATCH" | "PROPFIND";
  readonly url: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string | Uint8Array;
  readonly maxBytes: Limits["maxBytes"];
  readonly maxRedirects?: number;
  /**
   * Is given the first bytes of the response, and may return limits that replace the usual ones.
   */
  readonly otherLimits?: ((start: Uint8Array) => Limits | undefined) | undefined;
  /**
   * Is given each piece of a response with status 200. If this is set, the `body` of any response
   * has only its first `startBytes`. If it returns a promise, `HttpClient` stops reading
   * until then, so that a fast sender fills neither the memory nor the event loop.
   */
  readonly onPiece?: ((piece: Uint8Array) => Promise<void> | undefined) | undefined;
}

/** Enough of a response to tell what kind of file it is. */
export const startBytes = 4096;

export interface HttpResponse {
  /** Where the response came from, if redirects were followed. */
  readonly url?: string;
  readonly status: number;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly body: Uint8Array<ArrayBuffer>;
}

export interface Http {
  /**
   * Throws a ProblemError if there is no response. The problem names neither the URL nor any secret
   * in it.
   */
  request(request: HttpRequest): Promise<HttpResponse>;
}

export function statusProblem({ status }: HttpResponse): Problem {
  return { code: "http-status", values: { status } };
}
