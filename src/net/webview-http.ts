import { ProblemError } from "../library/refusal.ts";
import { type Http, usualTimeoutMs } from "./http.ts";
import { ResponseBody } from "./response-body.ts";

/**
 * The HTTP client of the Android app. Capacitor passes `fetch` on to the system, which follows
 * redirects. This client sends no headers, because a conditional request may get a 304, which
 * cannot be handed to the WebView.
 */
export const webViewHttp: Http = {
  async request({ url, ...options }) {
    const abort = new AbortController();
    const { signal } = abort;
    const limits = { ...options, timeoutMs: usualTimeoutMs, spentMs: 0 };
    const body = new ResponseBody(limits, (error) => abort.abort(error));
    try {
      const { status, headers, body: pieces } = await fetch(url, { signal, cache: "no-store" });
      for await (const piece of pieces ?? []) if (!body.add(status, piece)) break;
      return { status, headers: Object.fromEntries(headers), body: body.end() };
    } catch {
      body.end();
      throw signal.aborted ? signal.reason : new ProblemError({ code: "no-connection" });
    }
  },
};
