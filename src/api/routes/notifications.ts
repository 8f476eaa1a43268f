import { z } from "@hono/zod-openapi";
import { markNotificationOpened, viewNotification } from "../../library/announced.ts";
import { entryTextJson, type MediaUrl } from "../calendar-json.ts";
import type { Api, Host } from "../context.ts";
import { asRecipient, gives, givesNothing } from "../describe.ts";
import * as schemas from "../schemas.ts";
import { recipientIdOf } from "../session.ts";

export function notificationRoutes(api: Api, host: Host): void {
  const { library } = host;
  const route = {
    path: "/api/notifications/{deliveryId}",
    security: asRecipient,
    request: {
      params: z.object({ deliveryId: schemas.name }),
      query: schemas.summaryCount,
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
      const { entries, subscriptionId, title, zone } = await viewNotification(library, own);
      const urlOf: MediaUrl = ({ id }) => `/api/notifications/${own.deliveryId}/media/${id}?count=${own.count}`;
      return call.json(
        { subscriptionId, title, zone, entries: entries.map((entry) => entryTextJson(entry, urlOf)) },
        200,
      );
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
