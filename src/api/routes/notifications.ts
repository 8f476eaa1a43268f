import { z } from "@hono/zod-openapi";
import { maxEntries } from "../../format/limits.ts";
import { markNotificationOpened, viewNotification } from "../../library/announced.ts";
import type { Api, Host } from "../context.ts";
import { asRecipient, gives, givesNothing } from "../describe.ts";
import { entryTextJson } from "../json.ts";
import * as schemas from "../schemas.ts";
import { recipientIdOf } from "../session.ts";

export function notificationRoutes(api: Api, host: Host): void {
  const { library } = host;
  const route = {
    path: "/api/notifications/{deliveryId}",
    security: asRecipient,
    request: {
      params: z.object({ deliveryId: schemas.name }),
      query: z.object({ count: z.coerce.number().int().min(1).max(maxEntries).default(1) }),
    },
  } as const;

  api.openapi(
    {
      ...route,
      method: "get",
      summary: "The entry of a notification, or the `count` entries of a summary",
      responses: gives(schemas.notification),
    },
    async (call) => {
      const own = {
        recipientId: await recipientIdOf(host, call),
        ...call.req.valid("param"),
        ...call.req.valid("query"),
      };
      const { entries, ...rest } = await viewNotification(library, own);
      return call.json({ ...rest, entries: entries.map(entryTextJson) }, 200);
    },
  );

  api.openapi({ ...route, method: "post", summary: "Mark them as opened", responses: givesNothing }, async (call) => {
    const own = {
      recipientId: await recipientIdOf(host, call),
      ...call.req.valid("param"),
      ...call.req.valid("query"),
    };
    await markNotificationOpened(library, own);
    return call.body(null, 204);
  });
}
