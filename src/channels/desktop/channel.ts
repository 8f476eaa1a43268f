import { mkdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { translatorFor } from "../../i18n/languages.ts";
import { type Notification, notificationText, tapLink } from "../../library/notification.ts";
import type { Channel } from "../../library/ports.ts";
import { cutToFit, withoutControls } from "../text.ts";
import type { Desktop } from "./desktop.ts";
import { entryPage } from "./entry-page.ts";

// A Windows toast holds 5 kB in all. A longer link is opened from the entry's page.
const maxTitleBytes = 200;
const maxBodyBytes = 600;
const maxLinkLength = 2000;

function pagesOf(home: string, subscriptionId: string): string {
  return join(home, "pages", subscriptionId);
}

export function deletePages(home: string, subscriptionId: string): Promise<void> {
  return rm(pagesOf(home, subscriptionId), { recursive: true, force: true });
}

export function desktopChannel(desktop: Desktop, home: string): Channel {
  /** Written now rather than at the click, which then needs no LinCal to be running. */
  async function pageUrl(notification: Notification): Promise<string> {
    const folder = pagesOf(home, notification.subscriptionId ?? "test");
    const path = join(folder, `${notification.id}.html`);
    await mkdir(folder, { recursive: true });
    await writeFile(path, entryPage(notification));
    return pathToFileURL(path).href;
  }

  return {
    folds: true,
    concurrency: 4,
    async send(notification) {
      if (notification.holdWhileLocked && (await desktop.isLocked())) return { kind: "away" };
      const link = tapLink(notification);
      return desktop.show({
        tag: notification.id,
        title: cutToFit(withoutControls(notification.title), maxTitleBytes),
        body: cutToFit(withoutControls(notificationText(notification)), maxBodyBytes),
        actionLabel: translatorFor(notification.language)("notification.open"),
        target: link !== undefined && link.length <= maxLinkLength ? link : await pageUrl(notification),
        quiet: notification.quiet,
      });
    },
  };
}
