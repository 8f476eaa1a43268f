import type { Notification } from "../library/notification.ts";
import type { Channel, Clock, Outcome } from "../library/ports.ts";
import { type RemoteAddress, readRemoteAddress } from "../library/remote-address.ts";
import { type Http, type HttpResponse, statusProblem } from "../net/http.ts";
import { retryOutcome, unansweredOutcome } from "./http-outcome.ts";

export interface HttpChannelOptions {
  /** For addresses from the command line, and for those from the web. */
  readonly http: { readonly trusted: Http; readonly guarded: Http };
  readonly clock: Clock;
}

export interface Post {
  readonly url: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly json: string;
}

export interface HttpService {
  readonly folds: boolean;
  /** The answers that mean that the address itself is wrong. */
  readonly deadStatuses: readonly number[];
  post(notification: Notification, address: RemoteAddress): Promise<Post>;
}

/** A channel that posts JSON. */
export function httpChannel({ http, clock }: HttpChannelOptions, service: HttpService): Channel {
  function outcomeOf(response: HttpResponse): Outcome {
    const { status } = response;
    if (status >= 200 && status < 300) return { kind: "sent" };
    if (service.deadStatuses.includes(status)) return { kind: "dead", problem: statusProblem(response) };
    return [400, 413, 422].includes(status)
      ? { kind: "refused", problem: statusProblem(response) }
      : retryOutcome(response, clock.now());
  }

  return {
    folds: service.folds,
    concurrency: 64,
    async send(notification, destination) {
      const address = readRemoteAddress(destination.address);
      const { url, headers, json } = await service.post(notification, address);
      const client = address.origin === null ? http.trusted : http.guarded;
      return client
        .request({
          method: "POST",
          url,
          headers: { "content-type": "application/json", ...headers },
          body: json,
          maxBytes: 4096,
        })
        .then(outcomeOf, unansweredOutcome);
    },
  };
}
