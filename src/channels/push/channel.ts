import { createHash } from "node:crypto";
import { encrypt } from "web-push";
import type { Problem } from "../../library/model.ts";
import type { Notification } from "../../library/notification.ts";
import type { Channel, Clock, Outcome } from "../../library/ports.ts";
import { type PushAddress, readPushAddress } from "../../library/push-address.ts";
import type { HttpClient, HttpResponse } from "../../net/http-client.ts";
import { retryOutcome, unansweredOutcome } from "../http-outcome.ts";
import { maxPayloadBytes, pushPayload } from "./payload.ts";
import { isLocalContact, type VapidKeys, VapidTokens } from "./vapid.ts";

/** The longest that every service keeps a message for a phone that is off. */
const keepSeconds = 28 * 24 * 3600;
const shrunkPayloadBytes = 1000;
const placeholderContact = "mailto:lincal@example.org";

export interface PushOptions {
  readonly http: HttpClient;
  readonly clock: Clock;
  readonly keys: VapidKeys;
  /** How a push service can reach the operator. Without one, the address that the app was opened at. */
  readonly contact: string | null;
}

export function pushChannel({ http, clock, keys, contact }: PushOptions): Channel {
  const tokens = new VapidTokens(keys, clock);

  async function post(notification: Notification, address: PushAddress, maxBytes: number): Promise<HttpResponse> {
    const { endpoint, p256dh, auth, origin } = address;
    const isReachable = origin.startsWith("https:") && !isLocalContact(origin);
    return http.request({
      method: "POST",
      url: endpoint,
      headers: {
        authorization: await tokens.authorization(
          new URL(endpoint).origin,
          contact ?? (isReachable ? origin : placeholderContact),
        ),
        "content-encoding": "aes128gcm",
        "content-type": "application/octet-stream",
        ttl: String(keepSeconds),
        urgency: "high",
        // A retry replaces a first attempt that still waits at the service. Apple needs whole base64.
        topic: createHash("sha256").update(notification.id).digest().toString("base64url", 0, 24),
      },
      body: encrypt(p256dh, auth, pushPayload(notification, origin, maxBytes), "aes128gcm").cipherText,
      maxBytes: 4096,
    });
  }

  return {
    folds: true,
    concurrency: 256,
    async send(notification, destination) {
      const address = readPushAddress(destination.address);
      try {
        let response = await post(notification, address, maxPayloadBytes);
        if (response.status === 413) response = await post(notification, address, shrunkPayloadBytes);
        return outcomeOf(response, clock.now());
      } catch (error) {
        return unansweredOutcome(error);
      }
    },
  };
}

function outcomeOf(response: HttpResponse, now: number): Outcome {
  const { status } = response;
  if (status >= 200 && status < 300) return { kind: "sent" };
  if (status === 404 || status === 410) return { kind: "dead", problem: { code: "push-expired" } };
  if (status !== 400 && status !== 413 && status !== 401 && status !== 403) return retryOutcome(response, now);
  // Apple gives a reason and Mozilla a number. The rest of the body may repeat the endpoint, which is secret.
  const reason = /"(?:reason|errno)"\s*:\s*"?(\w{1,40})/.exec(response.body.toString())?.[1];
  const problem: Problem = { code: "push-refused", values: { detail: [status, reason].join(" ").trim() } };
  return { kind: status === 401 || status === 403 ? "blocked" : "refused", problem };
}
