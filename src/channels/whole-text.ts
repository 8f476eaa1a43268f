import { markdownText } from "../format/markdown.ts";
import {
  isSummary,
  type Notification,
  type NotifiedEntry,
  notificationText,
  tapLink,
} from "../library/notification.ts";

export function plainContent({ content, isMarkdown }: NotifiedEntry): string {
  return isMarkdown ? markdownText(content) : content;
}

/** For a channel whose message may be all that the person ever gets: everything that a tap does not open. */
export function wholeText(
  notification: Notification,
  { isLinkTapped = tapLink(notification) !== undefined } = {},
): string {
  if (isLinkTapped) return notificationText(notification);
  const entries = notification.entries.map((entry) =>
    [entry.description, plainContent(entry)].filter(Boolean).join("\n"),
  );
  return (
    [isSummary(notification) && notificationText(notification), ...entries].filter(Boolean).join("\n\n") ||
    notificationText(notification)
  );
}
