import { SignJWT } from "jose";
import { generateVAPIDKeys } from "web-push";
import { isLocalHost } from "../../format/link.ts";
import { serverKey } from "../../library/keys.ts";
import type { Clock, Library } from "../../library/ports.ts";

export interface VapidKeys {
  readonly publicKey: string;
  readonly privateKey: string;
}

/** Every device's subscription is tied to these, so they live in the store and are backed up with it. */
export async function vapidKeys(library: Library): Promise<VapidKeys> {
  return JSON.parse(await serverKey(library, "vapid", () => JSON.stringify(generateVAPIDKeys())));
}

/** Whether Apple's push service would refuse this contact. The others take anything. */
export function isLocalContact(contact: string): boolean {
  return isLocalHost(contact.startsWith("mailto:") ? contact.replace(/^.*@/, "") : new URL(contact).hostname);
}

const validMs = 12 * 3_600_000;
const renewAfterMs = validMs / 2;
const maxTokens = 1000;

/** One token for each push service. Signing costs more than the rest of a push, and Apple asks for few. */
export class VapidTokens {
  readonly #keys: VapidKeys;
  readonly #clock: Clock;
  readonly #tokens = new Map<string, { header: Promise<string>; madeAt: number }>();

  constructor(keys: VapidKeys, clock: Clock) {
    this.#keys = keys;
    this.#clock = clock;
  }

  authorization(service: string, contact: string): Promise<string> {
    const now = this.#clock.now();
    const key = `${service} ${contact}`;
    const known = this.#tokens.get(key);
    if (known && now >= known.madeAt && now < known.madeAt + renewAfterMs) return known.header;
    const header = this.#sign(service, contact, now + validMs);
    if (this.#tokens.size >= maxTokens) this.#tokens.clear();
    this.#tokens.set(key, { header, madeAt: now });
    return header;
  }

  /** Not web-push's own signing, which checks the expiry against a clock other than ours. */
  async #sign(aud: string, sub: string, expiresAt: number): Promise<string> {
    const { publicKey, privateKey: d } = this.#keys;
    const point = Buffer.from(publicKey, "base64url");
    const key = {
      kty: "EC",
      crv: "P-256",
      d,
      x: point.toString("base64url", 1, 33),
      y: point.toString("base64url", 33),
    };
    const token = await new SignJWT({ aud, sub, exp: Math.floor(expiresAt / 1000) })
      .setProtectedHeader({ typ: "JWT", alg: "ES256" })
      .sign(key);
    return `vapid t=${token}, k=${publicKey}`;
  }
}
