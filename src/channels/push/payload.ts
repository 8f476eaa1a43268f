import { type Notification, notificationPath, notificationText, tapLink } from "../../library/notification.ts";
import { cutToFit, jsonBytes } from "../../library/text.ts";

/** Services must take 3,993 bytes, but Mozilla's bridge to phones takes fewer. */
export const maxPayloadBytes = 2480;
const maxTitleBytes = 160;
/** What is left for the title, the text and the rest, however long the link. */
const reservedBytes = 700;

/**
 * A push in the declarative format. Safari shows it with no service worker; other browsers hand it
 * to ours. A link that is too long to travel is opened from the entry's page.
 */
export function pushPayload(notification: Notification, origin: string, maxBytes: number): string {
  const link = tapLink(notification);
  const path = notificationPath(notification);
  const isDirect = link !== undefined && /^https?:/.test(link) && jsonBytes(link) <= maxBytes - reservedBytes;
  const withBody = (body: string): string =>
    JSON.stringify({
      web_push: 8030,
      notification: {
        title: cutToFit(notification.title, maxTitleBytes, jsonBytes),
        body,
        navigate: isDirect ? link : origin + path,
        tag: notification.id,
        lang: notification.language,
        silent: notification.quiet,
        data: { path, subscriptionId: notification.subscriptionId },
      },
    });
  return withBody(cutToFit(notificationText(notification), maxBytes - Buffer.byteLength(withBody("")), jsonBytes));
}
