import { z } from "@hono/zod-openapi";
import { registerDestination, removeDestination } from "../../library/destinations.ts";
import { type PushAddress, pushAddressText, readPushAddress } from "../../library/push-address.ts";
import { Refusal } from "../../library/refusal.ts";
import { sendTest } from "../../library/test-notification.ts";
import { type Api, type Call, type Host, translatorOf } from "../context.ts";
import { asRecipient, gives, givesNothing, takes } from "../describe.ts";
import { problemJson } from "../json.ts";
import * as schemas from "../schemas.ts";
import { deviceOf, recipientIdOf, remember } from "../session.ts";

/** What `PushSubscription.toJSON()` gives, and a name. */
const device = z.object({
  endpoint: z.url().max(2000),
  keys: z.object({ p256dh: z.string().regex(/^[\w-]{87}$/), auth: z.string().regex(/^[\w-]{22}$/) }),
  name: schemas.name.default(""),
});

/** Where a tap must lead. The browser knows best, since a proxy may not say, and a lie would mislead only its own taps. */
function pageOrigin(call: Call): string {
  const told = call.req.header("origin") ?? "";
  return /^https?:\/\/[\w.:[\]-]{1,260}$/.test(told) && URL.canParse(told) ? told : call.env.origin;
}

export function destinationRoutes(api: Api, host: Host): void {
  const { library } = host;
  const one = { security: asRecipient, request: { params: z.object({ id: schemas.name }) } } as const;

  api.openapi(
    {
      method: "put",
      path: "/api/me/device",
      summary: "Register or renew this browser's push subscription",
      security: asRecipient,
      request: { body: takes(device) },
      responses: gives(z.object({ id: z.string() })),
    },
    async (call) => {
      const recipientId = await recipientIdOf(host, call);
      const { endpoint, keys, name } = call.req.valid("json");
      const address: PushAddress = { endpoint, ...keys, name, origin: pageOrigin(call) };
      if (!host.push.isUsable(address)) throw new Refusal("unknown-push-service");
      const id = await registerDestination(library, recipientId, {
        channel: "push",
        address: pushAddressText(address),
        isRenewalOf: (known) =>
          known.channel === "push" &&
          (known.id === deviceOf(call) || readPushAddress(known.address).endpoint === endpoint),
      });
      remember(call, "lincal_device", id);
      return call.json({ id }, 200);
    },
  );

  api.openapi(
    {
      ...one,
      method: "delete",
      path: "/api/me/destinations/{id}",
      summary: "Stop notifying a destination",
      responses: givesNothing,
    },
    async (call) => {
      await removeDestination(library, await recipientIdOf(host, call), call.req.valid("param").id);
      return call.body(null, 204);
    },
  );

  api.openapi(
    {
      ...one,
      method: "post",
      path: "/api/me/destinations/{id}/test",
      summary: "Send a test notification",
      responses: gives(schemas.testResult),
    },
    async (call) => {
      const recipientId = await recipientIdOf(host, call);
      await host.limit(call.env.client, "send");
      const problem = await sendTest(library, host.channels, recipientId, call.req.valid("param").id);
      return call.json({ problem: problemJson(translatorOf(call), problem) }, 200);
    },
  );
}
